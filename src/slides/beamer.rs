//! A run as a Beamer document, with an overlay for each frame.

use super::Deck;
use crate::drawing::pen::LeastType;
use crate::drawing::svg;
use crate::drawing::tikz::{self, Tikz, escape};
use crate::game::Point;
use std::fmt::Write;

/// In points: what a slide of 16 by 9 leaves between its title and its caption.
const ROOM: Point = Point::new(420.0, 172.0);
/// TeX reads a whole Beamer frame again for each of its overlays, so a long run is given several.
const MAX_OVERLAYS: usize = 40;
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
    pub fn beamer(&self, frames: &[usize], is_grey: bool) -> String {
        let mut pen = Tikz::new(&self.placement.palette, self.bounds, ROOM, is_grey);
        let (mut body, mut before) = (String::new(), None);
        for frames in frames.chunks(MAX_OVERLAYS) {
            _ = writeln!(body, "\\begin{{frame}}[t]\n\\frametitle{{{}}}", shortened(svg::title(&self.model), 70));
            for (overlay, &frame) in (1..).zip(frames) {
                self.draw(&mut pen, frame, self.bounds, LeastType::default());
                let caption = shortened(&self.caption(before.replace(frame), frame), MAX_CAPTION);
                let heading = if frame == 0 { "At the start.".into() } else { format!("Step {frame}.") };
                _ = writeln!(
                    body,
                    "\\only<{overlay}>{{\\makebox[\\linewidth]{{%\n{}}}\\par\\smallskip\n\\small\\textbf{{{heading}}} {caption}\\par}}%",
                    pen.take_picture()
                );
            }
            body += "\\end{frame}\n";
        }
        let theme = if is_grey { "\\usecolortheme{dove}\n" } else { "" };
        format!(
            "{PREAMBLE}{theme}{}\n{}\\begin{{document}}\n{body}\\end{{document}}\n",
            tikz::ADVICE,
            pen.definitions()
        )
    }
}
