"""How time and memory grow when a game grows tenfold."""

import os
import subprocess
from dataclasses import dataclass
from pathlib import Path

from product import COMMAND, heading, make, ms, phases, row, times

REPEATS = 14


@dataclass
class Work:
    name: str
    # For the stopwatch.
    task: str
    # The arguments of `generate`, which end with the flag for the size.
    recipe: str
    smaller_size: int

    def game(self, growth: int) -> Path:
        size = growth * self.smaller_size
        return make(f"{self.task}-{size}.json", f"generate {self.recipe} {size}")


WORK = [
    Work("Algorithm 1, 10,000 → 100,000 cycles", "open-chain", "chain --cycles", 10_000),
    Work(
        "Cycle, 100,000 → 1,000,000 nodes",
        "cycle",
        "cycle --bonuses 2 --weighted 999 --nodes",
        100_000,
    ),
    Work("DAG, the same", "dag", "dag --bonuses 999 --weighted 999 --nodes", 100_000),
    Work("Two colours, the same", "two-colours", "two-colours --weighted 999 --nodes", 100_000),
    Work("Recognising a chain, the same", "recognise", "chain --sizes 5 --cycles", 25_000),
]


def peak_memory(game: Path) -> int:
    process = subprocess.Popen(
        [COMMAND, "run", game, "--summary", "--json"],
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
    )
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    return usage.ru_maxrss


def main() -> None:
    heading(
        "Tenfold growth",
        "work",
        "solving, larger game",
        "solving grows",
        "with reading",
        "memory",
        "solving ÷ reading",
    )
    for work in WORK:
        small_game = work.game(growth=1)
        large_game = work.game(growth=10)
        small = phases(work.task, small_game, REPEATS)
        large = phases(work.task, large_game, REPEATS)
        with_reading = (large.read + large.solve) / (small.read + small.solve)
        memory = peak_memory(large_game) / peak_memory(small_game)
        row(
            work.name,
            ms(large.solve),
            times(large.solve / small.solve),
            times(with_reading),
            times(memory),
            times(large.solve / large.read),
        )
        large_game.unlink()


if __name__ == "__main__":
    main()
