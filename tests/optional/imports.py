"""Seeded graphs as the real tools write them. Each must be read as itself, or with a doubt that says how to choose."""

import json
import random
import subprocess
import tempfile
import unittest
from fractions import Fraction
from pathlib import Path

import igraph
import networkx as nx
import numpy as np
import scipy.io


def by_igraph(graph, path, **options):
    converted = igraph.Graph.from_networkx(graph, vertex_attr_hashable="name")
    converted.vs["id"] = converted.vs["name"] = [str(name) for name in converted.vs["name"]]
    converted.write(str(path), **options)


def table(graph, **names):
    return nx.to_pandas_edgelist(graph, **names)


# Per file name: how to write it, and whether it keeps weights. Where ids are lost, labels or the order stand in.
WRITERS = {
    "nx.gml": (nx.write_gml, True),
    "nx.net": (nx.write_pajek, True),
    "nx.graphml": (nx.write_graphml, True),
    "nx.adjlist": (nx.write_adjlist, False),
    "nx.edgelist": (nx.write_edgelist, True),
    "weighted.txt": (nx.write_weighted_edgelist, True),
    "nx.cyjs": (lambda graph, path: path.write_text(json.dumps(nx.cytoscape_data(graph))), True),
    "edges.txt": (lambda graph, path: path.write_text(str(list(graph.edges(data=True)))), True),
    "lists.txt": (lambda graph, path: path.write_text(str(nx.to_dict_of_lists(graph))), False),
    "pandas.csv": (lambda graph, path: table(graph).to_csv(path), True),
    "pandas-uv.csv": (lambda graph, path: table(graph, source="u", target="v").to_csv(path), True),
    "pandas.tsv": (lambda graph, path: table(graph).to_csv(path, sep="\t", index=False), True),
    "pandas-matrix.csv": (lambda graph, path: nx.to_pandas_adjacency(graph).to_csv(path), True),
    "pandas-matrix.txt": (
        lambda graph, path: path.write_text(nx.to_pandas_adjacency(graph).to_string()),
        True,
    ),
    "ordered-savetxt.txt": (lambda graph, path: np.savetxt(path, nx.to_numpy_array(graph)), True),
    "ordered-printed.txt": (
        lambda graph, path: path.write_text(repr(nx.to_numpy_array(graph))),
        True,
    ),
    "ordered-sparse.mtx": (
        lambda graph, path: scipy.io.mmwrite(path, nx.to_scipy_sparse_array(graph)),
        True,
    ),
    "ordered-dense.mtx": (
        lambda graph, path: scipy.io.mmwrite(path, nx.to_numpy_array(graph)),
        True,
    ),
    "igraph.graphml": (by_igraph, True),
    "igraph.net": (by_igraph, True),
}


def sample(seed):
    dice = random.Random(seed)
    n = dice.randint(3, 9)
    graph = nx.gnm_random_graph(n, dice.randint(n, 2 * n), seed=seed, directed=seed % 4 > 0)
    nx.set_edge_attributes(
        graph, {edge: dice.choice([1, 2, 0.5, 7]) for edge in graph.edges}, "weight"
    )
    namings = [lambda i: i, lambda i: i + 1, lambda i: "pqrstuvwx"[i] + "é"]
    return nx.relabel_nodes(graph, namings[seed % 3])


class Imports(unittest.TestCase):
    def test_files_of_real_tools(self):
        with tempfile.TemporaryDirectory() as folder:
            for name, (write, has_weights) in WRITERS.items():
                for seed in range(60):
                    with self.subTest(name, seed=seed):
                        self.check(sample(seed), Path(folder, name), write, has_weights)

    def check(self, graph, path, write, has_weights):
        # These formats do not say whether a graph is directed.
        says_direction = path.suffix in (".gml", ".net", ".graphml", ".cyjs", ".mtx")
        graph = graph if says_direction else graph.to_directed()
        write(graph, path)
        command = ["target/release/coordgame", "convert", path, "--to", "json"]
        done = subprocess.run(command, text=True, capture_output=True, check=False)
        self.assertEqual(done.returncode, 0, done.stderr)
        game = json.loads(done.stdout)
        names = {node["id"]: node.get("label", node["id"]) for node in game["nodes"]}
        if path.name.startswith("ordered"):
            names = {str(at): str(node) for at, node in enumerate(graph, 1)}
        read = {
            (names[edge["source"]], names[edge["target"]]): edge.get("weight", 1)
            for edge in game["edges"]
        }
        arcs = graph.to_directed().edges(data="weight")
        meant = {(str(a), str(b)): Fraction(weight) if has_weights else 1 for a, b, weight in arcs}
        if "to choose" not in done.stderr or read == meant:
            self.assertEqual(read, meant, path.read_text())
        else:
            print(f"read otherwise, with a doubt: {path.name}\n{done.stderr}")


if __name__ == "__main__":
    unittest.main()
