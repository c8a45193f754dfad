//! Drawing as TikZ. Each class of mark gets a style, which a document can change.

use super::class;
use super::geometry::Rect;
use super::palette::Palette;
use super::pen::{Anchor, INK, PAPER, Paint, Pen, STRONG_TINT, Segment, Shape, TINT, Text};
use crate::game::Point;
use std::collections::BTreeMap;

/// In points: the size of `\normalsize`, from which all text is scaled.
const NORMAL_SIZE: f64 = 10.0;
/// How far the baseline lies below the middle of a line of text, as a share of its size.
const BASELINE_DROP: f64 = 0.3;
/// The radius of a pill's corners, as a share of its shorter side: just under a half.
const PILL_ROUNDING: f64 = 0.49;
/// The pen's tints, with their names in TeX.
const TINTS: [(&str, &str); 2] = [(TINT, "cgtint"), (STRONG_TINT, "cgstrongtint")];
/// In a grey picture, what stands for any colour of the game in a line.
const GREY_LINE: &str = "black!35";
/// In a grey picture, the outline of a shape that would be filled with a colour of the game.
const GREY_OUTLINE: &str = "draw=black, line width=0.4pt";

/// A TeX comment for the top of an exported file.
pub const ADVICE: &str = "% To change a style, put this before the picture: \
                          \\tikzset{coordgame/.style={cg wall/.append style={red}}}";

/// Escapes text for pdflatex without further packages. A character that its fonts lack is written
/// as its code point.
pub fn escape(text: &str) -> String {
    let mut out = String::new();
    for c in text.chars() {
        match c {
            '#' | '$' | '%' | '&' | '_' | '{' | '}' => out.extend(['\\', c]),
            '\\' => out += "$\\backslash$",
            '^' | '~' => out += &format!("\\{c}{{}}"),
            '<' | '>' | '|' => out += &format!("${c}$"),
            '"' => out += "\\texttt{\\char34}",
            // Braces keep these from forming ligatures.
            '-' | '`' | '\'' | '!' | '?' => out.extend(['{', c, '}']),
            '⊤' => out += "$\\top$",
            '⊥' => out += "$\\bot$",
            'μ' => out += "$\\mu$",
            '−' => out += "$-$",
            '→' => out += "$\\to$",
            '…' => out += "\\ldots{}",
            '′' => out += "$'$",
            '‹' => out += "$<$",
            '›' => out += "$>$",
            // These lie among the accented letters of the next arm, but the fonts lack them.
            'Ð' | 'Þ' | 'ð' | 'þ' | '×' | '÷' => out += &code_point(c),
            ' '..='~' | 'À'..='ÿ' => out.push(c),
            _ => out += &code_point(c),
        }
    }
    out
}

fn code_point(c: char) -> String {
    format!("[U+{:04X}]", u32::from(c))
}

/// TikZ's name for one of the pen's greys. Any tint is dropped, so that it prints well: the green
/// channel stands for the lightness.
fn grey(colour: &str) -> String {
    match colour {
        PAPER => "white".into(),
        INK => "black".into(),
        _ => match green_channel(colour) {
            Some(green) => format!("black!{}", 100 - green * 100 / 255),
            None => "black".into(),
        },
    }
}

/// The `gg` of `#rrggbb`.
fn green_channel(colour: &str) -> Option<u32> {
    u32::from_str_radix(colour.get(3..5)?, 16).ok()
}

/// Where a paragraph stands in the height of its area.
#[derive(Clone, Copy)]
pub enum Hang {
    Top,
    Middle,
}

/// A pen for one or more pictures with the same bounds. It scales coordinates itself, since TeX
/// cannot hold those of a large game.
pub struct Tikz<'a> {
    palette: &'a Palette,
    is_grey: bool,
    bounds: Rect,
    /// TeX's points per unit of the game file.
    scale: f64,
    /// The definition of each style that a picture has used so far, by its name.
    styles: BTreeMap<String, String>,
    /// The commands of the current picture.
    marks: String,
}

impl<'a> Tikz<'a> {
    /// `scale` is in points per unit. In a grey picture, a colour is told by its letter alone.
    pub fn new(palette: &'a Palette, bounds: Rect, scale: f64, is_grey: bool) -> Self {
        Self {
            palette,
            is_grey,
            bounds,
            scale,
            styles: BTreeMap::new(),
            marks: String::new(),
        }
    }

    /// Sets TeX source as a paragraph, which is as wide as the area.
    pub fn paragraph(&mut self, class: &str, area: Rect, hang: Hang, size: f64, tex: &str) {
        let style = format!("cg {class} text");
        let (anchor, y) = match hang {
            Hang::Top => ("north west", area.min.y),
            Hang::Middle => ("west", area.centre().y),
        };
        let definition = format!(
            "anchor={anchor}, inner sep=0pt, align=flush left, text=black, \
             font=\\normalsize\\sffamily"
        );
        self.define_style(&style, definition);

        let scale = size * self.scale / NORMAL_SIZE;
        let width = self.length(area.size().x / scale);
        let at = self.coordinate(Point::new(area.min.x, y));
        self.marks +=
            &format!("\\node[{style}, text width={width}, scale={scale:.3}] at {at} {{{tex}}};\n");
    }

