//! Setting a caption in its area. TeX breaks its own lines; for SVG they are broken here.

use super::caption::Caption;
use crate::drawing::pen::{Anchor, FAINT, INK, Pen, Text};
use crate::drawing::tikz::{Hang, Tikz, escape};
use crate::drawing::{Rect, class, text_width};
use crate::game::Point;

/// The class of a caption's text.
const CAPTION: &str = "caption";
/// The font size of a caption, in ems of its sheet.
const FONT_SIZE: f64 = 1.06;

// These are in ems of the caption.
const LINE_HEIGHT: f64 = 1.2;
const HEADING_SIZE: f64 = 1.2;
/// The room for a heading that has its own line.
const HEADING_HEIGHT: f64 = 1.9;
/// The average width of a character, with what is lost at the ends of lines.
const CHARACTER_WIDTH: f64 = 0.5;

/// The room for a caption.
#[derive(Clone, Copy)]
pub struct TextArea {
    pub rect: Rect,
    /// The em of the sheet.
    pub em: f64,
    /// Whether the heading begins the first line, to save height.
    pub is_run_in: bool,
}

impl TextArea {
    /// In ems of the sheet: the height that a caption needs at this width, with its heading run in.
    pub fn height_for(width: f64) -> f64 {
        /// The heading and text of a long caption.
        const CHARACTERS: f64 = 300.0;
        let lines = (CHARACTERS * CHARACTER_WIDTH * FONT_SIZE / width).ceil();
        lines * LINE_HEIGHT * FONT_SIZE
    }

    fn font_size(self) -> f64 {
        FONT_SIZE * self.em
    }

    /// The caption without its aside if that does not fit, and cut short if it is still too long.
    fn fitted(self, caption: &Caption) -> Caption {
        /// Keeps a height of a whole number of lines from being rounded down.
        const SLACK: f64 = 0.1;

        let mut size = self.rect.size() * (1.0 / self.font_size());
        let mut taken = 0;
        if self.is_run_in {
            taken = printed_length(&caption.heading);
        } else {
            size.y -= HEADING_HEIGHT;
        }
        let lines = (size.y / LINE_HEIGHT + SLACK) as usize;
        let per_line = (size.x / CHARACTER_WIDTH) as usize;
        let most = (lines * per_line).saturating_sub(taken);

        // An aside begins a paragraph, which can cost more than a line.
        let paragraph_break = if self.is_run_in { 1 } else { per_line * 3 / 2 };
        let left = most.saturating_sub(printed_length(&caption.text) + paragraph_break);
        Caption {
            heading: caption.heading.clone(),
            text: shortened(&caption.text, most),
            aside: caption
                .aside
                .clone()
                .filter(|it| printed_length(it) <= left),
        }
    }
}

/// A pen that can set a caption.
pub trait Prose: Pen {
    fn caption(&mut self, caption: &Caption, area: TextArea);
}

impl Prose for Tikz<'_> {
    fn caption(&mut self, caption: &Caption, area: TextArea) {
        let caption = area.fitted(caption);
        let heading = escape(&caption.heading);
        let (mut tex, separator) = if area.is_run_in {
            (format!("{{\\bfseries\\boldmath {heading}.}}"), " ")
        } else {
            let heading = format!("{{\\large\\bfseries\\boldmath {heading}}}");
            (heading, "\\\\[5pt] ")
        };
        tex += separator;
        tex += &tied(&caption.text);
        if let Some(aside) = &caption.aside {
            tex += &format!("{separator}\\textcolor{{black!60}}{{{}}}", tied(aside));
        }
        self.paragraph(CAPTION, area.rect, Hang::Top, area.font_size(), &tex);
    }
}

/// The text as TeX, in which no line breaks before the number of a cycle or a node, or at a change.
fn tied(text: &str) -> String {
    let mut tex = escape(text);
    for word in ["Cycle", "cycle", "Node", "node", "to"] {
        for digit in '0'..='9' {
            tex = tex.replace(&format!("{word} {digit}"), &format!("{word}~{digit}"));
        }
    }
    tex.replace(" $\\to$ ", "~$\\to$~")
}

impl Prose for String {
    /// A long text is set a little smaller. The aside is left out if there is no room for it.
    fn caption(&mut self, caption: &Caption, area: TextArea) {
        /// The fonts of a browser need more room between lines than TeX's.
        const LEADING: f64 = 1.35;
        const PARAGRAPH_GAP: f64 = 0.5;
        const SHRINKING: f64 = 0.95;
        const MIN_SIZE: f64 = 0.6;

        let mut size = area.font_size();
        let mut line = Text {
            content: &caption.heading,
            at: area.rect.min + Point::new(0.0, size / 2.0),
            anchor: Anchor::Start,
            size: HEADING_SIZE * size,
            fill: INK,
        };
        self.write(class::STRONG, line);
        line.at.y += HEADING_HEIGHT * size;

        let width = area.rect.size().x;
        let fits = |text: &str, top: f64, size: f64| {
            let lines = broken_into_lines(text, width, size).len();
            top + lines as f64 * LEADING * size <= area.rect.max.y
        };
        while !fits(&caption.text, line.at.y, size) && size > MIN_SIZE * area.em {
            size *= SHRINKING;
        }
        line.size = size;
        for content in &broken_into_lines(&caption.text, width, size) {
            self.write(CAPTION, Text { content, ..line });
            line.at.y += LEADING * size;
        }

        line.at.y += PARAGRAPH_GAP * size;
        line.fill = FAINT;
        if let Some(aside) = &caption.aside
            && fits(aside, line.at.y, size)
        {
            for content in &broken_into_lines(aside, width, size) {
                self.write(class::FAINT, Text { content, ..line });
                line.at.y += LEADING * size;
            }
        }
    }
}

fn broken_into_lines(text: &str, width: f64, size: f64) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        if let Some(line) = lines.last_mut()
            && text_width(&format!("{line} {word}"), size) <= width
        {
            line.push(' ');
            line.push_str(word);
        } else {
            lines.push(word.into());
        }
    }
    lines
}

/// How many characters TeX prints for one: it spells out the code point of any that it lacks.
fn printed_width(c: char) -> usize {
    let tex = escape(&c.to_string());
    if tex.starts_with("[U+") { tex.len() } else { 1 }
}

fn printed_length(text: &str) -> usize {
    text.chars().map(printed_width).sum()
}

/// The text, cut off with an ellipsis if it prints as more than `most` characters.
pub fn shortened(text: &str, most: usize) -> String {
    let mut length = 0;
    for (end, c) in text.char_indices() {
        length += printed_width(c);
        if length > most {
            return format!("{}…", &text[..end]);
        }
    }
    text.into()
}
