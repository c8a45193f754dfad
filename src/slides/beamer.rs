//! A run as a Beamer document: a key to the marks, and then an overlay for each frame of the run.
//! To avoid confusion with those frames, Beamer's `frame` environment is called a slide here.

use super::deck::Deck;
use super::key;
use super::prose::shortened;
use super::room::{EM_IN_POINTS, Room};
use super::sheet::Sheet;
use crate::drawing::svg;
use crate::drawing::tikz::{ADVICE, Tikz, escape};
use crate::error::{Error, Result};
use crate::game::Point;

/// In points: what a slide of 16 by 9 leaves under its title.
pub const ROOM: Point = Point::new(426.0, 230.0);
/// The most TeX source in one slide. TeX holds several copies of a slide in memory, so a long run
/// is split over several slides.
const MAX_SLIDE_BYTES: usize = 350_000;
const MAX_NODES_AND_EDGES: usize = 900;
/// The most characters of a title that fit on a slide.
const MAX_TITLE: usize = 70;

const PREAMBLE: &str = r"\documentclass[aspectratio=169,10pt]{beamer}
\usepackage{tikz}
\usecolortheme{dove}
\setbeamertemplate{navigation symbols}{}
\setbeamertemplate{frametitle}{\vskip5pt\strut\insertframetitle\par\vskip-2.5pt}
\setbeamerfont{frametitle}{size=\normalsize, series=\bfseries}
\setbeamersize{text margin left=5mm, text margin right=5mm}
";

impl Deck<'_> {
    /// A whole document that shows these frames.
    pub fn beamer(&self, frames: &[usize], is_grey: bool) -> Result<String> {
        if self.model.game.n() + self.model.document.edges.len() > MAX_NODES_AND_EDGES {
            return Err(Error::too_large(format!(
                "a slide can hold {MAX_NODES_AND_EDGES} nodes and edges before TeX runs out of \
                 memory; try SVG"
            )));
        }
        let room = Room {
            size: ROOM * (1.0 / EM_IN_POINTS),
            has_caption: true,
            is_grey,
        };
        let sheet = Sheet::new(self, room);
        let palette = &self.stage.placement.palette;
        let mut pen = Tikz::new(palette, sheet.bounds, sheet.scale(), is_grey);
        let mut overlays = Vec::new();
        let mut previous = None;
        for &frame in frames {
            sheet.draw(&mut pen, frame, &self.headed_caption(previous, frame));
            overlays.push(centred(&pen.take_picture()));
            previous = Some(frame);
        }

        let title = shortened(svg::title(&self.model), MAX_TITLE);
        let mut slides = slide("How to read the pictures", &self.key(room));
        let longest = overlays.iter().map(String::len).max().unwrap_or(1);
        let overlays_per_slide = (MAX_SLIDE_BYTES / longest).max(1);
        for overlays in overlays.chunks(overlays_per_slide) {
            slides += &slide(&title, &one_at_a_time(overlays));
        }

        let definitions = pen.definitions();
        Ok(format!(
            "{PREAMBLE}{ADVICE}\n{definitions}\\begin{{document}}\n{slides}\\end{{document}}\n"
        ))
    }

    /// The key has a scale of its own, and so its own definitions of the styles.
    fn key(&self, room: Room) -> String {
        let palette = &self.stage.placement.palette;
        let scale = EM_IN_POINTS / key::EM;
        let mut pen = Tikz::new(palette, key::bounds(room), scale, room.is_grey);
        key::draw(&mut pen, self, room);
        let definitions = pen.definitions();
        let picture = centred(&pen.take_picture());
        format!("{definitions}{picture}\n")
    }
}

fn centred(picture: &str) -> String {
    format!("\\makebox[\\linewidth]{{%\n{picture}}}")
}

fn one_at_a_time(overlays: &[String]) -> String {
    let mut body = String::new();
    for (number, overlay) in (1..).zip(overlays) {
        body += &format!("\\only<{number}>{{{overlay}}}%\n");
    }
    body
}

fn slide(title: &str, body: &str) -> String {
    let title = escape(title);
    format!("\\begin{{frame}}\n\\frametitle{{{title}}}\n{body}\\end{{frame}}\n")
}
