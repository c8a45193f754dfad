//! From a file's bytes to text: byte-order marks, declared and guessed encodings, and line ends.

use super::readers::foreign;
use super::remarks::Doubt;
use crate::display::quote;
use crate::error::{Error, Result};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;

pub fn named(name: &str) -> Result<&'static Encoding> {
    let unknown = || {
        Error::new(format!(
            "there is no encoding {}; try a name like utf-8, windows-1251 or shift_jis",
            quote(name)
        ))
    };
    Encoding::for_label_no_replacement(name.as_bytes()).ok_or_else(unknown)
}

/// The text with `\n` line ends, and a doubt if its encoding had to be guessed.
pub fn decode<'a>(bytes: &'a [u8], chosen: Option<&str>) -> Result<(Cow<'a, str>, Option<Doubt>)> {
    foreign::refuse_binary(bytes)?;
    let (encoding, doubt) = match (chosen, bytes) {
        (Some(name), _) => (named(name)?, None),
        (_, [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..]) => {
            return Err(Error::new("the file is UTF-32; save it as UTF-8"));
        }
        (_, [0xff, 0xfe, ..] | [1..=255, 0, _, 0, ..]) => (UTF_16LE, None),
        (_, [0xfe, 0xff, ..] | [0, 1..=255, 0, _, ..]) => (UTF_16BE, None),
        _ if Encoding::utf8_valid_up_to(bytes) == bytes.len() => (UTF_8, None),
        _ => declared(bytes).map_or_else(|| guess(bytes), |encoding| Ok((encoding, None)))?,
    };
    let text = encoding
        .decode_without_bom_handling_and_without_replacement(bytes)
        .ok_or_else(|| {
            Error::new(format!(
                "the file is not {}, or is cut off or damaged",
                encoding.name()
            ))
        })?;
    if text.contains('\0') {
        return Err(Error::new("this is not a text file: it holds NUL bytes"));
    }
    if text.starts_with('\u{feff}') || text.contains('\r') {
        return Ok((
            text.trim_start_matches('\u{feff}')
                .replace("\r\n", "\n")
                .replace('\r', "\n")
                .into(),
            doubt,
        ));
    }
    Ok((text, doubt))
}

/// What an XML declaration or DOT's `charset` says. A claim of Unicode is known to be false by now.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(400)]);
    let (_, rest) = head.split_once(if head.trim_start().starts_with("<?xml") {
        "encoding"
    } else {
        "charset"
    })?;
    let label = rest
        .trim_start()
        .strip_prefix('=')?
        .trim_start_matches([' ', '"', '\'']);
    let encoding = named(
        label
            .split(|c: char| !c.is_ascii_alphanumeric() && c != '-' && c != '_')
            .next()?,
    )
    .ok()?;
    (encoding != UTF_8 && encoding.is_ascii_compatible()).then_some(encoding)
}

/// Windows-1252, unless that makes nonsense. A few accented letters say too little to choose among
/// the Latin code pages.
fn guess(bytes: &[u8]) -> Result<(&'static Encoding, Option<Doubt>)> {
    let line = 1 + bytes[..Encoding::utf8_valid_up_to(bytes)]
        .iter()
        .filter(|&&byte| byte == b'\n')
        .count();
    let high = |bytes: &[u8]| bytes.iter().filter(|byte| !byte.is_ascii()).count();
    let all = high(bytes);
    let sound = bytes
        .utf8_chunks()
        .map(|chunk| high(chunk.valid().as_bytes()))
        .sum::<usize>();
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let best = detector.guess(None, Utf8Detection::Deny);
    let in_runs: usize = bytes
        .split(u8::is_ascii)
        .map(<[u8]>::len)
        .filter(|&length| length > 1)
        .sum();
    let is_nonsense = best != WINDOWS_1252 && in_runs >= 4 && 3 * in_runs > 2 * all;
    if 3 * sound >= if is_nonsense { 2 * all } else { all } {
        let cause = "this is not UTF-8, though other parts are; save the file as UTF-8";
        return Err(Error::at(format!("line {line}"), cause));
    }
    let (used, other) = if is_nonsense {
        (best, "Windows-1252")
    } else {
        (WINDOWS_1252, best.name())
    };
    let doubt = match best == WINDOWS_1252 {
        true => Doubt::new(
            format!("line {line} is not UTF-8, so the file was read as Windows-1252"),
            "--encoding NAME",
        ),
        false => Doubt::new(
            format!(
                "line {line} is not UTF-8, so the file was read as {}; its bytes fit {other} {}",
                used.name().replace("windows", "Windows"),
                if is_nonsense { "less well" } else { "better" }
            ),
            format!("--encoding {}", other.to_ascii_lowercase()),
        ),
    };
    Ok((used, Some(doubt)))
}
