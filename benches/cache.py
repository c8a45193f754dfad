"""Where tenfold growth comes from: instructions, and misses in a cache that Callgrind simulates."""

import os
import subprocess
from dataclasses import dataclass
from pathlib import Path

from product import GAMES, heading, row, times
from scaling import WORK

# Size, ways and line of the last cache.
CACHE = f"{32 << 20},16,64"
REPEATS = 4


@dataclass
class Events:
    """For one solve."""

    instructions: int
    # Reads and writes that miss every cache.
    misses: int


def events(task: str, game: Path) -> Events:
    profile = GAMES / "callgrind.out"
    options = ["--cache-sim=yes", f"--LL={CACHE}", "--toggle-collect=*stopwatch::solving*"]
    command = [os.environ["STOPWATCH"], task, str(game), str(REPEATS)]
    subprocess.run(
        ["valgrind", "--tool=callgrind", f"--callgrind-out-file={profile}", *options, *command],
        capture_output=True,
        check=True,
    )
    fields = dict(
        line.split(":", 1)
        for line in profile.read_text().splitlines()
        if line.startswith(("events", "totals"))
    )
    counts = dict(zip(fields["events"].split(), map(int, fields["totals"].split()), strict=False))
    misses = counts.get("DLmr", 0) + counts.get("DLmw", 0)
    return Events(counts["Ir"] // REPEATS, misses // REPEATS)


def main() -> None:
    heading(
        "Instructions and the cache",
        "work",
        "instructions grow",
        "misses, smaller",
        "misses, larger",
        "grow",
    )
    for work in WORK:
        large_game = work.game(growth=10)
        small = events(work.task, work.game(growth=1))
        large = events(work.task, large_game)
        row(
            work.name,
            times(large.instructions / small.instructions),
            f"{small.misses:,}",
            f"{large.misses:,}",
            times(large.misses / small.misses),
        )
        large_game.unlink()


if __name__ == "__main__":
    main()
