//! Telling comments from rows whose first name begins with `#`, as a hashtag does.

use super::delimiter::{Delimiter, looks_like_comment};
use crate::reading::readers::numbered_lines;
use crate::reading::remarks::Doubt;
use std::collections::HashSet;

/// Decides which lines of a text are comments. It must be given the lines in order.
pub struct CommentFinder<'a> {
    delimiter: Delimiter,
    /// The second cell of every line, which in an edge list is a target. These are gathered only if
    /// some line begins with `#`.
    targets: HashSet<&'a str>,
    /// The number of cells in the latest line that did not look like a comment. It is tracked only
    /// if there are `targets`.
    row_width: Option<usize>,
    /// A doubt about the first line that could be either a comment or a row.
    pub doubt: Option<Doubt>,
}

impl<'a> CommentFinder<'a> {
    pub fn new(text: &'a str, delimiter: Delimiter) -> Self {
        let mut targets = HashSet::new();
        if text.starts_with('#') || text.contains("\n#") {
            targets
                .extend(numbered_lines(text).filter_map(|(_, line)| cells(line, delimiter).nth(1)));
        }
        Self {
            delimiter,
            targets,
            row_width: None,
            doubt: None,
        }
    }

    /// Whether a trimmed line, which has this number, is a comment.
    pub fn is_comment(&mut self, number: usize, line: &str) -> bool {
        if looks_like_comment(line) {
            return !self.is_row_with_hashtag(number, line);
        }
        let may_have_hashtags = !self.targets.is_empty();
        if may_have_hashtags && !line.is_empty() {
            self.row_width = Some(cells(line, self.delimiter).count());
        }
        false
    }

    /// Whether a line that looks like a comment is a row whose first name begins with `#`. If that
    /// has to be guessed, a doubt is recorded.
    fn is_row_with_hashtag(&mut self, number: usize, line: &str) -> bool {
        let mut first_cells = cells(line, self.delimiter);
        let Some(first) = first_cells.next() else {
            return false;
        };
        let Some(second) = first_cells.next() else {
            return false;
        };
        let Some(name) = first.strip_prefix('#') else {
            return false;
        };
        if !name.starts_with(char::is_alphanumeric) {
            return false;
        }
        let second_is_hashtag = second.starts_with('#') && second.len() > 1;
        if self.targets.contains(first) || second_is_hashtag {
            return true;
        }
        let is_as_wide_as_rows = self.row_width == Some(cells(line, self.delimiter).count());
        if !is_as_wide_as_rows {
            return false;
        }
        // It could be either. If `a` is a node, `#a,b` is probably a row that was commented out.
        let is_commented_out = self.targets.contains(name);
        let could_be_prose = self.delimiter == Delimiter::Space;
        let is_row = !is_commented_out && !could_be_prose;
        if self.doubt.is_none() {
            let reading = if is_row {
                "a row, but could be a comment"
            } else {
                "a comment, but could be a row"
            };
            self.doubt = Some(Doubt::without_remedy(format!(
                "line {number} begins with # and was read as {reading}; put a name in quotes, and \
                 a space after the # of a comment"
            )));
        }
        is_row
    }
}

/// The cells that are not empty, with no regard to quotes.
fn cells(line: &str, delimiter: Delimiter) -> impl Iterator<Item = &str> {
    line.split(move |c| delimiter.matches(c))
        .map(str::trim)
        .filter(|cell| !cell.is_empty())
}
