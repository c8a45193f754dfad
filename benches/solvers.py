"""Equilibria beside Gambit and CP-SAT, on the same files. The answers must agree."""

import json
import random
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


def constraints(file: Path) -> cp_model.CpModel:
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
    return model


def one_worker() -> cp_model.CpSolver:
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.max_time_in_seconds = PATIENCE
    return solver


class Tally(cp_model.CpSolverSolutionCallback):  # type: ignore[misc]  # The lint runs without OR-Tools.
    found = 0

    def on_solution_callback(self) -> None:
        self.found += 1


def cp_sat_all(file: Path) -> tuple[float, int | None]:
    """Seconds in all, and the number of equilibria, if it finished. It only counts them, where we also print them."""
    start, solver, tally = time.perf_counter(), one_worker(), Tally()
    solver.parameters.enumerate_all_solutions = True
    status = solver.solve(constraints(file), tally)
    return time.perf_counter() - start, tally.found if status in (cp_model.OPTIMAL, cp_model.INFEASIBLE) else None


def cp_sat(file: Path) -> tuple[float, float, bool | None]:
    """Seconds in all and in the solver, and whether an equilibrium exists, if it found out."""
    start = time.perf_counter()
    model, solver = constraints(file), one_worker()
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


def unweighted(file: Path) -> Path:
    return make(f"unweighted-{file.name}", f"convert {file} --to json --unweighted")


def with_listeners(file: Path) -> Path:
    """Adds a node for each tenth one, with three random predecessors and their colours."""
    game, draw = json.loads(file.read_text()), random.Random(1)
    nodes = list(game["nodes"])
    for number in range(len(nodes) // 10):
        heard, name = draw.sample(nodes, 3), f"listener{number}"
        game["nodes"].append({"id": name, "colours": sorted({colour for node in heard for colour in node["colours"]})})
        game["edges"] += [{"source": node["id"], "target": name} for node in heard]
    return make(f"listeners-{file.name}", "convert - --to json", json.dumps(game))


def dense(nodes: int, degree: int, seed: int) -> Path:
    """Each node has two of three colours and so many random predecessors, so hardly any reduction applies."""
    draw = random.Random(seed)
    game = {
        "nodes": [{"id": str(i), "colours": draw.sample("abc", 2)} for i in range(nodes)],
        "edges": [
            {"source": str(j), "target": str(i), "weight": draw.randint(1, 9)}
            for i in range(nodes)
            for j in draw.sample([j for j in range(nodes) if j != i], degree)
        ],
    }
    return make(f"dense-{nodes}-{degree}-{seed}.json", "convert - --to json", json.dumps(game))


def listing() -> None:
    columns = "games", "equilibria", "coordgame", "CP-SAT", "unfinished", "end to end", "without starting"
    heading("Listing all Nash equilibria", *columns)
    recipe = "generate in-degree --offered 3 --in-degree 3 --weighted 99"
    groups = {
        **{
            f"{n} nodes, in-degree ≤ 3": [
                make(f"list-{n}-{seed}.json", f"{recipe} --nodes {n} --seed {seed}") for seed in SEEDS
            ]
            for n in (20, 40, 50, 70, 90)
        },
        "Figure 11": [Path("www/games/example-27.json")],
        "120 nodes, in-degree 5": [dense(120, 5, seed) for seed in SEEDS],
        "80 nodes, in-degree 10": [dense(80, 10, seed) for seed in SEEDS],
    }
    for name, games in groups.items():
        ours = [phases("all", game) for game in games]
        # The least of three, as for ours: CP-SAT's first call also pays for setting it up.
        theirs = [min((cp_sat_all(game) for _ in range(3)), key=lambda run: run[0]) for game in games]
        counts, inside = [run.answer for run in ours], sum(run.read + run.solve + run.write for run in ours)
        assert all(found in (None, count) for (_, found), count in zip(theirs, counts, strict=True))
        mine, peer = sum(whole("equilibria", game, "--json") for game in games), sum(t[0] for t in theirs)
        means, unfinished = (ms(mine / len(games)), ms(peer / len(games))), sum(t[1] is None for t in theirs)
        row(name, f"{sum(counts) // len(games):,}", *means, str(unfinished), times(peer / mine), times(peer / inside))


def many_colours() -> None:
    heading("A cycle of 3 nodes with 1,000 colours", "reading", "one equilibrium", "all of them")
    nodes = [{"id": str(i), "colours": [f"c{colour}" for colour in range(1000)]} for i in range(3)]
    edges = [{"source": str(i), "target": str((i + 1) % 3)} for i in range(3)]
    game = make("many-colours.json", "convert - --to json", json.dumps({"nodes": nodes, "edges": edges}))
    one, every = phases("one", game), phases("all", game)
    assert every.answer == 1000
    row(ms(one.read), ms(one.solve), ms(every.solve))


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
    groups["The same 100, unweighted"] = [unweighted(three_sat(100, seed)) for seed in SEEDS]
    groups["The same 100, with listeners"] = [with_listeners(three_sat(100, seed)) for seed in SEEDS]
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
    listing()
    existence()
    many_colours()
