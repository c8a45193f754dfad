//! Parsing XML within limits, and finding things in its elements.

use crate::display::printable;
use crate::error::{Error, Result};
use crate::reading::place::place;
use std::borrow::Cow;

pub use roxmltree::Node as Element;

const MAX_DEPTH: usize = 64;
/// How comments, CDATA, instructions and declarations begin and end. None opens an element.
const OTHER_MARKUP: [(&str, &str); 4] = [
    ("<!--", "-->"),
    ("<![CDATA[", "]]>"),
    ("<?", "?>"),
    ("<!", ">"),
];

/// Refuses deep nesting, and entities, which can expand to any size.
pub fn parse(text: &str) -> Result<roxmltree::Document<'_>> {
    check_depth(text)?;
    // XML allows no blanks before its declaration, but pasted text often has them.
    let trimmed = text.trim_start();
    let text = if trimmed.starts_with("<?xml") {
        trimmed
    } else {
        text
    };
    if let Some(offset) = text.find("<!ENTITY") {
        let cause = "XML entity declarations are not read";
        return Err(Error::at(place(text, offset), cause));
    }
    let options = roxmltree::ParsingOptions {
        allow_dtd: true,
        ..Default::default()
    };
    roxmltree::Document::parse_with_options(text, options).map_err(|error| {
        let place = format!("line {}, column {}", error.pos().row, error.pos().col);
        Error::at(place, printable(&format!("this is not valid XML: {error}")))
    })
}

/// The XML parser recurses, so depth is checked before it runs. Markup that never ends is left for
/// the parser to refuse.
fn check_depth(text: &str) -> Result<()> {
    let mut depth = 0usize;
    let mut rest = text;
    while let Some(start) = rest.find('<') {
        rest = &rest[start..];
        let Some(markup) = Markup::at_start_of(rest) else {
            break;
        };
        match markup.kind {
            MarkupKind::StartTag => depth += 1,
            MarkupKind::EndTag => depth = depth.saturating_sub(1),
            MarkupKind::Other => {}
        }
        if depth > MAX_DEPTH {
            let cause = format!("the XML is nested more than {MAX_DEPTH} deep");
            let offset = text.len() - rest.len();
            return Err(Error::too_large(cause).within(place(text, offset)));
        }
        // The closing mark is left in `rest`. It holds no `<`, so the next search passes over it.
        rest = &rest[markup.length..];
    }
    Ok(())
}

/// Something in angle brackets.
struct Markup {
    kind: MarkupKind,
    /// The number of bytes before its closing mark.
    length: usize,
}

enum MarkupKind {
    StartTag,
    EndTag,
    /// An empty element, or one of [`OTHER_MARKUP`].
    Other,
}

impl Markup {
    /// `None` if it never ends.
    fn at_start_of(text: &str) -> Option<Self> {
        if let Some((_, close)) = OTHER_MARKUP.iter().find(|(open, _)| text.starts_with(open)) {
            return Some(Self {
                kind: MarkupKind::Other,
                length: text.find(close)?,
            });
        }
        if text.starts_with("</") {
            return Some(Self {
                kind: MarkupKind::EndTag,
                length: text.find('>')?,
            });
        }
        let length = end_of_tag(text)?;
        let kind = if text[..length].ends_with('/') {
            MarkupKind::Other
        } else {
            MarkupKind::StartTag
        };
        Some(Self { kind, length })
    }
}

/// The offset of the first `>` outside the quotes of attributes.
fn end_of_tag(text: &str) -> Option<usize> {
    let mut open_quote = None;
    for (offset, c) in text.char_indices() {
        if open_quote.is_some() {
            if open_quote == Some(c) {
                open_quote = None;
            }
        } else if c == '"' || c == '\'' {
            open_quote = Some(c);
        } else if c == '>' {
            return Some(offset);
        }
    }
    None
}

/// An element's name without its namespace.
pub fn tag<'i>(element: Element<'_, 'i>) -> &'i str {
    element.tag_name().name()
}

/// The children of an element that have this name.
pub fn children<'a, 'i>(
    element: Element<'a, 'i>,
    name: &'static str,
) -> impl Iterator<Item = Element<'a, 'i>> {
    element.children().filter(move |&child| tag(child) == name)
}

/// The value of an XML attribute that the element must have.
pub fn required<'a>(element: Element<'a, '_>, attribute: &str) -> Result<&'a str> {
    element
        .attribute(attribute)
        .ok_or_else(|| Error::new(format!("this <{}> has no {attribute}", tag(element))))
}

/// An element's own text, which comments and CDATA may have broken into pieces.
pub fn content<'a>(element: Element<'a, '_>) -> Cow<'a, str> {
    let pieces: Vec<&str> = element
        .children()
        .filter(Element::is_text)
        .filter_map(|piece| piece.text())
        .collect();
    if let [only] = pieces[..] {
        only.into()
    } else {
        pieces.concat().into()
    }
}

/// Adds the line and column where the element begins to an error.
pub fn locate(error: Error, element: Element) -> Error {
    let text = element.document().input_text();
    error.within(place(text, element.range().start))
}
