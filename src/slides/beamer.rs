//! A run as a Beamer document, with an overlay for each frame.

use super::Deck;
use crate::drawing::svg;
use crate::drawing::tikz::{self, Tikz, escape};
use crate::error::{Error, Result};
use crate::game::Point;
use std::fmt::Write;

/// In points: what a slide of 16 by 9 leaves between its title and its caption.
const ROOM: Point = Point::new(420.0, 172.0);
/// In points, beside the ten of the caption.
const TYPE: f64 = 6.0;
/// In bytes. TeX holds several copies of a Beamer frame and would run out of memory, so a long run
/// is given several.
const MAX_FRAME: usize = 350_000;
const MAX_PARTS: usize = 900;
/// A longer caption would run off the slide.
const MAX_CAPTION: usize = 420;

const PREAMBLE: &str = "\\documentclass[aspectratio=169,10pt]{beamer}\n\\usepackage{tikz}\n\
                        \\setbeamertemplate{navigation symbols}{}\n\
                        \\setbeamersize{text margin left=5mm, text margin right=5mm}\n";

fn shortened(text: &str, most: usize) -> String {
    escape(&if text.chars().count() > most {
        text.chars().take(most).chain(['…']).collect()
    } else {
        text.to_string()
    })
}

impl Deck<'_> {
    pub fn beamer(&self, frames: &[usize], is_grey: bool) -> Result<String> {
        if self.model.game.n() + self.model.document.edges.len() > MAX_PARTS {
            return Err(Error::new(format!(
                "a slide can hold {MAX_PARTS} nodes and edges before TeX runs out of memory; try SVG"
            )));
        }
        let mut pen = Tikz::new(&self.placement.palette, self.bounds, ROOM, is_grey);
        let mut before = None;
        let overlay = |&frame: &usize| {
            // The first overlay shows the colours on offer, even if they are small.
            let least_type = pen.least_type(if before.is_none() { super::TYPE } else { TYPE });
            self.draw(&mut pen, frame, self.bounds, least_type);
            let caption = shortened(&self.caption(before.replace(frame), frame), MAX_CAPTION);
            let heading = if frame == 0 {
                "At the start.".into()
            } else {
                format!("Step {frame}.")
            };
            let picture = format!("\\makebox[\\linewidth]{{%\n{}}}", pen.take_picture());
            format!("{picture}\\par\\smallskip\n\\small\\textbf{{{heading}}} {caption}\\par")
        };
        let overlays: Vec<String> = frames.iter().map(overlay).collect();
        let longest = overlays.iter().map(String::len).max().unwrap_or(1);
        let mut body = String::new();
        for overlays in overlays.chunks((MAX_FRAME / longest).max(1)) {
            _ = writeln!(
                body,
                "\\begin{{frame}}[t]\n\\frametitle{{{}}}",
                shortened(svg::title(&self.model), 70)
            );
            for (number, overlay) in (1..).zip(overlays) {
                _ = writeln!(body, "\\only<{number}>{{{overlay}}}%");
            }
            body += "\\end{frame}\n";
        }
        let theme = if is_grey {
            "\\usecolortheme{dove}\n"
        } else {
            ""
        };
        Ok(format!(
            "{PREAMBLE}{theme}{}\n{}\\begin{{document}}\n{body}\\end{{document}}\n",
            tikz::ADVICE,
            pen.definitions()
        ))
    }
}
