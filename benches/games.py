"""The games on which the solvers are compared."""

import json
import random
from pathlib import Path

from product import make

FIGURE_11 = Path("www/games/example-27.json")
# Random formulas are hardest to decide at this ratio.
CLAUSES_PER_VARIABLE = 4.26


def three_sat(variables: int, seed: int) -> Path:
    draw = random.Random(seed)
    clauses = round(CLAUSES_PER_VARIABLE * variables)
    lines = [f"p cnf {variables} {clauses}"]
    for _ in range(clauses):
        chosen = draw.sample(range(1, variables + 1), 3)
        literals = [str(draw.choice([-1, 1]) * variable) for variable in chosen]
        lines.append(" ".join(literals) + " 0")
    return make(f"sat-{variables}-{seed}.json", "reduce -", "\n".join(lines))


def unweighted(file: Path) -> Path:
    return make(f"unweighted-{file.name}", f"convert {file} --to json --unweighted")


def with_listeners(file: Path) -> Path:
    """Adds a node for each tenth one, with three random predecessors and their colours."""
    game = json.loads(file.read_text())
    draw = random.Random(1)
    nodes = list(game["nodes"])
    for number in range(len(nodes) // 10):
        name = f"listener{number}"
        heard = draw.sample(nodes, 3)
        colours = {colour for node in heard for colour in node["colours"]}
        game["nodes"].append({"id": name, "colours": sorted(colours)})
        game["edges"] += [{"source": node["id"], "target": name} for node in heard]
    return make(f"listeners-{file.name}", "convert - --to json", json.dumps(game))


def sparse(nodes: int, seed: int) -> Path:
    """Three colours a node, and at most three predecessors."""
    recipe = "generate in-degree --offered 3 --in-degree 3 --weighted 99"
    return make(f"sparse-{nodes}-{seed}.json", f"{recipe} --nodes {nodes} --seed {seed}")


def large(degree: int, colours: int, seed: int) -> Path:
    """A thousand nodes, half of them with a bonus."""
    shape = f"--nodes 1000 --in-degree {degree} --colours {colours}"
    payoffs = "--weighted 99999 --max-weight 9 --bonuses 500"
    return make(
        f"random-{degree}-{seed}.json", f"generate in-degree {shape} {payoffs} --seed {seed}"
    )


def dense(n: int, degree: int, seed: int) -> Path:
    """Two of three colours a node and random predecessors, so hardly any reduction applies."""
    draw = random.Random(seed)
    nodes = [{"id": str(i), "colours": draw.sample("abc", 2)} for i in range(n)]
    edges = []
    for i in range(n):
        others = [j for j in range(n) if j != i]
        for j in draw.sample(others, degree):
            edges.append({"source": str(j), "target": str(i), "weight": draw.randint(1, 9)})
    game = json.dumps({"nodes": nodes, "edges": edges})
    return make(f"dense-{n}-{degree}-{seed}.json", "convert - --to json", game)


def triangle(colours: int) -> Path:
    """A cycle of three nodes, with an equilibrium for each colour."""
    names = [f"c{colour}" for colour in range(colours)]
    nodes = [{"id": str(i), "colours": names} for i in range(3)]
    edges = [{"source": str(i), "target": str((i + 1) % 3)} for i in range(3)]
    game = json.dumps({"nodes": nodes, "edges": edges})
    return make("many-colours.json", "convert - --to json", game)