    /// Returns what has been drawn since the last call, as a `tikzpicture`. In a document, the
    /// [`Self::definitions`] must come before it.
    pub fn take_picture(&mut self) -> String {
        let corner = self.coordinate(self.bounds.max);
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
                // TeX wants the digits without the `#`.
                swatch.fill[1..].to_ascii_uppercase()
            };
            out += &format!("\\definecolor{{cgcolour{number}}}{{HTML}}{{{hex}}}%\n");
        }
        if !self.is_grey {
            for (tint, name) in TINTS {
                let hex = tint[1..].to_ascii_uppercase();
                out += &format!("\\definecolor{{{name}}}{{HTML}}{{{hex}}}%\n");
            }
        }
        out += "\\tikzset{cg defaults/.style={\n";
        for (name, definition) in &self.styles {
            out += &format!("  {name}/.style={{{definition}}},\n");
        }
        out + "}}%\n"
    }

    fn coordinate(&self, at: Point) -> String {
        let at = (at - self.bounds.min) * self.scale;
        format!("({:.2},{:.2})", at.x, at.y)
    }

    fn length(&self, length: f64) -> String {
        format!("{:.2}pt", length * self.scale)
    }

    /// A style keeps the definition that it has at its first use.
    fn define_style(&mut self, name: &str, definition: String) {
        self.styles.entry(name.into()).or_insert(definition);
    }

    fn path(&self, segments: &[Segment]) -> String {
        let mut operations = Vec::new();
        let mut current = Point::default();
        for &segment in segments {
            match segment {
                Segment::Move(to) => {
                    operations.push(self.coordinate(to));
                    current = to;
                }
                Segment::Line(to) => {
                    operations.push(format!("-- {}", self.coordinate(to)));
                    current = to;
                }
                Segment::Bend(control, to) => {
                    operations.push(self.bend(current, control, to));
                    current = to;
                }
                Segment::Close => operations.push("-- cycle".into()),
            }
        }
        operations.join(" ")
    }

    /// Writes a quadratic Bézier curve as the equivalent cubic one, since TikZ has only those.
    fn bend(&self, from: Point, control: Point, to: Point) -> String {
        let first = self.coordinate(from + (control - from) * (2.0 / 3.0));
        let second = self.coordinate(to + (control - to) * (2.0 / 3.0));
        let end = self.coordinate(to);
        format!(".. controls {first} and {second} .. {end}")
    }

    /// TikZ's name for a colour that is not one of the game's.
    fn neutral(&self, colour: &str) -> String {
        match TINTS.iter().find(|&&(tint, _)| tint == colour) {
            Some(&(_, name)) if !self.is_grey => name.into(),
            _ => grey(colour),
        }
    }

    /// The options for a shape of this class. The game's colours differ from shape to shape, so
    /// they are options of their own; the rest of the paint goes into the class's style.
    fn paint_options(&mut self, class: &str, paint: Paint) -> Vec<String> {
        let mut options = Vec::new();
        let mut definition = Vec::new();
        for (key, colour) in [("fill", paint.fill), ("draw", paint.stroke)] {
            let Some(colour) = colour else { continue };
            match self.palette.iter().position(|swatch| swatch.fill == colour) {
                Some(_) if self.is_grey && key == "draw" => {
                    definition.push(format!("draw={GREY_LINE}"));
                }
                Some(index) => {
                    options.push(format!("{key}=cgcolour{}", index + 1));
                    if self.is_grey {
                        definition.push(GREY_OUTLINE.into());
                    }
                }
                None => definition.push(format!("{key}={}", self.neutral(colour))),
            }
        }
        if paint.stroke.is_some() {
            definition.push(format!("line width={}", self.length(paint.width)));
        }
        if paint.is_faint {
            definition.push("draw opacity=0.55".into());
        }
        let style = format!("cg {class}");
        self.define_style(&style, definition.join(", "));
        options.push(style);
        options
    }
}

impl Pen for Tikz<'_> {
    fn shape(&mut self, class: &str, shape: Shape, paint: Paint) {
        let mut options = self.paint_options(class, paint);
        let path = match shape {
            Shape::Circle { at, radius } => {
                let centre = self.coordinate(at);
                format!("{centre} circle[radius={}]", self.length(radius))
            }
            Shape::Pill { at, size } => {
                let radius = self.length(PILL_ROUNDING * size.y.min(size.x));
                options.push(format!("rounded corners={radius}"));
                let top_left = self.coordinate(at - size * 0.5);
                let bottom_right = self.coordinate(at + size * 0.5);
                format!("{top_left} rectangle {bottom_right}")
            }
            Shape::Path(segments) => self.path(segments),
        };
        self.marks += &format!("\\path[{}] {path};\n", options.join(", "));
    }

    /// The text is anchored on its baseline, so that letters of different heights line up.
    fn write(&mut self, class: &str, text: Text) {
        // In a grey picture every disc is white, so a white letter would be lost.
        let is_on_white = self.is_grey && class.starts_with("letter");
        let ink = grey(if is_on_white { INK } else { text.fill });
        let bold = if class::is_bold(class) {
            "\\bfseries\\boldmath"
        } else {
            ""
        };
        let style = format!("cg {class} text");
        let definition =
            format!("anchor=base, inner sep=0pt, text={ink}, font=\\normalsize\\sffamily{bold}");
        self.define_style(&style, definition);

        let anchor = match text.anchor {
            Anchor::Start => ", anchor=base west",
            Anchor::Middle => "",
            Anchor::End => ", anchor=base east",
        };
        let baseline = self.coordinate(text.at + Point::new(0.0, BASELINE_DROP * text.size));
        let scale = text.size * self.scale / NORMAL_SIZE;
        let tex = escape(text.content);
        self.marks +=
            &format!("\\node[{style}{anchor}, scale={scale:.3}] at {baseline} {{{tex}}};\n");
    }
}
