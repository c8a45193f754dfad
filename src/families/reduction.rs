//! Theorem 36: from a 3-SAT formula, a game that has a Nash equilibrium exactly if the formula is
//! satisfiable.
//!
//! Each variable is a node that chooses between ⊤ and ⊥. Each clause is a gadget of nine nodes,
//! which can settle only if one of the clause's variables has the value that makes it true.

use super::formula::{Formula, Literal};
use crate::display::count;
use crate::game::{Colour, Document, Edge, Exact, Node, Player, Point};

const COLOUR_NAMES: [&str; 5] = ["red", "green", "blue", "⊤", "⊥"];
const RED: Colour = Colour::new(0);
const GREEN: Colour = Colour::new(1);
const BLUE: Colour = Colour::new(2);
const TRUE: Colour = Colour::new(3);
const FALSE: Colour = Colour::new(4);

/// A node of the gadget `D_i` of Figure 13.
struct GadgetNode {
    name: &'static str,
    colours: &'static [Colour],
    /// Its position relative to `A`.
    offset: Point,
}

impl GadgetNode {
    const fn new(name: &'static str, colours: &'static [Colour], x: f64, y: f64) -> Self {
        Self {
            name,
            colours,
            offset: Point { x, y },
        }
    }
}

/// The first three nodes stand for the clause's literals. Each of them also gets, as a colour, the
/// truth value that makes its literal true.
const GADGET_NODES: [GadgetNode; 9] = [
    GadgetNode::new("A", &[RED, GREEN], 0.0, 0.0),
    GadgetNode::new("B", &[RED, BLUE], 115.0, 160.0),
    GadgetNode::new("C", &[GREEN, BLUE], -115.0, 160.0),
    GadgetNode::new("r", &[RED], 0.0, -140.0),
    GadgetNode::new("b", &[BLUE], 225.0, 280.0),
    GadgetNode::new("g", &[GREEN], -225.0, 280.0),
    GadgetNode::new("AB", &[RED, GREEN], 210.0, 0.0),
    GadgetNode::new("BC", &[RED, BLUE], 0.0, 280.0),
    GadgetNode::new("CA", &[GREEN, BLUE], -210.0, 0.0),
];

// The positions in `GADGET_NODES`.
const A: Node = 0;
const B: Node = 1;
const C: Node = 2;
const ONLY_RED: Node = 3;
const ONLY_BLUE: Node = 4;
const ONLY_GREEN: Node = 5;
const AB: Node = 6;
const BC: Node = 7;
const CA: Node = 8;

/// The edges within a gadget, each as its source, target and weight.
const GADGET_EDGES: [(Node, Node, u128); 12] = [
    (ONLY_RED, A, 2),
    (ONLY_BLUE, B, 2),
    (ONLY_GREEN, C, 2),
    (A, B, 1),
    (B, C, 1),
    (C, A, 1),
    (A, AB, 1),
    (AB, B, 2),
    (B, BC, 1),
    (BC, C, 2),
    (C, CA, 1),
    (CA, A, 2),
];

/// The weight of the edge from a variable to each of its literals.
const LITERAL_WEIGHT: u128 = 4;

/// The width of one gadget's cell in the drawing.
const GADGET_WIDTH: f64 = 680.0;
/// The height of that cell.
const GADGET_HEIGHT: f64 = 600.0;
/// Up to this many gadgets are drawn in a single row.
const MAX_SINGLE_ROW: usize = 3;
/// More gadgets are drawn in a grid, with about this ratio of columns to rows.
const GRID_ASPECT: f64 = 1.5;
/// The most variables side by side above one column of gadgets.
const VARIABLES_PER_COLUMN: usize = 5;
/// The y coordinate of the lowest row of variables. Further rows go upwards.
const FIRST_VARIABLE_ROW_Y: f64 = -380.0;
const VARIABLE_ROW_HEIGHT: f64 = 140.0;

/// The arrangement of Figure 14: rows of variables on top, and a grid of gadgets below.
struct Layout {
    columns: usize,
    variables_per_row: usize,
}

