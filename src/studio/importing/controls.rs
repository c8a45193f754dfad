//! What the preview lets the user choose about a file.

use crate::reading::choices::{Choices, Direction, NO_WEIGHTS};
use crate::reading::file::Attempt;
use crate::reading::format::InputFormat;
use crate::reading::readers::heading::{Ends, Heading};
use serde::{Deserialize, Serialize};

/// The most columns that a menu offers.
const MAX_COLUMNS: usize = 30;
/// The encodings that the menu offers, each as a writing system and the name of its usual encoding.
const ENCODINGS: [(&str, &str); 12] = [
    ("Western", "windows-1252"),
    ("Central European", "windows-1250"),
    ("Cyrillic", "windows-1251"),
    ("Greek", "windows-1253"),
    ("Turkish", "windows-1254"),
    ("Hebrew", "windows-1255"),
    ("Arabic", "windows-1256"),
    ("Western, Mac", "macintosh"),
    ("Japanese", "shift_jis"),
    ("Chinese, simplified", "gbk"),
    ("Chinese, traditional", "big5"),
    ("Korean", "euc-kr"),
];

/// A menu of ways to read the file.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Control {
    pub label: String,
    /// For each option, its text and the choices that picking it leads to.
    pub options: Vec<(String, Choices)>,
    /// The index of the option that is in force.
    pub chosen: usize,
}

impl Control {
    /// The option that leads to `current` is shown as chosen, or else the first.
    fn new(label: &str, options: Vec<(String, Choices)>, current: &Choices) -> Self {
        let chosen = options.iter().position(|(_, choices)| choices == current);
        Self {
            label: label.into(),
            options,
            chosen: chosen.unwrap_or(0),
        }
    }
}

/// The controls for a file that was read with the `current` choices. There is no `attempt` if no
/// reader took it.
pub fn controls(
    current: &Choices,
    encoding_is_guessed: bool,
    attempt: Option<Attempt>,
) -> Vec<Control> {
    let format = attempt.map(|attempt| attempt.format);
    let mut controls = vec![format_control(current, format)];
    if let Some(attempt) = attempt {
        if attempt.format.is_table() && attempt.format != InputFormat::Nodes {
            controls.push(first_row_control(current));
        }
        let mut weight_keys = attempt.draft.edge_keys();
        if let Some(heading) = edge_list_heading(attempt, current) {
            controls.push(source_control(current, &heading));
            controls.push(target_control(current, &heading));
            weight_keys.extend(other_column_names(&heading));
        }
        controls.push(weight_control(current, weight_keys));
        controls.push(direction_control(current));
    }
    if encoding_is_guessed || current.encoding.is_some() {
        controls.push(encoding_control(current));
    }
    controls
}

fn format_control(current: &Choices, used: Option<InputFormat>) -> Control {
    // Columns and keys mean nothing in another format.
    let with_format = |format| Choices {
        format,
        encoding: current.encoding.clone(),
        direction: current.direction,
        ..Choices::default()
    };
    let mut options = Vec::new();
    if used.is_none() {
        options.push(("not known".into(), with_format(None)));
    }
    for format in InputFormat::ALL {
        options.push((format.title().into(), with_format(Some(format))));
    }
    Control::new("Read as", options, &with_format(used))
}

fn first_row_control(current: &Choices) -> Control {
    // The names of the columns depend on this choice.
    let with_header = |header| Choices {
        header,
        source: None,
        target: None,
        weight: None,
        ..current.clone()
    };
    let options = vec![
        ("as guessed".into(), with_header(None)),
        ("a header or a count".into(), with_header(Some(true))),
        ("data".into(), with_header(Some(false))),
    ];
    Control::new("First row", options, &with_header(current.header))
}

fn edge_list_heading<'a>(attempt: Attempt<'a>, current: &Choices) -> Option<Heading<'a>> {
    if attempt.format != InputFormat::Edges {
        return None;
    }
    let table = attempt.sample.table().ok()?;
    Heading::new(&table.rows, current).ok()
}

