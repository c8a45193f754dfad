//! What the preview lets the user choose about a file.

use crate::reading::choices::{Choices, Direction, NO_WEIGHTS};
use crate::reading::draft::Draft;
use crate::reading::readers::heading::Heading;
use crate::reading::readers::{READERS, Reader, Sample};
use serde::{Deserialize, Serialize};

const MAX_COLUMNS: usize = 30;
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

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Control {
    pub label: String,
    /// Each with the choices that it leads to, as JSON.
    pub options: Vec<(String, String)>,
    pub chosen: usize,
}

/// `used` is the reader that was tried, with its work.
pub fn controls(
    now: &Choices,
    is_guessed: bool,
    used: Option<(&Reader, &Sample, &Draft)>,
) -> Vec<Control> {
    let mut all = Vec::new();
    let mut add = |label: &str, current: &Choices, options: Vec<(String, Choices)>| {
        let chosen = options
            .iter()
            .position(|(_, choices)| choices == current)
            .unwrap_or(0);
        let options = options
            .into_iter()
            .map(|(text, choices)| (text, serde_json::to_string(&choices).unwrap_or_default()))
            .collect();
        all.push(Control {
            label: label.into(),
            options,
            chosen,
        });
    };

    // Columns and keys mean nothing in another format.
    let as_format = |name: Option<&str>| Choices {
        format: name.map(Into::into),
        encoding: now.encoding.clone(),
        direction: now.direction,
        ..Choices::default()
    };
    let formats = READERS
        .iter()
        .map(|reader| (reader.title.to_string(), as_format(Some(reader.name))));
    let unknown = used
        .is_none()
        .then(|| ("not known".to_string(), as_format(None)));
    add(
        "Read as",
        &as_format(used.map(|(reader, ..)| reader.name)),
        unknown.into_iter().chain(formats).collect(),
    );

    if let Some((reader, sample, draft)) = used {
        let heading = sample
            .table()
            .ok()
            .filter(|_| reader.name == "edges")
            .and_then(|table| Heading::new(&table.rows, now).ok());
        if reader.is_table && reader.name != "nodes" {
            let with = |header| Choices {
                header,
                source: None,
                target: None,
                weight: None,
                ..now.clone()
            };
            let options = [
                ("as guessed", None),
                ("a header or a count", Some(true)),
                ("data", Some(false)),
            ];
            add(
                "First row",
                &with(now.header),
                options
                    .map(|(text, header)| (text.into(), with(header)))
                    .into(),
            );
        }
        let mut keys = draft.edge_keys();
        if let Some(Heading {
            names,
            source,
            target,
            has_header,
            ..
        }) = heading
        {
            let key = |at: usize| {
                Some(if names[at].is_empty() {
                    (at + 1).to_string()
                } else {
                    names[at].clone()
                })
            };
            let with = |source, target| Choices {
                source: key(source),
                target: key(target),
                ..now.clone()
            };
            let title = |at: usize| {
                if has_header && !names[at].is_empty() {
                    names[at].clone()
                } else {
                    format!("column {}", at + 1)
                }
            };
            let columns = 0..names.len().min(MAX_COLUMNS);
            add(
                "From",
                &with(source, target),
                columns
                    .clone()
                    .map(|at| {
                        (
                            title(at),
                            with(at, if at == target { source } else { target }),
                        )
                    })
                    .collect(),
            );
            add(
                "To",
                &with(source, target),
                columns
                    .clone()
                    .map(|at| {
                        (
                            title(at),
                            with(if at == source { target } else { source }, at),
                        )
                    })
                    .collect(),
            );
            keys.extend(
                columns
                    .filter(|&at| at != source && at != target && !names[at].is_empty())
                    .map(|at| names[at].clone()),
            );
        }
        keys.extend(now.weight.clone().filter(|key| key != NO_WEIGHTS));
        keys.sort();
        keys.dedup();
        let weights = [
            ("as found".into(), None),
            ("all 1".into(), Some(NO_WEIGHTS.to_string())),
        ]
        .into_iter()
        .chain(
            keys.into_iter()
                .map(|key| (format!("from “{key}”"), Some(key))),
        );
        add(
            "Weights",
            now,
            weights
                .map(|(text, weight)| {
                    (
                        text,
                        Choices {
                            weight,
                            ..now.clone()
                        },
                    )
                })
                .collect(),
        );
        let directions = [
            ("as written", Direction::AsWritten),
            ("turned round", Direction::Reversed),
            ("both ways", Direction::Undirected),
        ];
        add(
            "Edges go",
            now,
            directions
                .map(|(text, direction)| {
                    (
                        text.into(),
                        Choices {
                            direction,
                            ..now.clone()
                        },
                    )
                })
                .into(),
        );
    }
    if is_guessed || now.encoding.is_some() {
        let named =
            ENCODINGS.map(|(script, name)| (format!("{script} ({name})"), Some(name.to_string())));
        let encodings = [("as guessed".into(), None)].into_iter().chain(named);
        add(
            "Encoding",
            now,
            encodings
                .map(|(text, encoding)| {
                    (
                        text,
                        Choices {
                            encoding,
                            ..now.clone()
                        },
                    )
                })
                .collect(),
        );
    }
    all
}