impl Layout {
    fn of(formula: &Formula) -> Self {
        let clauses = formula.clauses.len();
        let columns = if clauses <= MAX_SINGLE_ROW {
            clauses
        } else {
            (clauses as f64 * GRID_ASPECT).sqrt().ceil() as usize
        };
        let room = VARIABLES_PER_COLUMN * columns;
        Self {
            columns,
            variables_per_row: formula.variables.len().min(room).max(1),
        }
    }

    fn variable_position(&self, index: usize) -> Point {
        let width = GADGET_WIDTH * self.columns as f64;
        let column = (index % self.variables_per_row) as f64;
        let row = (index / self.variables_per_row) as f64;
        Point {
            x: ((column + 0.5) * width / self.variables_per_row as f64).round(),
            y: FIRST_VARIABLE_ROW_Y - VARIABLE_ROW_HEIGHT * row,
        }
    }

    /// The position of the node at this offset in the gadget of the clause with this index.
    fn gadget_position(&self, index: usize, offset: Point) -> Point {
        let column = (index % self.columns) as f64;
        let row = (index / self.columns) as f64;
        Point {
            x: GADGET_WIDTH * (column + 0.5) + offset.x,
            y: GADGET_HEIGHT * row + offset.y,
        }
    }
}

/// The formula's game, with positions. Its first nodes are the variables, in their order.
pub fn reduce(formula: &Formula) -> Document {
    let variables = count(formula.variables.len(), "variable");
    let clauses = count(formula.clauses.len(), "clause");
    let mut document = Document {
        title: format!("3-SAT: {variables}, {clauses}"),
        colours: COLOUR_NAMES.map(String::from).into(),
        ..Document::default()
    };
    let layout = Layout::of(formula);
    for (index, name) in formula.variables.iter().enumerate() {
        let mut node = Player::new(name.clone(), [TRUE, FALSE]);
        node.position = Some(layout.variable_position(index));
        document.nodes.push(node);
    }
    for (index, clause) in formula.clauses.iter().enumerate() {
        add_gadget(&mut document, &layout, index, clause);
    }
    document
}

/// Adds the gadget of the clause with this index, and the edges into it from its variables.
fn add_gadget(document: &mut Document, layout: &Layout, index: usize, clause: &[Literal; 3]) {
    let first = document.nodes.len();
    for (k, template) in GADGET_NODES.iter().enumerate() {
        let mut colours = template.colours.to_vec();
        // Only `A`, `B` and `C` have a literal.
        if let Some(literal) = clause.get(k) {
            colours.push(if literal.positive { TRUE } else { FALSE });
        }
        // The dot keeps these ids apart from the names of variables.
        let mut node = Player::new(format!("{}.{}", template.name, index + 1), colours);
        node.position = Some(layout.gadget_position(index, template.offset));
        document.nodes.push(node);
    }
    for (source, target, weight) in GADGET_EDGES {
        document.edges.push(Edge {
            source: first + source,
            target: first + target,
            weight: Exact::whole(weight),
        });
    }
    for (k, literal) in clause.iter().enumerate() {
        document.edges.push(Edge {
            source: literal.variable,
            target: first + k,
            weight: Exact::whole(LITERAL_WEIGHT),
        });
    }
}

/// The name and the truth value in `s` of each variable, which is any node without predecessors
/// that has both ⊤ and ⊥ on offer. In a game without those colours there are none.
pub fn assignment<'a>(document: &'a Document, s: &[Colour]) -> Vec<(&'a str, bool)> {
    // The game may have been edited, so its colours are looked up by name.
    let Some(true_colour) = document.colour(COLOUR_NAMES[TRUE.index()]) else {
        return Vec::new();
    };
    let Some(false_colour) = document.colour(COLOUR_NAMES[FALSE.index()]) else {
        return Vec::new();
    };
    let mut has_predecessor = vec![false; document.nodes.len()];
    for edge in &document.edges {
        has_predecessor[edge.target] = true;
    }
    let mut values = Vec::new();
    for (i, node) in document.nodes.iter().enumerate() {
        let has_both = node.offer(true_colour).is_some() && node.offer(false_colour).is_some();
        if has_both && !has_predecessor[i] {
            values.push((node.id.as_str(), s[i] == true_colour));
        }
    }
    values
}