/// The menu for the column of the edges' sources. Picking the targets' column swaps the two.
fn source_control(current: &Choices, heading: &Heading) -> Control {
    let old = heading.ends;
    column_control("From", current, heading, |source| {
        let target = if source == old.target {
            old.source
        } else {
            old.target
        };
        Ends { source, target }
    })
}

/// The menu for the column of the edges' targets. Picking the sources' column swaps the two.
fn target_control(current: &Choices, heading: &Heading) -> Control {
    let old = heading.ends;
    column_control("To", current, heading, |target| {
        let source = if target == old.source {
            old.target
        } else {
            old.source
        };
        Ends { source, target }
    })
}

/// A menu of columns. `ends_for` gives the source and target columns that result from picking one.
fn column_control(
    label: &str,
    current: &Choices,
    heading: &Heading,
    ends_for: impl Fn(usize) -> Ends,
) -> Control {
    let with_ends = |ends: Ends| Choices {
        source: Some(column_key(heading, ends.source)),
        target: Some(column_key(heading, ends.target)),
        ..current.clone()
    };
    let options = offered_columns(heading)
        .map(|column| (column_title(heading, column), with_ends(ends_for(column))))
        .collect();
    Control::new(label, options, &with_ends(heading.ends))
}

fn offered_columns(heading: &Heading) -> impl Iterator<Item = usize> {
    0..heading.names.len().min(MAX_COLUMNS)
}

/// What a column is called in [`Choices`].
fn column_key(heading: &Heading, column: usize) -> String {
    let name = &heading.names[column];
    if name.is_empty() {
        (column + 1).to_string()
    } else {
        name.clone()
    }
}

/// What a column is called in a menu.
fn column_title(heading: &Heading, column: usize) -> String {
    let name = &heading.names[column];
    if heading.has_header && !name.is_empty() {
        name.clone()
    } else {
        format!("column {}", column + 1)
    }
}

/// The names of the columns other than the source and the target.
fn other_column_names(heading: &Heading) -> impl Iterator<Item = String> {
    offered_columns(heading)
        .filter(|&column| !heading.is_end(column))
        .map(|column| heading.names[column].clone())
        .filter(|name| !name.is_empty())
}

/// The menu for where the weights come from. `keys` are the attributes and columns that could hold
/// them.
fn weight_control(current: &Choices, mut keys: Vec<String>) -> Control {
    if let Some(key) = &current.weight
        && key != NO_WEIGHTS
    {
        keys.push(key.clone());
    }
    keys.sort();
    keys.dedup();
    let with_weight = |weight| Choices {
        weight,
        ..current.clone()
    };
    let mut options = vec![
        ("as found".into(), with_weight(None)),
        ("all 1".into(), with_weight(Some(NO_WEIGHTS.into()))),
    ];
    for key in keys {
        options.push((format!("from “{key}”"), with_weight(Some(key))));
    }
    Control::new("Weights", options, current)
}

fn direction_control(current: &Choices) -> Control {
    let with_direction = |direction| Choices {
        direction,
        ..current.clone()
    };
    let options = vec![
        ("as written".into(), with_direction(Direction::AsWritten)),
        ("turned round".into(), with_direction(Direction::Reversed)),
        ("both ways".into(), with_direction(Direction::Undirected)),
    ];
    Control::new("Edges go", options, current)
}

fn encoding_control(current: &Choices) -> Control {
    let with_encoding = |encoding| Choices {
        encoding,
        ..current.clone()
    };
    let mut options = vec![("as guessed".into(), with_encoding(None))];
    for (script, name) in ENCODINGS {
        let text = format!("{script} ({name})");
        options.push((text, with_encoding(Some(name.into()))));
    }
    Control::new("Encoding", options, current)
}
