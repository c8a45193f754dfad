"""Where tenfold growth comes from: the instructions of solving, and its misses in a simulated cache, by Callgrind."""

import os
import subprocess
from pathlib import Path

from product import GAMES, heading, make, row, times
from scaling import WORK

# Size, ways and line of the last cache.
CACHE = f"{32 << 20},16,64"
REPEATS = 4


def events(task: str, game: Path) -> tuple[int, int]:
    """Instructions, and reads and writes that miss every cache, for one solve."""
    profile = GAMES / "callgrind.out"
    options = ["--cache-sim=yes", f"--LL={CACHE}", "--toggle-collect=*stopwatch::solving*"]
    command = [os.environ["STOPWATCH"], task, str(game), str(REPEATS)]
    subprocess.run(
        ["valgrind", "--tool=callgrind", f"--callgrind-out-file={profile}", *options, *command],
        capture_output=True,
        check=True,
    )
    fields = dict(
        line.split(":", 1) for line in profile.read_text().splitlines() if line.startswith(("events", "totals"))
    )
    counts = dict(zip(fields["events"].split(), map(int, fields["totals"].split()), strict=False))
    return counts["Ir"] // REPEATS, (counts.get("DLmr", 0) + counts.get("DLmw", 0)) // REPEATS


def main() -> None:
    heading("Instructions and the cache", "work", "instructions grow", "misses, smaller", "misses, larger", "grow")
    for name, task, recipe, size in WORK:
        games = [make(f"{task}-{count}.json", f"generate {recipe} {count}") for count in (size, 10 * size)]
        (few, small), (many, large) = (events(task, game) for game in games)
        row(name, times(many / few), f"{small:,}", f"{large:,}", times(large / small))
        games[1].unlink()


if __name__ == "__main__":
    main()
