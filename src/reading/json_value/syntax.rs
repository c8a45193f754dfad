//! Work on the text of JSON that serde does not do: accepting Python's extra numbers, limiting the
//! depth, and explaining syntax errors.

use crate::error::{Error, Result};
use crate::reading::place::place;
use std::borrow::Cow;

/// The deepest nesting of lists and objects that is read.
const MAX_DEPTH: usize = 64;
/// The numbers that Python writes and JSON lacks.
const NON_FINITE: [&str; 3] = ["NaN", "Infinity", "-Infinity"];

/// Puts quotes around Python's `NaN` and `Infinity`, which JSON lacks. As strings they are refused
/// only where a number is needed.
pub fn quote_non_finite(text: &str) -> Cow<'_, str> {
    if !text.contains("NaN") && !text.contains("Infinity") {
        return text.into();
    }
    let mut mended = String::new();
    let mut rest = text;
    let mut in_string = false;
    loop {
        if !in_string && let Some(word) = NON_FINITE.iter().find(|&word| rest.starts_with(word)) {
            mended.extend(["\"", word, "\""]);
            rest = &rest[word.len()..];
            continue;
        }
        let mut chars = rest.chars();
        let Some(next) = chars.next() else {
            return mended.into();
        };
        mended.push(next);
        if next == '"' {
            in_string = !in_string;
        } else if next == '\\'
            && let Some(escaped) = chars.next()
        {
            mended.push(escaped);
        }
        rest = chars.as_str();
    }
}

/// Refuses deep nesting at the start, so that no later recursion can overflow the stack.
pub fn check_depth(text: &str) -> Result<()> {
    let mut depth = 0usize;
    let mut in_string = false;
    let mut is_escaped = false;
    for (offset, byte) in text.bytes().enumerate() {
        if is_escaped {
            is_escaped = false;
            continue;
        }
        match byte {
            b'"' => in_string = !in_string,
            b'\\' if in_string => is_escaped = true,
            b'[' | b'{' if !in_string => {
                if depth == MAX_DEPTH {
                    let cause = format!("the JSON is nested more than {MAX_DEPTH} deep");
                    return Err(Error::too_large(cause).within(place(text, offset)));
                }
                depth += 1;
            }
            b']' | b'}' if !in_string => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    Ok(())
}

/// Serde's complaint about `text`, or the likely mistake behind it.
pub fn explain_syntax_error(text: &str, error: &serde_json::Error) -> String {
    let message = error.to_string();
    let complaint = message.split(" at line ").next().unwrap_or_default();
    if error.is_eof() {
        "the JSON ends too early; is the file cut off?".into()
    } else if complaint == "key must be a string" {
        "this is not valid JSON: expected a key in quotes; is there a comma too many?".into()
    } else if text.trim_start().starts_with(['/', '#']) {
        "JSON cannot hold comments".into()
    } else {
        format!("this is not valid JSON: {complaint}")
    }
}
