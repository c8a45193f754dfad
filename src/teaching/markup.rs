//! The little markup of lessons: `*a new term*`, `$mathematics$` and `{a fact}`.

use crate::display::quote;
use crate::error::{Error, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Plain,
    Term,
    Math,
}

pub type Rich = Vec<(Style, String)>;

pub fn plain(text: impl Into<String>) -> Rich {
    vec![(Style::Plain, text.into())]
}

pub fn is_blank(text: &Rich) -> bool {
    text.iter().all(|(_, piece)| piece.is_empty())
}

/// Facts are filled in after the markup is read, so a node called `*` stays text. A backslash
/// quotes a character.
pub fn render(text: &str, fact: impl Fn(&str) -> Result<String>) -> Result<Rich> {
    let mut pieces = Vec::new();
    let mut style = Style::Plain;
    let mut piece = String::new();
    let mut characters = text.chars();
    while let Some(c) = characters.next() {
        match c {
            '\\' => piece.extend(characters.next()),
            '{' => {
                let rest = characters.as_str();
                let (name, after) = rest.split_once('}').ok_or_else(|| {
                    Error::new(format!("the {{ before {} is not closed", quote(rest)))
                })?;
                piece += &fact(name)?;
                characters = after.chars();
            }
            '*' | '$' => {
                pieces.push((style, std::mem::take(&mut piece)));
                style = match style {
                    Style::Plain if c == '*' => Style::Term,
                    Style::Plain => Style::Math,
                    _ => Style::Plain,
                };
            }
            _ => piece.push(c),
        }
    }
    if style != Style::Plain {
        return Err(Error::new(format!(
            "the * or $ before {} is not closed",
            quote(&piece)
        )));
    }
    pieces.push((style, piece));
    Ok(pieces)
}
