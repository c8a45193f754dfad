//! Taking apart lists and dictionaries in brackets, as programs print them.

pub const OPENERS: [char; 3] = ['(', '[', '{'];
pub const CLOSERS: [char; 3] = [')', ']', '}'];
pub const QUOTES: [char; 2] = ['\'', '"'];

/// The parts between those separators that are outside quotes and brackets, trimmed, without empty
/// ones.
pub fn split_outside_brackets(text: &str, is_separator: fn(char) -> bool) -> Vec<&str> {
    let mut parts = Vec::new();
    let mut start = 0;
    let mut depth: isize = 0;
    let mut open_quote = None;
    for (offset, c) in text.char_indices() {
        if open_quote.is_some() {
            if open_quote == Some(c) {
                open_quote = None;
            }
        } else if QUOTES.contains(&c) {
            open_quote = Some(c);
        } else if OPENERS.contains(&c) {
            depth += 1;
        } else if CLOSERS.contains(&c) {
            depth -= 1;
        } else if depth == 0 && is_separator(c) {
            parts.push(text[start..offset].trim());
            start = offset + c.len_utf8();
        }
    }
    parts.push(text[start..].trim());
    parts.retain(|part| !part.is_empty());
    parts
}

/// The text without the white space and the quotes round it.
pub fn unquoted(text: &str) -> &str {
    text.trim().trim_matches(QUOTES)
}

/// What is inside the brackets round all of the text; the text itself if it has none.
pub fn unbracketed(text: &str) -> &str {
    text.trim()
        .strip_prefix(OPENERS)
        .and_then(|rest| rest.strip_suffix(CLOSERS))
        .unwrap_or(text)
}

/// The keys and values of a dictionary like `{'weight': 2, 'label': 'a, b'}`.
pub fn python_entries(dictionary: &str) -> Vec<(&str, String)> {
    split_outside_brackets(unbracketed(dictionary), |c| c == ',')
        .into_iter()
        .filter_map(|entry| entry.split_once(':'))
        .map(|(key, value)| (unquoted(key), python_value(value)))
        .collect()
}

/// A value as plain text: `Fraction(1, 3)` becomes `1/3`, and `np.float64(0.5)` becomes `0.5`.
fn python_value(value: &str) -> String {
    if let Some(call) = value.trim().strip_suffix(')')
        && let Some((_, arguments)) = call.split_once('(')
    {
        unquoted(arguments).replace(", ", "/")
    } else {
        unquoted(value).to_string()
    }
}
