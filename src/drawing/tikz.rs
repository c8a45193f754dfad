//! Drawing as TikZ. Each class of mark gets a style, which a document can change.

use super::geometry::Rect;
use super::palette::Palette;
use super::pen::{FAINT, INK, LeastType, PAPER, Paint, Pen, Segment, Shape};
use crate::game::Point;
use std::collections::BTreeMap;
use std::fmt::Write;

/// TeX's points to a unit of the game file, unless the picture would then be larger than its room.
const NATURAL_SCALE: f64 = 0.5;

pub const ADVICE: &str = "% To change a style, put this before the picture: \\tikzset{coordgame/.style={cg wall/.append style={red}}}";

/// Text for pdflatex without further packages. A character that its fonts lack is given by its code
/// point.
pub fn escape(text: &str) -> String {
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
            '→' => out += "$\\to$",
            '…' => out += "\\ldots{}",
            '′' => out += "$'$",
            '›' => out += "$>$",
            'Ð' | 'Þ' | 'ð' | 'þ' | '×' | '÷' => out += &format!("[U+{:04X}]", u32::from(c)),
            ' '..='~' | 'À'..='ÿ' => out.push(c),
            _ => out += &format!("[U+{:04X}]", u32::from(c)),
        }
    }
    out
}

/// Coordinates are scaled here, since TeX cannot hold those of a large game.
pub struct Tikz<'a> {
    palette: &'a Palette,
    is_grey: bool,
    bounds: Rect,
    scale: f64,
    /// Of all pictures so far: the definition of each style.
    styles: BTreeMap<String, String>,
    marks: String,
}

impl<'a> Tikz<'a> {
    /// `room` is in points. Without hues, a node's colour is told by its letter alone.
    pub fn new(palette: &'a Palette, bounds: Rect, room: Point, is_grey: bool) -> Self {
        let scale = NATURAL_SCALE
            .min(room.x / bounds.size().x)
            .min(room.y / bounds.size().y);
        Self {
            palette,
            is_grey,
            bounds,
            scale,
            styles: BTreeMap::new(),
            marks: String::new(),
        }
    }

    /// Type grows to about this many points, as far as nodes still keep their names. A speck is
    /// left out altogether.
    pub fn least_type(&self, points: f64) -> LeastType {
        const NAMED: f64 = 27.0;
        const SPECK: f64 = 2.5;
        LeastType((points / self.scale).min(NAMED).max(SPECK / self.scale))
    }

    /// What has been drawn since the last picture. It needs the [`Self::definitions`] before it.
    pub fn take_picture(&mut self) -> String {
        let corner = self.place(self.bounds.max);
        let marks = std::mem::take(&mut self.marks);
        format!(
            "\\begin{{tikzpicture}}[x=1pt, y=-1pt, line join=round, cg defaults, coordgame/.try]\n\
             \\useasboundingbox (0,0) rectangle {corner};\n{marks}\\end{{tikzpicture}}"
        )
    }

    /// The game's colours, and the styles of all that has been drawn.
    pub fn definitions(&self) -> String {
        let mut out = String::new();
        for (number, swatch) in (1..).zip(self.palette.iter()) {
            let hex = if self.is_grey {
                "FFFFFF".into()
            } else {
                swatch.fill[1..].to_ascii_uppercase()
            };
            _ = writeln!(out, "\\definecolor{{cgcolour{number}}}{{HTML}}{{{hex}}}%");
        }
        out += "\\tikzset{cg defaults/.style={\n";
        for (name, definition) in &self.styles {
            _ = writeln!(out, "  {name}/.style={{{definition}}},");
        }
        out + "}}%\n"
    }

    fn place(&self, at: Point) -> String {
        let at = (at - self.bounds.min) * self.scale;
        format!("({:.2},{:.2})", at.x, at.y)
    }

