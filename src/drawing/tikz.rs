//! The picture as TikZ in the paper's style: colour sets beside the nodes, the colour played underlined,
//! a bonus of 1 overlined and a larger one written above.

use super::Figure;
use crate::game::{Exact, Offer, Point};

/// Units of the game file to a centimetre.
const UNITS_PER_CM: f64 = 70.0;
/// TeX cannot measure much beyond 5 m.
const MAX_CM: f64 = 400.0;

/// Text for pdflatex without further packages. A character that its fonts lack is given by its code point.
fn escape(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => out.extend(['\\', c]),
            '\\' => out += "$\\backslash$",
            '^' | '~' => out += &format!("\\{c}{{}}"),
            '<' | '>' | '|' => out += &format!("${c}$"),
            '"' => out += "\\texttt{\\char34}",
            '-' | '`' | '\'' | '!' | '?' => out.extend(['{', c, '}']),
            '⊤' => out += "$\\top$",
            '⊥' => out += "$\\bot$",
            'μ' => out += "$\\mu$",
            '−' => out += "$-$",
            '′' => out += "$'$",
            '›' => out += "$>$",
            'Ð' | 'Þ' | 'ð' | 'þ' | '×' | '÷' => out += &format!("[U+{:04X}]", u32::from(c)),
            ' '..='~' | 'À'..='ÿ' => out.push(c),
            _ => out += &format!("[U+{:04X}]", u32::from(c)),
        }
    }
    out
}

pub fn document(figure: &Figure) -> String {
    let Figure { model, placement, s, .. } = figure;
    let (document, bounds) = (&model.document, placement.bounds(model));
    let scale = f64::min(1.0 / UNITS_PER_CM, MAX_CM / bounds.size().length().max(1.0));
    let place = |at: Point| format!("({:.2},{:.2})", (at.x - bounds.min.x) * scale, (bounds.max.y - at.y) * scale);
    let mut out = String::from(
        "% Needs \\usepackage{tikz}.\n\\begin{tikzpicture}[>=latex, shorten >=1pt,\n  \
         agent/.style={circle, draw=black!80, thick, minimum size=2em, inner sep=1pt, font=\\small},\n  \
         weight/.style={fill=white, inner sep=1.5pt, font=\\small}]\n",
    );
    for (i, node) in document.nodes.iter().enumerate() {
        let colour = |offer: &Offer| {
            let name = format!("\\mbox{{\\itshape {}}}", escape(&document.colours[offer.colour]));
            let name = if offer.colour == s[i] { format!("\\underline{{{name}}}") } else { name };
            match offer.bonus {
                0 => name,
                1 => format!("\\overline{{{name}}}"),
                bonus => format!("\\stackrel{{{bonus}}}{{{name}}}"),
            }
        };
        let colours = node.offers.iter().map(colour).collect::<Vec<_>>().join(", ");
        let way = placement.nodes[i].label.centre();
        let angle = (-way.y).atan2(way.x).to_degrees().round() as i32;
        let (at, id) = (place(placement.position(i)), escape(&node.id));
        out +=
            &format!("  \\node[agent, label={{{angle}:{{\\small $\\{{{colours}\\}}$}}}}] (n{i}) at {at} {{{id}}};\n");
    }
    for (index, edge) in document.edges.iter().enumerate() {
        let length = (placement.position(edge.target) - placement.position(edge.source)).length();
        let bend = match (4.0 * placement.edges[index].bend).atan2(length).to_degrees().round() as i32 {
            0 => String::new(),
            angle => format!("[bend left={angle}]"),
        };
        let label = format!(" node[weight, pos={}] {{${}$}}", placement.edges[index].weight_at, edge.weight);
        let label = if edge.weight == Exact::ONE { "" } else { &label };
        out += &format!("  \\draw[->] (n{}) to{bend}{label} (n{});\n", edge.source, edge.target);
    }
    if let Some(chain) = model.shape.chain() {
        for j in 0..chain.m() {
            out += &format!(
                "  \\node at {} {{$\\mathcal{{C}}_{{{}}}$}};\n",
                place(placement.middle(chain.cycle(j))),
                j + 1
            );
        }
    }
    out + "\\end{tikzpicture}\n"
}
