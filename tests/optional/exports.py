"""Every export, read by the real tool that it is meant for; and those tools' files, read by us."""

import io
import itertools
import json
import subprocess
import tempfile
import unittest
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

import igraph
import jsonschema
import networkx as nx
import pygambit

NAMES = ["<b>x</b>", 'a"b', "50%_&", "=1+1", "é\\{#$^~", "μ ⊤"]
AWKWARD = {
    "graph": {"title": " ".join(NAMES)},
    "nodes": [
        {"id": name, "colours": NAMES[:3], "bonuses": {NAMES[1]: at}}
        for at, name in enumerate(NAMES)
    ],
    "edges": [{"source": a, "target": b, "weight": "1/3"} for a, b in itertools.pairwise(NAMES)],
}
GAMES = {path.stem: path.read_text() for path in sorted(Path("www/games").glob("*.json"))}
GAMES |= {
    "awkward": json.dumps(AWKWARD),
    "version-1": Path("tests/fixtures/version-1.json").read_text(),
}


def tool(command, text, **options):
    return subprocess.run(
        command.split(), input=text, text=True, capture_output=True, check=True, **options
    ).stdout


def convert(game, to):
    return tool(f"target/release/coordgame convert - --to {to}", game)


def essence(game):
    """Other tools may reorder nodes and edges."""
    data = json.loads(convert(game, "json"))
    return data["graph"].get("chain"), *(
        sorted(map(json.dumps, data[part])) for part in ("nodes", "edges")
    )


def compiled(document, reader="pdftotext x.pdf -"):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "x.tex").write_text(document)
        tool("pdflatex -interaction=nonstopmode -halt-on-error x.tex", "", cwd=folder)
        return tool(reader, "", cwd=folder)


def article(body):
    page = r"\documentclass{article}\usepackage{tikz}\pdfpagewidth=90cm\pdfpageheight=60cm\begin{document}"
    return f"{page}\n{body}\n\\end{{document}}\n"


def latex(body):
    return compiled(article(body))


def short_chains():
    """The gallery's chains, and random ones of six cycles."""
    chains = {name: GAMES[name] for name in ["figure-3", "waves", "catch", "mu-dip"]}
    for sizes in ["3", "4", "5", "6", "3-6"]:
        command = f"target/release/coordgame generate chain --cycles 6 --sizes {sizes} --seed 1"
        chains[f"sizes {sizes}"] = tool(command, "")
    return chains


def smallest_type(document):
    """To a third of a point: Poppler gives whole numbers, and zooms in at most three times."""
    zoom = 3
    xml = compiled(document, f"pdftohtml -xml -stdout -i -zoom {zoom} x.pdf")
    fonts = ElementTree.fromstring(xml).iter("fontspec")
    return min(int(font.get("size")) for font in fonts) / zoom


def inked_box(word):
    """Left, top, right and bottom, without the leading that Poppler counts as part of a word."""
    left, top, right, bottom = (float(word.get(side)) for side in ["xMin", "yMin", "xMax", "yMax"])
    leading = 0.15 * (bottom - top)
    return left, top + leading, right, bottom - leading


def overlap(first, second):
    width = min(first[2], second[2]) - max(first[0], second[0])
    height = min(first[3], second[3]) - max(first[1], second[1])
    return width > 0.1 and height > 0.1


def misprints(document):
    """The words that run off their page, and the pairs that overprint."""
    found = []
    html = ElementTree.fromstring(compiled(document, "pdftotext -bbox x.pdf -"))
    for number, page in enumerate(html.iterfind(".//{*}page"), start=1):
        words = [(word.text, inked_box(word)) for word in page]
        for text, (left, top, right, bottom) in words:
            is_past_end = right > float(page.get("width")) or bottom > float(page.get("height"))
            if left < 0 or top < 0 or is_past_end:
                found.append((number, text))
        for (text, box), (other_text, other_box) in itertools.combinations(words, 2):
            if overlap(box, other_box):
                found.append((number, text, other_text))
    return found


def gambit_equilibria(game):
    """Each as the place of every node's colour among its offers, with the welfare."""
    table = pygambit.read_nfg(io.StringIO(convert(game, "nfg")))
    found = []
    for profile in pygambit.nash.enumpure_solve(table).equilibria:
        places = []
        for player in table.players:
            probabilities = [profile[strategy] for strategy in player.strategies]
            places.append(probabilities.index(1))
        welfare = sum(Fraction(profile.payoff(player)) for player in table.players)
        found.append((places, welfare))
    return sorted(found)


def our_equilibria(game):
    nodes = json.loads(game)["nodes"]
    listed = json.loads(tool("target/release/coordgame equilibria - --json", game))
    found = []
    for s, welfare in zip(listed["equilibria"], listed["welfare"], strict=True):
        places = [node["colours"].index(s[node["id"]]) for node in nodes]
        found.append((places, Fraction(welfare)))
    return sorted(found)