    /// The greys are named by their darkness, so that they print well.
    fn grey(colour: &str) -> String {
        let green = colour
            .get(3..5)
            .and_then(|hex| u8::from_str_radix(hex, 16).ok());
        match (colour, green) {
            (PAPER, _) => "white".into(),
            (INK, _) | (_, None) => "black".into(),
            (_, Some(green)) => format!("black!{}", 100 - u32::from(green) * 100 / 255),
        }
    }

    fn style(&mut self, name: String, definition: &[String]) -> String {
        self.styles
            .entry(name.clone())
            .or_insert_with(|| definition.join(", "));
        name
    }

    fn path(&self, segments: &[Segment]) -> String {
        let mut words = Vec::new();
        let mut last = Point::default();
        for &segment in segments {
            words.push(match segment {
                Segment::Move(to) => self.place(to),
                Segment::Line(to) => format!("-- {}", self.place(to)),
                Segment::Bend(control, to) => {
                    let [first, second] =
                        [last, to].map(|end| self.place(end + (control - end) * (2.0 / 3.0)));
                    format!(".. controls {first} and {second} .. {}", self.place(to))
                }
                Segment::Close => "-- cycle".into(),
            });
            if let Segment::Move(to) | Segment::Line(to) | Segment::Bend(_, to) = segment {
                last = to;
            }
        }
        words.join(" ")
    }

    /// On its baseline, so that letters of different heights stand alike.
    fn node(&mut self, class: &str, at: Point, size: f64, fill: &str, tex: &str) {
        let ink = if self.is_grey && class.starts_with("letter") {
            INK
        } else {
            fill
        };
        let font = if class.starts_with("letter") || class.starts_with("grade") {
            "\\bfseries\\boldmath"
        } else {
            ""
        };
        let definition = [format!(
            "anchor=base, inner sep=0pt, text={}, font=\\normalsize\\sffamily{font}",
            Self::grey(ink)
        )];
        let style = self.style(format!("cg {class} text"), &definition);
        let place = self.place(at + Point::new(0.0, 0.3 * size));
        let scale = size * self.scale / 10.0;
        _ = writeln!(
            self.marks,
            "\\node[{style}, scale={scale:.3}] at {place} {{{tex}}};"
        );
    }
}

impl Pen for Tikz<'_> {
    fn shape(&mut self, class: &str, shape: Shape, paint: Paint) {
        let mut options = Vec::new();
        let mut definition = Vec::new();
        for (key, colour) in [("fill", paint.fill), ("draw", paint.stroke)] {
            let Some(colour) = colour else { continue };
            match self.palette.iter().position(|swatch| swatch.fill == colour) {
                Some(index) => options.push(format!("{key}=cgcolour{}", index + 1)),
                None => definition.push(format!("{key}={}", Self::grey(colour))),
            }
        }
        definition.extend(
            paint
                .stroke
                .map(|_| format!("line width={:.2}pt", paint.width * self.scale)),
        );
        definition.extend(paint.is_faint.then(|| "draw opacity=0.55".into()));
        options.push(self.style(format!("cg {class}"), &definition));
        let path = match shape {
            Shape::Circle { at, radius } => format!(
                "{} circle[radius={:.2}pt]",
                self.place(at),
                radius * self.scale
            ),
            Shape::Pill { at, size } => {
                options.push(format!(
                    "rounded corners={:.2}pt",
                    0.49 * size.y.min(size.x) * self.scale
                ));
                format!(
                    "{} rectangle {}",
                    self.place(at - size * 0.5),
                    self.place(at + size * 0.5)
                )
            }
            Shape::Path(segments) => self.path(segments),
        };
        _ = writeln!(self.marks, "\\path[{}] {path};", options.join(", "));
    }

    fn text(&mut self, class: &str, at: Point, size: f64, fill: &str, content: &str) {
        self.node(class, at, size, fill, &escape(content));
    }

    fn cycle_name(&mut self, at: Point, size: f64, _: f64, number: usize) {
        self.node(
            "cycle",
            at,
            size,
            FAINT,
            &format!("$\\mathcal{{C}}_{{{number}}}$"),
        );
    }
}
