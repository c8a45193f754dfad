//! From a file's bytes to text: byte-order marks, UTF-16, Windows-1252 and line ends.

use crate::error::{Error, Result};
use std::borrow::Cow;

/// Windows-1252 from 0x80 to 0x9F; its other bytes are their own code points.
const WINDOWS_1252: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";

/// The text with `\n` line ends, and a note if its encoding had to be guessed.
pub fn decode(bytes: &[u8]) -> Result<(Cow<'_, str>, Option<String>)> {
    let mut note = None;
    let text = match bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            return Err(Error::new("the file is UTF-32; save it as UTF-8"));
        }
        [0xff, 0xfe, ..] | [1..=255, 0, _, 0, ..] => utf_16(bytes, u16::from_le_bytes)?.into(),
        [0xfe, 0xff, ..] | [0, 1..=255, 0, _, ..] => utf_16(bytes, u16::from_be_bytes)?.into(),
        [b'P', b'K', 3, 4, ..] => {
            return Err(Error::new("this is a zip archive or a spreadsheet's own file; save the sheet as CSV"));
        }
        _ => match std::str::from_utf8(bytes) {
            Ok(text) => Cow::Borrowed(text),
            Err(error) => {
                let good = &bytes[..error.valid_up_to()];
                let line = 1 + good.iter().filter(|&&byte| byte == b'\n').count();
                if bytes.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) {
                    return Err(Error::at(
                        format!("line {line}"),
                        "this is not UTF-8, though other parts are; save the file as UTF-8",
                    ));
                }
                note = Some(format!(
                    "line {line} is not UTF-8, so the file was read as Windows-1252; if names look wrong, save it as UTF-8"
                ));
                let special = |byte: u8| WINDOWS_1252.chars().nth(usize::from(byte.checked_sub(0x80)?));
                bytes.iter().map(|&byte| special(byte).unwrap_or(char::from(byte))).collect()
            }
        },
    };
    if text.contains('\0') {
        return Err(Error::new("this is not a text file: it holds NUL bytes"));
    }
    if text.starts_with('\u{feff}') || text.contains('\r') {
        return Ok((text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n").into(), note));
    }
    Ok((text, note))
}

fn utf_16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let (pairs, odd) = bytes.as_chunks::<2>();
    let units: Vec<u16> = pairs.iter().copied().map(unit).collect();
    String::from_utf16(&units)
        .ok()
        .filter(|_| odd.is_empty())
        .ok_or(Error::new("the file is UTF-16, but cut off or damaged"))
}

/// `line 3, column 14` for a byte offset.
pub fn place(text: &str, offset: usize) -> String {
    let before = &text.as_bytes()[..offset.min(text.len())];
    let line_start = before.iter().rposition(|&byte| byte == b'\n').map_or(0, |at| at + 1);
    let line = 1 + before.iter().filter(|&&byte| byte == b'\n').count();
    format!("line {line}, column {}", 1 + before[line_start..].iter().filter(|&&byte| byte & 0xc0 != 0x80).count())
}
