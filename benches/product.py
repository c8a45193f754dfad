"""Running the product for the benchmarks, and printing their tables."""

import json
import os
import subprocess
import time
from dataclasses import dataclass
from pathlib import Path

COMMAND = "target/release/coordgame"
GAMES = Path("target/bench-games")


@dataclass
class Phases:
    """Seconds inside the process. The answer counts equilibria, steps or cycles."""

    read: float
    solve: float
    write: float
    answer: int


def make(name: str, arguments: str, source: str = "") -> Path:
    """Saves what the command prints, given `source` as its input."""
    GAMES.mkdir(parents=True, exist_ok=True)
    with (GAMES / name).open("w") as file:
        subprocess.run(
            [COMMAND, *arguments.split()], input=source, stdout=file, text=True, check=True
        )
    return GAMES / name


def phases(task: str, game: Path, repeats: int = 3) -> Phases:
    printed = subprocess.check_output([os.environ["STOPWATCH"], task, game, str(repeats)])
    return Phases(**json.loads(printed))


def whole(*arguments: str | Path) -> float:
    """The seconds that the command takes from start to exit: the least of three."""

    def once() -> float:
        start = time.perf_counter()
        subprocess.run(
            [COMMAND, *arguments], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL, check=True
        )
        return time.perf_counter() - start

    return min(once() for _ in range(3))


def heading(title: str, *columns: str) -> None:
    print(f"\n## {title}\n")
    row(*columns)
    row(*["---"] * len(columns))


def row(*cells: str) -> None:
    print("| " + " | ".join(cells) + " |", flush=True)


def ms(seconds: float) -> str:
    decimals = 2 if seconds < 0.01 else 0
    return f"{1000 * seconds:,.{decimals}f} ms"


def times(ratio: float) -> str:
    if ratio < 1:
        return f"{ratio:.2f}×"
    if ratio < 100:
        return f"{ratio:.1f}×"
    return f"{ratio:,.0f}×"
