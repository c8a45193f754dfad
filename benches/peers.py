"""Gambit and CP-SAT, on a game's file."""

import json
import time
from collections import defaultdict
from dataclasses import dataclass
from pathlib import Path

import numpy
import pygambit
from ortools.sat.python import cp_model

# Seconds after which CP-SAT is stopped. Its time then counts as this, so a ratio is a lower bound.
PATIENCE = 10


@dataclass
class Listing:
    seconds: float
    # The number of equilibria, unless the peer was stopped.
    count: int | None


@dataclass
class Decision:
    seconds: float
    solver_seconds: float
    # Whether there is an equilibrium, unless the peer was stopped.
    exists: bool | None


def gambit(file: Path) -> Listing:
    """The table comes from NumPy, since Gambit takes quadratic time to read a large .nfg file."""
    game = json.loads(file.read_text())
    axes = numpy.meshgrid(*(node["colours"] for node in game["nodes"]), indexing="ij")
    colour = {node["id"]: axis for node, axis in zip(game["nodes"], axes, strict=True)}
    payoff = {node: numpy.zeros(axes[0].shape, dtype=int) for node in colour}
    for edge in game["edges"]:
        payoff[edge["target"]] += edge.get("weight", 1) * (
            colour[edge["source"]] == colour[edge["target"]]
        )
    table = pygambit.Game.from_arrays(*payoff.values())
    start = time.perf_counter()
    found = pygambit.nash.enumpure_solve(table).equilibria
    return Listing(time.perf_counter() - start, len(found))


def constraints(file: Path) -> cp_model.CpModel:
    """A Boolean for each node and colour, and a constraint for each pair of a node's colours."""
    game = json.loads(file.read_text())
    model = cp_model.CpModel()
    holds = {}
    for node in game["nodes"]:
        holds[node["id"]] = {colour: model.new_bool_var("") for colour in node["colours"]}
    incoming = defaultdict(list)
    for edge in game["edges"]:
        incoming[edge["target"]].append((holds[edge["source"]], edge.get("weight", 1)))

    for node in game["nodes"]:
        own = holds[node["id"]]
        model.add_exactly_one(own.values())
        payoff = {}
        for colour in own:
            bonus = node.get("bonuses", {}).get(colour, 0)
            support = sum(
                weight * theirs[colour]
                for theirs, weight in incoming[node["id"]]
                if colour in theirs
            )
            payoff[colour] = bonus + support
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


def cp_sat_all(file: Path) -> Listing:
    """It only counts the equilibria, where we also print them."""
    start = time.perf_counter()
    solver = one_worker()
    solver.parameters.enumerate_all_solutions = True
    tally = Tally()
    status = solver.solve(constraints(file), tally)
    seconds = time.perf_counter() - start
    has_finished = status in (cp_model.OPTIMAL, cp_model.INFEASIBLE)
    return Listing(seconds, tally.found if has_finished else None)


def cp_sat_one(file: Path) -> Decision:
    start = time.perf_counter()
    model = constraints(file)
    solver = one_worker()
    built = time.perf_counter()
    status = solver.solve(model)
    end = time.perf_counter()
    verdicts = {cp_model.OPTIMAL: True, cp_model.INFEASIBLE: False, cp_model.UNKNOWN: None}
    return Decision(end - start, end - built, verdicts[status])
