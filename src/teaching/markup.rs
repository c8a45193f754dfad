//! The markup of lessons: `*a new term*`, `$mathematics$`, `{a fact}`, and a mark between
//! backticks.

use super::marks;
use crate::display::quote;
use crate::error::{Error, Result};
use std::mem;

/// The style in which a piece of text is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Plain,
    /// A term that is being introduced.
    Term,
    Math,
    /// A grade or a `!`, which is shown as a badge.
    Mark,
}

/// A text in pieces, each with its style. Pieces may be empty.
pub type Rich = Vec<(Style, String)>;

/// The text as it stands, without reading any markup in it.
pub fn plain(text: impl Into<String>) -> Rich {
    vec![(Style::Plain, text.into())]
}

/// A sentence that the program has written, with its grades as badges.
pub fn prose(text: &str) -> Rich {
    let mut pieces = Vec::new();
    let mut end_of_last_mark = 0;
    for range in marks::find(text) {
        pieces.push((Style::Plain, text[end_of_last_mark..range.start].into()));
        end_of_last_mark = range.end;
        pieces.push((Style::Mark, text[range].into()));
    }
    pieces.push((Style::Plain, text[end_of_last_mark..].into()));
    pieces
}

pub fn is_blank(text: &Rich) -> bool {
    text.iter().all(|(_, piece)| piece.is_empty())
}

/// Reads the markup, and replaces each `{fact}` with its value. A backslash escapes a character.
///
/// Values are not read as markup, so a node called `*` stays text.
pub fn render(text: &str, value_of: impl Fn(&str) -> Result<String>) -> Result<Rich> {
    let mut pieces = Vec::new();
    let mut style = Style::Plain;
    let mut piece = String::new();
    let mut characters = text.chars();
    while let Some(character) = characters.next() {
        match character {
            '\\' => {
                if let Some(quoted) = characters.next() {
                    piece.push(quoted);
                }
            }
            '{' => {
                let rest = characters.as_str();
                let Some((fact, after)) = rest.split_once('}') else {
                    return Err(not_closed("{", rest));
                };
                piece += &value_of(fact)?;
                characters = after.chars();
            }
            '`' => match characters.as_str().split_once('`') {
                Some((mark, after)) if marks::spoken_name(mark).is_some() => {
                    pieces.push((style, mem::take(&mut piece)));
                    pieces.push((Style::Mark, mark.replace('-', "−")));
                    characters = after.chars();
                }
                _ => piece.push(character),
            },
            '*' | '$' => {
                pieces.push((style, mem::take(&mut piece)));
                style = style_after(style, character);
            }
            _ => piece.push(character),
        }
    }
    if style != Style::Plain {
        return Err(not_closed("* or $", &piece));
    }
    pieces.push((style, piece));
    Ok(pieces)
}

/// Styles do not nest: either delimiter ends the one that is open.
fn style_after(current: Style, delimiter: char) -> Style {
    if current != Style::Plain {
        Style::Plain
    } else if delimiter == '*' {
        Style::Term
    } else {
        Style::Math
    }
}

fn not_closed(delimiter: &str, following: &str) -> Error {
    let following = quote(following);
    Error::new(format!("the {delimiter} before {following} is not closed"))
}
