//! Numbers, and the user's own text, as they stand in a sentence.

/// The most characters of the user's text that a message quotes.
const MAX_QUOTED: usize = 60;

/// The user's text in quotes, cut short and with control characters spelt out, for a message.
pub fn quote(text: &str) -> String {
    let head: String = text.chars().take(MAX_QUOTED).collect();
    let ellipsis = if head.len() < text.len() { "…" } else { "" };
    format!("\"{}{ellipsis}\"", printable(&head))
}

/// The user's text with control characters spelt out, so that a terminal shows them and does not
/// obey them.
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

/// `1 node`, `1,200 nodes`.
pub fn count(number: usize, noun: &str) -> String {
    with_noun(number as u128, noun)
}

/// `1 step`, `1,200 steps`: for a bound on a path, which can pass a `usize`.
pub fn steps(number: u128) -> String {
    with_noun(number, "step")
}

fn with_noun(number: u128, noun: &str) -> String {
    let plural = if number == 1 { "" } else { "s" };
    format!("{} {noun}{plural}", thousands(number))
}

/// `1,125`.
pub fn thousands(number: u128) -> String {
    if number < 1000 {
        number.to_string()
    } else {
        format!("{},{:03}", thousands(number / 1000), number % 1000)
    }
}
