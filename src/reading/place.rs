//! Turns a byte offset into the line and column that an error message shows.

/// `line 3, column 14` for a byte offset. Both count from 1, and the column counts characters.
pub fn place(text: &str, offset: usize) -> String {
    let before = &text.as_bytes()[..offset.min(text.len())];
    let mut line = 1;
    let mut column = 1;
    for &byte in before {
        if byte == b'\n' {
            line += 1;
            column = 1;
        } else if !is_utf8_continuation(byte) {
            column += 1;
        }
    }
    format!("line {line}, column {column}")
}

fn is_utf8_continuation(byte: u8) -> bool {
    byte & 0b1100_0000 == 0b1000_0000
}
