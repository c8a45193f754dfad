//! From a file's bytes to text: byte-order marks, declared and guessed encodings, and line ends.

use super::readers::foreign;
use super::remarks::{Doubt, Remedy};
use crate::display::quote;
use crate::error::{Error, ErrorKind, Result};
use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::borrow::Cow;

const BYTE_ORDER_MARK: char = '\u{feff}';
/// A text is taken to be in a non-Latin script only if at least this many of its non-ASCII bytes
/// are next to another one.
const MIN_BYTES_IN_RUNS: usize = 4;
/// A declaration of the encoding is looked for in this many bytes.
const DECLARATION_WITHIN: usize = 400;

/// A file's content as text.
#[derive(Default)]
pub struct Decoded<'a> {
    /// With `\n` line ends, and without a byte-order mark.
    pub text: Cow<'a, str>,
    /// `Some` if and only if the encoding had to be guessed.
    pub doubt: Option<Doubt>,
}

/// Decodes in the encoding that the user has `chosen`, or else in the one that the bytes suggest.
pub fn decode<'a>(bytes: &'a [u8], chosen: Option<&str>) -> Result<Decoded<'a>> {
    foreign::refuse_binary(bytes)?;
    let known = match chosen {
        Some(name) => Some(named(name)?),
        None => evident(bytes)?,
    };
    if let Some(encoding) = known {
        return Ok(Decoded {
            text: decode_as(encoding, bytes)?,
            doubt: None,
        });
    }
    let guess = Guess::new(bytes)?;
    Ok(Decoded {
        text: decode_as(guess.used, bytes)?,
        doubt: Some(guess.doubt()),
    })
}

fn named(name: &str) -> Result<&'static Encoding> {
    Encoding::for_label_no_replacement(name.as_bytes()).ok_or_else(|| {
        let cause = format!(
            "there is no encoding {}; try a name like utf-8, windows-1251 or shift_jis",
            quote(name)
        );
        Error::of_kind(ErrorKind::UnknownName, cause)
    })
}

fn decode_as<'a>(encoding: &'static Encoding, bytes: &'a [u8]) -> Result<Cow<'a, str>> {
    let Some(text) = encoding.decode_without_bom_handling_and_without_replacement(bytes) else {
        let name = encoding.name();
        return Err(Error::new(format!(
            "the file is not {name}, or is cut off or damaged"
        )));
    };
    if text.contains('\0') {
        let cause = "this is not a text file: it holds NUL bytes";
        return Err(Error::of_kind(ErrorKind::UnknownFormat, cause));
    }
    if !text.starts_with(BYTE_ORDER_MARK) && !text.contains('\r') {
        return Ok(text);
    }
    let unmarked = text.trim_start_matches(BYTE_ORDER_MARK);
    Ok(unmarked.replace("\r\n", "\n").replace('\r', "\n").into())
}

/// The encoding, if the bytes leave no doubt of it.
fn evident(bytes: &[u8]) -> Result<Option<&'static Encoding>> {
    match bytes {
        // The byte-order marks of UTF-32.
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => {
            let cause = "the file is UTF-32; save it as UTF-8";
            return Err(Error::of_kind(ErrorKind::UnknownFormat, cause));
        }
        // The byte-order marks of UTF-16.
        [0xff, 0xfe, ..] => return Ok(Some(UTF_16LE)),
        [0xfe, 0xff, ..] => return Ok(Some(UTF_16BE)),
        // UTF-16 without a mark: the high bytes of the first two characters are zero, as they are
        // for ASCII text.
        [1..=255, 0, _, 0, ..] => return Ok(Some(UTF_16LE)),
        [0, 1..=255, 0, _, ..] => return Ok(Some(UTF_16BE)),
        _ => {}
    }
    if Encoding::utf8_valid_up_to(bytes) == bytes.len() {
        Ok(Some(UTF_8))
    } else {
        Ok(declared(bytes))
    }
}

