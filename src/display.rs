//! Numbers, and the user's own text, as they stand in a sentence.

/// The user's text in quotes, cut short and with control characters spelt out, for a message.
pub fn quote(text: &str) -> String {
    let head: String = text.chars().take(60).collect();
    format!(
        "\"{}{}\"",
        printable(&head),
        if head.len() < text.len() { "…" } else { "" }
    )
}

/// The user's text with control characters spelt out, so that a terminal shows them and does not
/// obey them.
pub fn printable(text: &str) -> String {
    let mut shown = String::new();
    for c in text.chars() {
        if c.is_control() {
            shown.extend(c.escape_default())
        } else {
            shown.push(c)
        }
    }
    shown
}

/// `1 node`, `1,200 nodes`.
pub fn count(number: usize, noun: &str) -> String {
    format!(
        "{} {noun}{}",
        thousands(number as u128),
        if number == 1 { "" } else { "s" }
    )
}

/// The same for a bound on a path, which can pass a `usize`.
pub fn steps(number: u128) -> String {
    format!(
        "{} step{}",
        thousands(number),
        if number == 1 { "" } else { "s" }
    )
}

/// `1,125`.
pub fn thousands(number: u128) -> String {
    match number {
        0..1000 => number.to_string(),
        _ => format!("{},{:03}", thousands(number / 1000), number % 1000),
    }
}
