//! A run as a Beamer document, with an overlay for each of its frames. To keep the two apart, what
//! Beamer calls a frame is a slide here.

use super::deck::{DETAILED_TYPE, Deck};
use crate::drawing::svg;
use crate::drawing::tikz::{ADVICE, Tikz, escape};
use crate::error::{Error, Result};
use crate::game::Point;

/// In points: what a slide of 16 by 9 leaves between its title and its caption.
const ROOM: Point = Point::new(420.0, 172.0);
/// In points: the smallest type that can be read beside the ten of the caption.
const READABLE_TYPE: f64 = 6.0;
/// TeX holds several copies of a slide and would run out of memory, so a long run is given several.
const MAX_SLIDE_BYTES: usize = 350_000;
const MAX_NODES_AND_EDGES: usize = 900;
/// In characters. Anything longer would run off the slide.
const MAX_TITLE: usize = 70;
const MAX_CAPTION: usize = 420;

const PREAMBLE: &str = r"\documentclass[aspectratio=169,10pt]{beamer}
\usepackage{tikz}
\setbeamertemplate{navigation symbols}{}
\setbeamersize{text margin left=5mm, text margin right=5mm}
";
const GREY_THEME: &str = "\\usecolortheme{dove}\n";

impl Deck<'_> {
    /// A whole document that shows these frames.
    pub fn beamer(&self, frames: &[usize], is_grey: bool) -> Result<String> {
        if self.model.game.n() + self.model.document.edges.len() > MAX_NODES_AND_EDGES {
            return Err(Error::too_large(format!(
                "a slide can hold {MAX_NODES_AND_EDGES} nodes and edges before TeX runs out of \
                 memory; try SVG"
            )));
        }
        let mut pen = Tikz::new(&self.placement.palette, self.bounds, ROOM, is_grey);
        let mut overlays = Vec::new();
        let mut previous = None;
        for &frame in frames {
            overlays.push(self.overlay(&mut pen, previous, frame));
            previous = Some(frame);
        }

        let title = shortened(svg::title(&self.model), MAX_TITLE);
        let longest = overlays.iter().map(String::len).max().unwrap_or(1);
        let overlays_per_slide = (MAX_SLIDE_BYTES / longest).max(1);
        let slides: String = overlays
            .chunks(overlays_per_slide)
            .map(|overlays| slide(&title, overlays))
            .collect();

        let theme = if is_grey { GREY_THEME } else { "" };
        let definitions = pen.definitions();
        Ok(format!(
            "{PREAMBLE}{theme}{ADVICE}\n{definitions}\
             \\begin{{document}}\n{slides}\\end{{document}}\n"
        ))
    }

    /// The picture of a frame, with its caption. `previous` is the frame of the overlay before.
    fn overlay(&self, pen: &mut Tikz, previous: Option<usize>, frame: usize) -> String {
        // The first overlay shows the colours on offer, even if they are small.
        let points = if previous.is_none() {
            DETAILED_TYPE
        } else {
            READABLE_TYPE
        };
        let min_font = pen.min_font(points);
        self.draw(pen, frame, self.bounds, min_font);
        let picture = pen.take_picture();

        let heading = if frame == 0 {
            "At the start.".into()
        } else {
            format!("Step {frame}.")
        };
        let caption = escape(&shortened(&self.caption(previous, frame), MAX_CAPTION));
        format!(
            "\\makebox[\\linewidth]{{%\n{picture}}}\\par\\smallskip\n\
             \\small\\textbf{{{heading}}} {caption}\\par"
        )
    }
}

fn slide(title: &str, overlays: &[String]) -> String {
    let mut slide = format!("\\begin{{frame}}[t]\n\\frametitle{{{}}}\n", escape(title));
    for (number, overlay) in (1..).zip(overlays) {
        slide += &format!("\\only<{number}>{{{overlay}}}%\n");
    }
    slide + "\\end{frame}\n"
}

/// The text, with an ellipsis in place of all after so many characters.
fn shortened(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