/// The encoding that an XML declaration or DOT's `charset` names. The bytes are known not to be
/// UTF-8, so a declaration of that is ignored.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let head = String::from_utf8_lossy(&bytes[..bytes.len().min(DECLARATION_WITHIN)]);
    let is_xml = head.trim_start().starts_with("<?xml");
    let key = if is_xml { "encoding" } else { "charset" };
    let (_, after_key) = head.split_once(key)?;
    let value = after_key.trim_start().strip_prefix('=')?;
    let label = value
        .trim_start_matches([' ', '"', '\''])
        .split(|c: char| !c.is_ascii_alphanumeric() && c != '-' && c != '_')
        .next()?;
    let encoding = named(label).ok()?;
    // The declaration was just read as ASCII, so the true encoding must extend ASCII.
    if encoding == UTF_8 || !encoding.is_ascii_compatible() {
        return None;
    }
    Some(encoding)
}

/// The encoding of a file that is not Unicode, and declares nothing.
struct Guess {
    used: &'static Encoding,
    /// The encoding that the detector finds most likely.
    detected: &'static Encoding,
    /// The first line that is not UTF-8.
    line: usize,
}

impl Guess {
    /// Chooses Windows-1252, unless the non-ASCII bytes form whole words, as in a non-Latin script.
    /// A few accented letters are too little evidence to choose among the Latin code pages.
    fn new(bytes: &[u8]) -> Result<Self> {
        let valid_start = &bytes[..Encoding::utf8_valid_up_to(bytes)];
        let line = 1 + valid_start.iter().filter(|&&byte| byte == b'\n').count();

        let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
        detector.feed(bytes, true);
        let detected = detector.guess(None, Utf8Detection::Deny);

        let is_other_script = detected != WINDOWS_1252 && has_non_ascii_words(bytes);
        // Another script is more often valid UTF-8 by chance, so it takes more to call it a mix.
        let is_mix_of_encodings = if is_other_script {
            is_two_thirds_utf8(bytes)
        } else {
            is_one_third_utf8(bytes)
        };
        if is_mix_of_encodings {
            let cause = "this is not UTF-8, though other parts are; save the file as UTF-8";
            return Err(Error::at(format!("line {line}"), cause));
        }
        let used = if is_other_script {
            detected
        } else {
            WINDOWS_1252
        };
        Ok(Self {
            used,
            detected,
            line,
        })
    }

    /// Says which encoding was used, and names the other candidate as its rival if there is one.
    fn doubt(&self) -> Doubt {
        let line = self.line;
        let used = self.used.name().replace("windows", "Windows");
        let mut what = format!("line {line} is not UTF-8, so the file was read as {used}");
        let mut rival = None;
        if self.used != self.detected {
            what += &format!("; its bytes fit {} better", self.detected.name());
            rival = Some(self.detected.name().to_ascii_lowercase());
        } else if self.used != WINDOWS_1252 {
            what += "; its bytes fit Windows-1252 less well";
            rival = Some(WINDOWS_1252.name().to_ascii_lowercase());
        }
        Doubt::with_remedy(what, Remedy::Encoding { rival })
    }
}

/// Whether the non-ASCII bytes seem to form whole words: over two thirds of them are next to
/// another one.
fn has_non_ascii_words(bytes: &[u8]) -> bool {
    let in_runs = count_non_ascii_in_runs(bytes);
    in_runs >= MIN_BYTES_IN_RUNS && 3 * in_runs > 2 * count_non_ascii(bytes)
}

/// Whether at least a third of the non-ASCII bytes are valid UTF-8.
fn is_one_third_utf8(bytes: &[u8]) -> bool {
    3 * count_non_ascii_in_utf8(bytes) >= count_non_ascii(bytes)
}

/// Whether at least two thirds of the non-ASCII bytes are valid UTF-8.
fn is_two_thirds_utf8(bytes: &[u8]) -> bool {
    3 * count_non_ascii_in_utf8(bytes) >= 2 * count_non_ascii(bytes)
}

fn count_non_ascii(bytes: &[u8]) -> usize {
    bytes.iter().filter(|byte| !byte.is_ascii()).count()
}

/// Counts the bytes outside ASCII that stand next to another such byte.
fn count_non_ascii_in_runs(bytes: &[u8]) -> usize {
    let runs = bytes.split(u8::is_ascii).filter(|run| run.len() > 1);
    runs.map(|run| run.len()).sum()
}

/// Counts the bytes outside ASCII that are part of a valid UTF-8 character.
fn count_non_ascii_in_utf8(bytes: &[u8]) -> usize {
    bytes
        .utf8_chunks()
        .map(|chunk| count_non_ascii(chunk.valid().as_bytes()))
        .sum()
}
