//! Turns a label with markup into plain text.

use crate::reading::readers::gml::unescape;

/// Graphviz's line breaks: centred, to the left and to the right.
const LINE_BREAKS: [&str; 3] = ["\\n", "\\l", "\\r"];

/// A label as Graphviz would show it, on one line and without its markup. `\N` stands for the `id`.
pub fn plain_label(label: &str, id: &str) -> String {
    let mut text = without_tags(label).replace("\\N", id);
    for line_break in LINE_BREAKS {
        text = text.replace(line_break, " ");
    }
    let text = unescape(&text);
    let words: Vec<&str> = text.split_whitespace().collect();
    words.join(" ")
}

/// Puts a space in the place of each `<tag>`.
fn without_tags(label: &str) -> String {
    let mut parts = label.split('<');
    let mut text = parts.next().unwrap_or_default().to_string();
    for part in parts {
        match part.split_once('>') {
            Some((_, after_tag)) => text.extend([" ", after_tag]),
            None => text.extend(["<", part]),
        }
    }
    text
}
