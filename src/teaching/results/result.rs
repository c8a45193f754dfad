//! A student's result is a string without spaces: `cg1:NAME:SHEET:ANSWERS:CHECKSUM`, with `/`
//! between the answers.
//!
//! It holds no score. The checksum finds a result that was cut off or mistyped. Anyone can compute
//! it, so it is no proof against cheating.

use crate::teaching::sheet::Sheet;

/// What every result begins with.
pub const PREFIX: &str = "cg1:";

/// Stands in a result for an exercise that has no answer.
const UNANSWERED: &str = "x";

/// A decoded result.
pub struct Submission<'a> {
    pub name: String,
    pub sheet: Sheet,
    /// Per exercise, the encoded answer if there is one.
    pub answers: Vec<Option<&'a str>>,
}

/// Encodes a result. `answers` has, for each exercise, the encoded answer if there is one.
pub fn encode_result(name: &str, sheet: &Sheet, answers: &[Option<String>]) -> String {
    let name_parts: Vec<&str> = name
        .split(|c: char| c.is_whitespace() || c.is_control() || c == ':')
        .filter(|part| !part.is_empty())
        .collect();
    let name = name_parts.join("_");
    let answers: Vec<&str> = answers
        .iter()
        .map(|answer| answer.as_deref().unwrap_or(UNANSWERED))
        .collect();
    let body = format!("{name}:{}:{}", sheet.code(), answers.join("/"));
    format!("{PREFIX}{body}:{}", checksum(&body))
}

/// Reads what follows the prefix. `None` if it is cut off or changed.
///
/// Anything may come after the checksum, such as the full stop of a sentence.
pub fn decode_result(word: &str) -> Option<Submission<'_>> {
    let fields: Vec<&str> = word.splitn(4, ':').collect();
    let [name, code, answers, rest] = fields[..] else {
        return None;
    };
    let body = format!("{name}:{code}:{answers}");
    if !rest.starts_with(&checksum(&body)) {
        return None;
    }
    let sheet = Sheet::from_code(code)?;
    let answers: Vec<Option<&str>> = answers.split('/').map(unless_unanswered).collect();
    if answers.len() != sheet.count() {
        return None;
    }
    Some(Submission {
        name: name.replace('_', " "),
        sheet,
        answers,
    })
}

fn unless_unanswered(answer: &str) -> Option<&str> {
    if answer == UNANSWERED {
        None
    } else {
        Some(answer)
    }
}

/// The upper half of the text's Adler-32, as four hexadecimal digits.
fn checksum(text: &str) -> String {
    const ADLER_START: u32 = 1;
    let adler = miniz_oxide::mz_adler32_oxide(ADLER_START, text.as_bytes());
    format!("{:04x}", adler >> 16)
}