class Exports(unittest.TestCase):
    def each(self, check):
        for name, game in GAMES.items():
            with self.subTest(name):
                check(game)

    def test_json_fits_the_schema_and_survives_networkx(self):
        def check(game):
            data = json.loads(convert(game, "json"))
            jsonschema.validate(data, json.loads(Path("www/game.schema.json").read_text()))
            for key in ("edges", "links"):
                back = nx.node_link_data(nx.node_link_graph(data), edges=key)
                self.assertEqual(essence(json.dumps(back)), essence(game))

        self.each(check)

    def test_graphml_survives_networkx(self):
        def check(game):
            written = io.BytesIO()
            nx.write_graphml(nx.parse_graphml(convert(game, "graphml")), written)
            self.assertEqual(essence(written.getvalue().decode()), essence(game))

        self.each(check)

    def test_graphml_survives_igraph_and_has_numbers_and_name_tokens(self):
        def check(game):
            with tempfile.TemporaryDirectory() as folder:
                path = Path(folder, "x.graphml")
                path.write_text(convert(game, "graphml"))
                for node in nx.read_graphml(path):
                    self.assertRegex(node, r"^[\w.:-]+$")
                graph = igraph.Graph.Read_GraphML(str(path))
                self.assertTrue(all(isinstance(weight, float) for weight in graph.es["weight"]))
                graph.write_graphml(str(path))
                self.assertEqual(essence(path.read_text()), essence(game))

        self.each(check)

    def test_dot_survives_graphviz(self):
        def check(game):
            dot = convert(game, "dot")
            drawn = subprocess.run(
                ["dot", "-Tsvg"], input=dot, text=True, capture_output=True, check=True
            )
            self.assertNotIn("color", drawn.stderr)
            self.assertEqual(drawn.stdout.count('class="node"'), len(json.loads(game)["nodes"]))
            self.assertEqual(essence(tool("dot -Tcanon", dot)), essence(game))

        self.each(check)
        self.assertIn("&lt;b&gt;x&lt;/b&gt;", tool("dot -Tsvg", convert(GAMES["awkward"], "dot")))

    def test_networkx_edge_lists_are_read(self):
        graph = nx.gnm_random_graph(9, 20, seed=1, directed=True)
        nx.set_edge_attributes(graph, {edge: (1 + sum(edge)) / 4 for edge in graph.edges}, "weight")
        for write, delimiter in itertools.product(
            [nx.write_edgelist, nx.write_weighted_edgelist], " ,\t"
        ):
            written = io.BytesIO()
            write(graph, written, delimiter=delimiter)
            edges = json.loads(convert(written.getvalue().decode(), "json"))["edges"]
            read = [
                (int(edge["source"]), int(edge["target"]), edge.get("weight", 1)) for edge in edges
            ]
            self.assertEqual(read, list(graph.edges(data="weight")))

    def test_tikz_and_the_grade_table_compile(self):
        self.each(lambda game: self.assertRegex(latex(convert(game, "tikz")), r"\d"))
        self.assertIn("50%", latex(convert(GAMES["awkward"], "tikz")))
        table = tool("target/release/coordgame run - --table latex", GAMES["mu-dip"])
        self.assertIn("does not rise", latex(table))

    def test_slides_compile_to_a_key_and_a_page_for_each_step(self):
        def check(game):
            steps = json.loads(tool("target/release/coordgame run - --json --summary", game))[
                "length"
            ]
            self.assertEqual(compiled(convert(game, "beamer")).count("\f"), steps + 2)

        self.each(check)

    def test_short_chains_have_no_type_under_8_points_and_none_that_overprints(self):
        for name, game in short_chains().items():
            for options in ["", "--black-and-white"]:
                with self.subTest(name, options=options):
                    slides = convert(game, f"beamer {options}")
                    picture = article(convert(game, f"tikz --frame 1 {options}"))
                    for document in [slides, picture]:
                        self.assertGreaterEqual(smallest_type(document), 8)
                        self.assertEqual(misprints(document), [])

    def test_a_style_can_be_changed_whether_or_not_the_picture_uses_it(self):
        for style in ["wall", "gap", "cycle text"]:
            change = rf"\tikzset{{coordgame/.style={{cg {style}/.append style={{red}}}}}}"
            self.assertIn("guard", latex(f"{change}\n{convert(GAMES['catch'], 'tikz')}"))

    def test_extreme_layouts_compile(self):
        for places in [(-1e6, 0, 1e6), (0, 0, 0), (0, 100, 1e6)]:
            nodes = [
                {"id": f"n{i}", "colours": ["a"], "x": x, "y": -x / 2} for i, x in enumerate(places)
            ]
            edges = [{"source": f"n{a}", "target": f"n{b}"} for a, b in [(0, 2), (2, 0), (0, 1)]]
            game = json.dumps({"nodes": nodes, "edges": edges})
            self.assertIn("1", latex(convert(game, "tikz")))
            self.assertIn("At the start", compiled(convert(game, "beamer")))

    def test_gambit_finds_the_same_equilibria_and_welfare(self):
        for name in ["awkward", "version-1", "figure-3", "example-1", "example-4", "example-25"]:
            with self.subTest(name):
                self.assertEqual(gambit_equilibria(GAMES[name]), our_equilibria(GAMES[name]))


if __name__ == "__main__":
    unittest.main()
