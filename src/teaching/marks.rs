//! The grades and the `!` inside a sentence, where they could be taken for punctuation.

use crate::paths::open_chain::Grade;
use std::ops::Range;

/// After one of these words, a bare `+`, `−` or `?` is a grade.
const WORDS_BEFORE_A_GRADE: [&str; 17] = [
    "a", "as", "be", "becomes", "cycle", "from", "grade", "graded", "is", "leaves", "marked", "no",
    "only", "or", "stays", "to", "was",
];

/// How a mark is read aloud. `None` if the text is no mark.
pub fn spoken_name(mark: &str) -> Option<&'static str> {
    if mark == "!" {
        return Some("exclamation mark");
    }
    let name = match Grade::parse(mark)? {
        Grade::UPlus => "U plus",
        Grade::Plus => "plus",
        Grade::UMinus => "U minus",
        Grade::Minus => "minus",
        Grade::Query => "query",
    };
    Some(name)
}

/// Where the marks are in one of the program's own sentences.
pub fn find(text: &str) -> Vec<Range<usize>> {
    let mut marks = Vec::new();
    let mut start = 0;
    let mut expects_mark = true;
    for word in text.split(' ') {
        let symbol = word.trim_end_matches([',', '.', ':', ';']);
        let is_symbol = spoken_name(symbol).is_some() && !symbol.contains('-');
        let is_mark = is_symbol && (expects_mark || symbol.starts_with('U'));
        if is_mark {
            marks.push(start..start + symbol.len());
        }
        expects_mark = is_mark || WORDS_BEFORE_A_GRADE.contains(&word);
        start += word.len() + ' '.len_utf8();
    }
    marks
}

#[cfg(test)]
mod tests {
    use super::*;

    fn marks_in(text: &str) -> Vec<&str> {
        find(text).into_iter().map(|range| &text[range]).collect()
    }

    #[test]
    fn grades_are_found_and_arithmetic_and_punctuation_are_not() {
        assert_eq!(marks_in("It was graded ?, and is now U+."), ["?", "U+"]);
        assert_eq!(marks_in("It leaves + − U−. Why?"), ["+", "−", "U−"]);
        assert!(marks_in("μ is (m + 1, 0, 0, −1) after 3n − 5. Pourquoi ?").is_empty());
    }
}
