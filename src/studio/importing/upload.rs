//! What the user brings, and what the worker's readers make of it.

use super::controls::{Control, controls};
use crate::display::count;
use crate::drawing::{Figure, Placement, fill_positions, parts, thumbnail};
use crate::error::{Error, Result};
use crate::reading::choices::Choices;
use crate::reading::encoding;
use crate::reading::file::{self, File};
use crate::reading::remarks::Remarks;
use crate::shape::Model;
use crate::studio::navigation::is_collection;
use crate::teaching::lesson::Lesson;
use crate::writing;
use base64::Engine;
use base64::engine::general_purpose::STANDARD;
use serde::{Deserialize, Serialize};

/// Up to so many nodes and edges a preview has the full picture, and then one in miniature.
const MAX_IN_FULL: usize = 120;
const MAX_IN_MINIATURE: usize = 4_000;
const HEAD_LINES: usize = 7;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Upload {
    /// Each with its name. The content is in base64, since it travels as JSON.
    files: Vec<(String, String)>,
    /// [`Choices`] as JSON, which only the worker needs to understand; empty for none.
    pub choices: String,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// The game file; or the text of a lesson or a collection, for the page to read.
    pub text: String,
    pub error: Option<String>,
    pub doubts: Vec<String>,
    pub notes: Vec<String>,
    /// The rest is for the preview.
    pub controls: Vec<Control>,
    pub summary: String,
    pub picture: String,
    /// The file's first lines.
    pub head: String,
}

impl Upload {
    pub fn new(files: &[(String, Vec<u8>)]) -> Self {
        Self {
            files: files
                .iter()
                .map(|(name, bytes)| (name.clone(), STANDARD.encode(bytes)))
                .collect(),
            choices: String::new(),
        }
    }

    pub fn name(&self) -> &str {
        self.files.first().map_or("", |(name, _)| name)
    }

    /// The worker's side.
    pub fn read(&self) -> Reading {
        let contents: Vec<Vec<u8>> = self
            .files
            .iter()
            .map(|(_, content)| STANDARD.decode(content).unwrap_or_default())
            .collect();
        let files: Vec<File> = self
            .files
            .iter()
            .zip(&contents)
            .map(|((name, _), bytes)| File { name, bytes })
            .collect();
        let mut reading = Reading::default();
        let result = pair(&files).and_then(|(file, nodes)| {
            let choices = serde_json::from_str(&self.choices).unwrap_or_default();
            reading
                .fill(file, nodes, &choices)
                .map_err(|error| error.within(file.name))
        });
        Reading {
            error: result.err().map(|error| error.to_string()),
            ..reading
        }
    }
}

/// The file with the edges, and the table of nodes that goes with it.
fn pair<'a>(files: &[File<'a>]) -> Result<(File<'a>, Option<File<'a>>)> {
    match *files {
        [only] => Ok((only, None)),
        [nodes, edges] | [edges, nodes]
            if file::is_node_table(nodes) && !file::is_node_table(edges) =>
        {
            Ok((edges, Some(nodes)))
        }
        _ => Err(Error::new(
            "open one file at a time, or two of which one is a table of nodes, with a header like id,colours",
        )),
    }
}

impl Reading {
    fn fill(&mut self, file: File, nodes: Option<File>, choices: &Choices) -> Result<()> {
        let decoded = encoding::decode(file.bytes, choices.encoding.as_deref());
        let (text, is_guessed) = decoded
            .as_ref()
            .map_or(("", false), |(text, doubt)| (text, doubt.is_some()));
        if Lesson::is_lesson(text) || is_collection(text) {
            self.text = Lesson::with_own_games(text);
            return Ok(());
        }
        let shortened = |line: &str| line.chars().take(100).collect::<String>() + "\n";
        self.head = text
            .lines()
            .filter(|line| !line.trim().is_empty())
            .take(HEAD_LINES)
            .map(shortened)
            .collect();
        if !text.trim().is_empty() || choices.encoding.is_some() {
            self.controls = controls(choices, is_guessed, None);
        }
        let mut title = "";
        let import = file::read_watched(file, nodes, choices, &mut |reader, sample, draft| {
            title = reader.title;
            self.controls = controls(choices, is_guessed, Some((reader, sample, draft)));
        })?;
        let document = &import.model.document;
        let Remarks { doubts, notes } = import.remarks;
        let weighted = document
            .edges
            .iter()
            .filter(|edge| edge.weight != crate::game::Exact::ONE)
            .count();
        let nodes = count(document.nodes.len(), "node");
        let edges = count(document.edges.len(), "edge");
        self.summary =
            format!("Read as {title}: {nodes} and {edges}, {weighted} of them with a weight.");
        self.text = writing::json::write(document);
        self.notes = notes;
        self.doubts = doubts.into_iter().map(|doubt| doubt.what).collect();
        self.picture = picture(import.model);
        Ok(())
    }
}

fn picture(mut model: Model) -> String {
    match model.game.n() + model.document.edges.len() {
        size if size > MAX_IN_MINIATURE => String::new(),
        size if size > MAX_IN_FULL => thumbnail::draw(model),
        _ => {
            fill_positions(&mut model);
            parts::to_svg(&Figure::still(
                &model,
                &Placement::new(&model),
                &model.document.start(),
            ))
        }
    }
}
