//! Theorem 36: from a 3-SAT formula, a game that has a Nash equilibrium exactly if the formula is
//! satisfiable.

use super::formula::Formula;
use crate::game::{Colour, Document, Edge, Exact, Node, Player, Point};

const COLOURS: [&str; 5] = ["red", "green", "blue", "⊤", "⊥"];
const RED: Colour = Colour::new(0);
const GREEN: Colour = Colour::new(1);
const BLUE: Colour = Colour::new(2);
const TRUE: Colour = Colour::new(3);
const FALSE: Colour = Colour::new(4);

/// The gadget `D_i` of Figure 13: name, colours and position. `A`, `B` and `C` also get a truth
/// value each.
const GADGET: [(&str, &[Colour], f64, f64); 9] = [
    ("A", &[RED, GREEN], 0.0, 0.0),
    ("B", &[RED, BLUE], 115.0, 160.0),
    ("C", &[GREEN, BLUE], -115.0, 160.0),
    ("r", &[RED], 0.0, -140.0),
    ("b", &[BLUE], 225.0, 280.0),
    ("g", &[GREEN], -225.0, 280.0),
    ("AB", &[RED, GREEN], 210.0, 0.0),
    ("BC", &[RED, BLUE], 0.0, 280.0),
    ("CA", &[GREEN, BLUE], -210.0, 0.0),
];

const GADGET_EDGES: [(Node, Node, u128); 12] = [
    (3, 0, 2),
    (4, 1, 2),
    (5, 2, 2),
    (0, 1, 1),
    (1, 2, 1),
    (2, 0, 1),
    (0, 6, 1),
    (6, 1, 2),
    (1, 7, 1),
    (7, 2, 2),
    (2, 8, 1),
    (8, 0, 2),
];

/// The game, laid out as in Figure 14: a node per variable on top, a gadget per clause below.
pub fn reduce(formula: &Formula) -> Document {
    let variables = formula.variables.len();
    let clauses = formula.clauses.len();
    let columns = if clauses <= 3 {
        clauses
    } else {
        (clauses as f64 * 1.5).sqrt().ceil() as usize
    };
    let width = 680.0 * columns as f64;
    let per_row = variables.min(5 * columns).max(1);
    let title = format!(
        "3-SAT: {}, {}",
        crate::display::count(variables, "variable"),
        crate::display::count(clauses, "clause")
    );
    let mut document = Document {
        title,
        colours: COLOURS.map(String::from).into(),
        ..Document::default()
    };
    for (index, name) in formula.variables.iter().enumerate() {
        let x = ((index % per_row) as f64 + 0.5) * width / per_row as f64;
        let position = Some(Point {
            x: x.round(),
            y: -380.0 - 140.0 * (index / per_row) as f64,
        });
        document.nodes.push(Player {
            position,
            ..Player::new(name.clone(), [TRUE, FALSE])
        });
    }
    for (index, clause) in formula.clauses.iter().enumerate() {
        let base = document.nodes.len();
        let origin = (
            680.0 * ((index % columns) as f64 + 0.5),
            600.0 * (index / columns) as f64,
        );
        for (at, &(name, colours, x, y)) in GADGET.iter().enumerate() {
            let truth = clause
                .get(at)
                .map(|literal| if literal.positive { TRUE } else { FALSE });
            // The dot keeps these ids apart from the names of variables.
            let node = Player::new(
                format!("{name}.{}", index + 1),
                colours.iter().copied().chain(truth),
            );
            document.nodes.push(Player {
                position: Some(Point {
                    x: origin.0 + x,
                    y: origin.1 + y,
                }),
                ..node
            });
        }
        let inner = GADGET_EDGES
            .iter()
            .map(|&(source, target, weight)| (base + source, base + target, weight));
        let outer = clause
            .iter()
            .enumerate()
            .map(|(at, literal)| (literal.variable, base + at, 4));
        let edge = |(source, target, weight)| Edge {
            source,
            target,
            weight: Exact::whole(weight),
        };
        document.edges.extend(inner.chain(outer).map(edge));
    }
    document
}

/// The truth values that `s` gives the variables: the nodes without neighbours that choose between
/// ⊤ and ⊥.
pub fn assignment<'a>(document: &'a Document, s: &[Colour]) -> Vec<(&'a str, bool)> {
    let (Some(yes), Some(no)) = (
        document.colour(COLOURS[TRUE.index()]),
        document.colour(COLOURS[FALSE.index()]),
    ) else {
        return Vec::new();
    };
    let mut is_source = vec![true; document.nodes.len()];
    for edge in &document.edges {
        is_source[edge.target] = false;
    }
    let is_variable =
        |i: Node, node: &Player| is_source[i] && node.offer(yes).and(node.offer(no)).is_some();
    let variables = document
        .nodes
        .iter()
        .enumerate()
        .filter(|&(i, node)| is_variable(i, node));
    variables
        .map(|(i, node)| (node.id.as_str(), s[i] == yes))
        .collect()
}
