//! A run as a Beamer document, with an overlay for each frame of the run. To avoid confusion with
//! those frames, Beamer's `frame` environment is called a slide here.

use super::deck::{DETAILED_FONT, Deck};
use crate::drawing::svg;
use crate::drawing::tikz::{ADVICE, Tikz, escape};
use crate::error::{Error, Result};
use crate::game::Point;

/// In points: what a slide of 16 by 9 leaves between its title and its caption.
const ROOM: Point = Point::new(420.0, 172.0);
/// In points: the smallest font size that can be read beside the 10 pt text of the document.
const READABLE_FONT: f64 = 6.0;
/// The most TeX source in one slide. TeX holds several copies of a slide in memory, so a long run
/// is split over several slides.
const MAX_SLIDE_BYTES: usize = 350_000;
const MAX_NODES_AND_EDGES: usize = 900;
/// The most characters of a title that fit on a slide.
const MAX_TITLE: usize = 70;
/// The most characters of a caption that fit on a slide.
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
            DETAILED_FONT
        } else {
            READABLE_FONT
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

/// The text, cut off with an ellipsis if it has more than `most` characters.
fn shortened(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.into(),
    }
}
