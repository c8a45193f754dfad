"""Equilibria beside Gambit and CP-SAT, on the same files. The answers must agree."""

import json
import time
from collections import defaultdict
from pathlib import Path

import numpy
import pygambit
from ortools.sat.python import cp_model
from product import heading, make, ms, phases, row, three_sat, times, whole

SEEDS = range(1, 6)
# Seconds after which CP-SAT is stopped. Its time then counts as this, so the ratio is a lower bound.
PATIENCE = 10


def gambit(file: Path) -> tuple[float, int]:
    """The table comes from NumPy, since Gambit takes quadratic time to read a large .nfg file."""
    game = json.loads(file.read_text())
    axes = numpy.meshgrid(*(node["colours"] for node in game["nodes"]), indexing="ij")
    colour = {node["id"]: axis for node, axis in zip(game["nodes"], axes, strict=True)}
    payoff = {node: numpy.zeros(axes[0].shape, dtype=int) for node in colour}
    for edge in game["edges"]:
        payoff[edge["target"]] += edge.get("weight", 1) * (colour[edge["source"]] == colour[edge["target"]])
    table = pygambit.Game.from_arrays(*payoff.values())
    start = time.perf_counter()
    found = pygambit.nash.enumpure_solve(table).equilibria
    return time.perf_counter() - start, len(found)


def cp_sat(file: Path) -> tuple[float, float, bool | None]:
    """Seconds in all and in the solver, and whether an equilibrium exists, if it found out."""
    start = time.perf_counter()
    game, model = json.loads(file.read_text()), cp_model.CpModel()
    holds = {node["id"]: {colour: model.new_bool_var("") for colour in node["colours"]} for node in game["nodes"]}
    incoming = defaultdict(list)
    for edge in game["edges"]:
        incoming[edge["target"]].append((holds[edge["source"]], edge.get("weight", 1)))
    for node in game["nodes"]:
        own = holds[node["id"]]
        model.add_exactly_one(own.values())
        payoff = {
            colour: node.get("bonuses", {}).get(colour, 0)
            + sum(weight * theirs[colour] for theirs, weight in incoming[node["id"]] if colour in theirs)
            for colour in own
        }
        for colour in own:
            for other in own:
                if other != colour:
                    model.add(payoff[colour] >= payoff[other]).only_enforce_if(own[colour])
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.max_time_in_seconds = PATIENCE
    built = time.perf_counter()
    status = solver.solve(model)
    end = time.perf_counter()
    return (
        end - start,
        end - built,
        {cp_model.OPTIMAL: True, cp_model.INFEASIBLE: False, cp_model.UNKNOWN: None}[status],
    )


def all_equilibria() -> None:
    heading("All Nash equilibria, solve time", "games", "coordgame", "Gambit", "Gambit ÷ coordgame")
    recipe = "generate in-degree --offered 3 --in-degree 3 --weighted 99"
    groups = {
        f"{n} nodes": [make(f"small-{n}-{seed}.json", f"{recipe} --nodes {n} --seed {seed}") for seed in SEEDS]
        for n in (8, 9, 10)
    }
    for name, games in {**groups, "Figure 11": [Path("www/games/example-27.json")]}.items():
        ours, theirs = [phases("all", game) for game in games], [gambit(game) for game in games]
        assert [run.answer for run in ours] == [count for _, count in theirs]
        mine, peer = sum(run.solve for run in ours), sum(seconds for seconds, _ in theirs)
        row(name, ms(mine / len(games)), ms(peer / len(games)), times(peer / mine))


def existence() -> None:
    columns = (
        "games",
        "with one",
        "coordgame",
        "CP-SAT",
        "unfinished",
        "end to end",
        "solve alone",
        "least, solve alone",
    )
    heading("Existence of a Nash equilibrium", *columns)
    groups = {f"3-SAT, {n} variables": [three_sat(n, seed) for seed in SEEDS] for n in (50, 75, 100, 125)}
    for degree, colours in [(3, 3), (6, 4)]:
        recipe = f"generate in-degree --nodes 1000 --in-degree {degree} --colours {colours} --weighted 99999"
        groups[f"1,000 nodes, in-degree ≤ {degree}, {colours} colours"] = [
            make(f"random-{degree}-{seed}.json", f"{recipe} --max-weight 9 --bonuses 500 --seed {seed}")
            for seed in SEEDS
        ]
    for name, games in groups.items():
        ours, theirs = [phases("one", game) for game in games], [cp_sat(game) for game in games]
        assert all(t[2] in (None, run.answer == 1) for t, run in zip(theirs, ours, strict=True))
        mine, peer = (
            sum(whole("equilibria", game, "--limit", "1", "--json") for game in games),
            sum(t[0] for t in theirs),
        )
        alone = sum(t[1] for t in theirs) / sum(run.solve for run in ours)
        least = min(t[1] / run.solve for t, run in zip(theirs, ours, strict=True))
        unfinished = str(sum(t[2] is None for t in theirs))
        found = f"{sum(run.answer for run in ours)} of {len(games)}"
        row(
            name,
            found,
            ms(mine / len(games)),
            ms(peer / len(games)),
            unfinished,
            *map(times, [peer / mine, alone, least]),
        )


if __name__ == "__main__":
    all_equilibria()
    existence()
