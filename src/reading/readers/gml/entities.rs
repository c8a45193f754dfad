//! HTML's character entities, which GML has in its strings, and DOT and Mermaid in their labels.

use std::borrow::Cow;

/// Replaces entities like `&quot;` and `&#233;` by their characters. Unknown ones stay as they are.
pub fn unescape(text: &str) -> Cow<'_, str> {
    let Some((before, rest)) = text.split_once('&') else {
        return text.into();
    };
    let mut plain = before.to_string();
    for part in rest.split('&') {
        if let Some((name, after)) = part.split_once(';')
            && let Some(character) = character(name)
        {
            plain.push(character);
            plain.push_str(after);
        } else {
            plain.push('&');
            plain.push_str(part);
        }
    }
    plain.into()
}

/// The character that `&name;` stands for.
fn character(name: &str) -> Option<char> {
    if let Some(hexadecimal) = name.strip_prefix("#x") {
        return char::from_u32(u32::from_str_radix(hexadecimal, 16).ok()?);
    }
    if let Some(decimal) = name.strip_prefix('#') {
        return char::from_u32(decimal.parse().ok()?);
    }
    match name {
        "quot" => Some('"'),
        "amp" => Some('&'),
        "lt" => Some('<'),
        "gt" => Some('>'),
        "apos" => Some('\''),
        "nbsp" => Some(' '),
        _ => None,
    }
}
