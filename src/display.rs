//! Formatting numbers and the user's own text for use in messages.

/// The most characters of the user's text that a message quotes.
const MAX_QUOTED: usize = 60;

/// The user's text in quotes for a message, truncated and with control characters escaped.
pub fn quote(text: &str) -> String {
    let head: String = text.chars().take(MAX_QUOTED).collect();
    let ellipsis = if head.len() < text.len() { "…" } else { "" };
    format!("\"{}{ellipsis}\"", printable(&head))
}

/// The user's text with control characters escaped, so that a terminal shows them and does not obey
/// them.
pub fn printable(text: &str) -> String {
    let mut shown = String::new();
    for c in text.chars() {
        if c.is_control() {
            shown.extend(c.escape_default());
        } else {
            shown.push(c);
        }
    }
    shown
}

/// A number with its noun, such as `1 node` or `1,200 nodes`.
pub fn count(number: usize, noun: &str) -> String {
    with_noun(number as u128, noun)
}

/// A number of steps, such as `1,200 steps`. It takes a `u128` because a bound on the length of a
/// path can exceed a `usize`.
pub fn steps(number: u128) -> String {
    with_noun(number, "step")
}

fn with_noun(number: u128, noun: &str) -> String {
    let plural = if number == 1 { "" } else { "s" };
    format!("{} {noun}{plural}", thousands(number))
}

/// The number with thousands separators, such as `1,125`.
pub fn thousands(number: u128) -> String {
    if number < 1000 {
        number.to_string()
    } else {
        format!("{},{:03}", thousands(number / 1000), number % 1000)
    }
}
