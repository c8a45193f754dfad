"""How time and memory grow when a game grows tenfold."""

import os
import subprocess
from pathlib import Path

from product import COMMAND, heading, make, ms, phases, row, times

WORK = [
    ("Algorithm 1, 10,000 → 100,000 cycles", "open-chain", "chain --cycles", 10_000),
    ("Cycle, 100,000 → 1,000,000 nodes", "cycle", "cycle --bonuses 2 --weighted 999 --nodes", 100_000),
    ("DAG, the same", "dag", "dag --bonuses 999 --weighted 999 --nodes", 100_000),
    ("Two colours, the same", "two-colours", "two-colours --weighted 999 --nodes", 100_000),
    ("Recognising a chain, the same", "recognise", "chain --sizes 5 --cycles", 25_000),
]


def peak_memory(game: Path) -> int:
    process = subprocess.Popen(
        [COMMAND, "run", game, "--summary", "--json"], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    _, status, usage = os.wait4(process.pid, 0)
    assert status == 0
    return usage.ru_maxrss


def main() -> None:
    heading(
        "Tenfold growth", "work", "solving, larger game", "solving grows", "with reading", "memory", "solving ÷ reading"
    )
    for name, task, recipe, size in WORK:
        games = [make(f"{task}-{count}.json", f"generate {recipe} {count}") for count in (size, 10 * size)]
        small, large = (phases(task, game, 14) for game in games)
        total = (large.read + large.solve) / (small.read + small.solve)
        memory = peak_memory(games[1]) / peak_memory(games[0])
        row(name, ms(large.solve), *map(times, [large.solve / small.solve, total, memory, large.solve / large.read]))
        games[1].unlink()


if __name__ == "__main__":
    main()
