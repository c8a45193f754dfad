//! Messages about reading a file, with the flags that would help added to them. A *doubt* is a
//! guess about the file that may be wrong.

use crate::display::quote;
use crate::error::{Error, MissingChoice};
use crate::reading::choices::NO_WEIGHTS;
use crate::reading::remarks::{Doubt, Remarks, Remedy};

/// The text of each doubt, with the flags that would settle it, and then of each note.
pub fn remarks_with_flags(remarks: Remarks) -> Vec<String> {
    let doubts = remarks.doubts.into_iter().map(doubt_with_flags);
    doubts.chain(remarks.notes).collect()
}

pub fn error_with_flags(error: &Error) -> String {
    match error.missing_choice() {
        Some(MissingChoice::Format) => {
            format!("{error}; if it is meant to be, name the format with --from")
        }
        // The text of this error ends by asking for a header, and `--ends` is the alternative.
        Some(MissingChoice::Ends) => format!("{error} or --ends"),
        None => error.to_string(),
    }
}

fn doubt_with_flags(doubt: Doubt) -> String {
    match doubt.remedy {
        Some(remedy) => format!("{}; to choose, give {}", doubt.what, flags(remedy)),
        None => doubt.what,
    }
}

/// The flags that apply a remedy. Columns are counted from 1 on the command line.
fn flags(remedy: Remedy) -> String {
    match remedy {
        Remedy::Format { used, rival } => {
            format!("--from {} or --from {}", used.name(), rival.name())
        }
        Remedy::Encoding { rival } => format!("--encoding {}", rival.as_deref().unwrap_or("NAME")),
        Remedy::Header => "--header or --no-header".into(),
        Remedy::Ends => "--ends FROM,TO".into(),
        Remedy::EndsOrIndex => "--ends 1,2 or --ends 2,3".into(),
        Remedy::EndsIn { source, target } => format!("--ends {},{}", source + 1, target + 1),
        Remedy::WeightKey(key) => format!("--weight {} or --weight {NO_WEIGHTS}", quote(&key)),
        Remedy::WeightColumn(column) => format!("--weight {} or --weight {NO_WEIGHTS}", column + 1),
        Remedy::Reverse => "--reverse".into(),
    }
}
