"""Equilibria beside Gambit and CP-SAT, on the same files. The answers must agree."""

from pathlib import Path
from statistics import mean

from games import FIGURE_11, dense, large, sparse, three_sat, triangle, unweighted, with_listeners
from peers import Listing, cp_sat_all, cp_sat_one, gambit
from product import heading, ms, phases, row, times, whole

SEEDS = range(1, 6)


def beside_gambit() -> None:
    heading("All Nash equilibria, solve time", "games", "coordgame", "Gambit", "Gambit ÷ coordgame")
    for n in (8, 9, 10):
        gambit_row(f"{n} nodes", [sparse(n, seed) for seed in SEEDS])
    gambit_row("Figure 11", [FIGURE_11])


def gambit_row(name: str, games: list[Path]) -> None:
    ours = [phases("all", game) for game in games]
    theirs = [gambit(game) for game in games]
    assert [run.answer for run in ours] == [run.count for run in theirs]

    our_time = mean(run.solve for run in ours)
    their_time = mean(run.seconds for run in theirs)
    row(name, ms(our_time), ms(their_time), times(their_time / our_time))


def listing() -> None:
    heading(
        "Listing all Nash equilibria",
        "games",
        "equilibria",
        "coordgame",
        "CP-SAT",
        "unfinished",
        "end to end",
        "without starting",
    )
    for n in (20, 40, 50, 70, 90):
        listing_row(f"{n} nodes, in-degree ≤ 3", [sparse(n, seed) for seed in SEEDS])
    listing_row("Figure 11", [FIGURE_11])
    listing_row("120 nodes, in-degree 5", [dense(120, 5, seed) for seed in SEEDS])
    listing_row("80 nodes, in-degree 10", [dense(80, 10, seed) for seed in SEEDS])


def quickest_listing(game: Path) -> Listing:
    """The least of three, as for ours: CP-SAT's first call also pays for setting it up."""
    runs = [cp_sat_all(game) for _ in range(3)]
    return min(runs, key=lambda run: run.seconds)


def listing_row(name: str, games: list[Path]) -> None:
    ours = [phases("all", game) for game in games]
    theirs = [quickest_listing(game) for game in games]
    for our_run, their_run in zip(ours, theirs, strict=True):
        assert their_run.count in (None, our_run.answer)

    our_time = mean(whole("equilibria", game, "--json") for game in games)
    without_starting = mean(run.read + run.solve + run.write for run in ours)
    their_time = mean(run.seconds for run in theirs)
    equilibria = sum(run.answer for run in ours) // len(games)
    unfinished = [run.count for run in theirs].count(None)
    row(
        name,
        f"{equilibria:,}",
        ms(our_time),
        ms(their_time),
        str(unfinished),
        times(their_time / our_time),
        times(their_time / without_starting),
    )


def existence() -> None:
    heading(
        "Existence of a Nash equilibrium",
        "games",
        "with one",
        "coordgame",
        "CP-SAT",
        "unfinished",
        "end to end",
        "solve alone",
        "least, solve alone",
    )
    for n in (50, 75, 100, 125):
        existence_row(f"3-SAT, {n} variables", [three_sat(n, seed) for seed in SEEDS])
    formulas = [three_sat(100, seed) for seed in SEEDS]
    existence_row("The same 100, unweighted", [unweighted(game) for game in formulas])
    existence_row("The same 100, with listeners", [with_listeners(game) for game in formulas])
    for degree, colours in [(3, 3), (6, 4)]:
        games = [large(degree, colours, seed) for seed in SEEDS]
        existence_row(f"1,000 nodes, in-degree ≤ {degree}, {colours} colours", games)


def existence_row(name: str, games: list[Path]) -> None:
    ours = [phases("one", game) for game in games]
    theirs = [cp_sat_one(game) for game in games]
    ratios = []
    for our_run, their_run in zip(ours, theirs, strict=True):
        assert their_run.exists in (None, our_run.answer == 1)
        ratios.append(their_run.solver_seconds / our_run.solve)

    our_time = mean(whole("equilibria", game, "--limit", "1", "--json") for game in games)
    their_time = mean(run.seconds for run in theirs)
    our_solving = mean(run.solve for run in ours)
    their_solving = mean(run.solver_seconds for run in theirs)
    with_one = sum(run.answer for run in ours)
    unfinished = [run.exists for run in theirs].count(None)
    row(
        name,
        f"{with_one} of {len(games)}",
        ms(our_time),
        ms(their_time),
        str(unfinished),
        times(their_time / our_time),
        times(their_solving / our_solving),
        times(min(ratios)),
    )


def many_colours() -> None:
    heading("A cycle of 3 nodes with 1,000 colours", "reading", "one equilibrium", "all of them")
    game = triangle(1000)
    one = phases("one", game)
    every = phases("all", game)
    assert every.answer == 1000
    row(ms(one.read), ms(one.solve), ms(every.solve))


if __name__ == "__main__":
    beside_gambit()
    listing()
    existence()
    many_colours()
