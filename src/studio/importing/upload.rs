//! What the user brings, and what the worker's readers make of it.

use super::controls::{Control, controls};
use crate::display::count;
use crate::drawing::{Figure, Placement, fill_positions, parts, thumbnail};
use crate::error::{Error, Result};
use crate::game::{Document, Exact};
use crate::reading::choices::Choices;
use crate::reading::encoding;
use crate::reading::file::{self, File};
use crate::shape::Model;
use crate::studio::binary_file::BinaryFile;
use crate::studio::navigation::is_collection;
use crate::teaching::lesson::Lesson;
use crate::writing;
use serde::{Deserialize, Serialize};

/// A game with at most this many nodes and edges together is previewed as a full picture.
const MAX_IN_FULL: usize = 120;
/// A game with at most this many is previewed as a thumbnail. A larger one has no picture.
const MAX_IN_MINIATURE: usize = 4_000;
/// How many of the file's lines a preview shows.
const HEAD_LINES: usize = 7;
/// How many characters of each line it shows.
const HEAD_WIDTH: usize = 100;

/// One or two files on their way to the worker, with how to read them.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Upload {
    pub files: Vec<BinaryFile>,
    pub choices: Choices,
}

/// The worker's answer to an [`Upload`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Reading {
    /// The game file; or the text of a lesson or a collection, for the page to read.
    pub text: String,
    pub error: Option<String>,
    /// What the reader had to guess or found suspect. If there are any, the user sees a preview.
    pub doubts: Vec<String>,
    pub notes: Vec<String>,
    /// The menus of the preview. This field and those below are used only there.
    pub controls: Vec<Control>,
    pub summary: String,
    /// The game as SVG; empty if it is too large.
    pub picture: String,
    /// The file's first lines.
    pub head: String,
}

impl Upload {
    /// The name of the first file.
    pub fn name(&self) -> &str {
        self.files.first().map_or("", |file| &file.name)
    }

    /// Reads the files. This runs in the worker.
    pub fn read(&self) -> Reading {
        let mut reading = Reading::default();
        if let Err(error) = self.read_into(&mut reading) {
            reading.error = Some(error.to_string());
        }
        reading
    }

    fn read_into(&self, reading: &mut Reading) -> Result<()> {
        let files: Vec<File> = self
            .files
            .iter()
            .map(|file| File {
                name: &file.name,
                bytes: file.bytes(),
            })
            .collect();
        let (file, nodes) = game_and_node_table(&files)?;
        reading
            .fill(file, nodes, &self.choices)
            .map_err(|error| error.within(file.name))
    }
}

/// The file with the edges, and the table of nodes that goes with it, if there is one.
fn game_and_node_table<'a>(files: &[File<'a>]) -> Result<(File<'a>, Option<File<'a>>)> {
    match *files {
        [only] => Ok((only, None)),
        [nodes, edges] | [edges, nodes]
            if file::is_node_table(nodes) && !file::is_node_table(edges) =>
        {
            Ok((edges, Some(nodes)))
        }
        _ => Err(Error::new(
            "open one file at a time, or two of which one is a table of nodes, with a header like \
             id,colours",
        )),
    }
}

impl Reading {
    /// Reads the file. What is filled in before an error stays, so that the user can see the file
    /// and try another way.
    fn fill(&mut self, file: File, nodes: Option<File>, choices: &Choices) -> Result<()> {
        // If decoding fails, so does the reading below, which gives the error.
        let decoded = encoding::decode(file.bytes, choices.encoding.as_deref()).unwrap_or_default();
        let text = &decoded.text;
        if Lesson::is_lesson(text) || is_collection(text) {
            self.text = Lesson::text_with_games_converted(text);
            return Ok(());
        }
        self.head = head(text);
        let encoding_is_guessed = decoded.doubt.is_some();
        if !text.trim().is_empty() || choices.encoding.is_some() {
            self.controls = controls(choices, encoding_is_guessed, None);
        }
        let mut format_title = "";
        let import = file::read_watched(file, nodes, choices, |attempt| {
            format_title = attempt.format.title();
            self.controls = controls(choices, encoding_is_guessed, Some(attempt));
        })?;
        self.summary = summary(format_title, &import.model.document);
        self.text = writing::json::write(&import.model.document);
        self.notes = import.remarks.notes;
        // A doubt's remedy is left out, since the preview's menus offer the same choices.
        let doubts = import.remarks.doubts.into_iter();
        self.doubts = doubts.map(|doubt| doubt.what).collect();
        self.picture = picture(import.model);
        Ok(())
    }
}

/// The first lines that are not blank, cut short.
fn head(text: &str) -> String {
    let mut head = String::new();
    let lines = text.lines().filter(|line| !line.trim().is_empty());
    for line in lines.take(HEAD_LINES) {
        head.extend(line.chars().take(HEAD_WIDTH));
        head.push('\n');
    }
    head
}

fn summary(format_title: &str, document: &Document) -> String {
    let nodes = count(document.nodes.len(), "node");
    let edges = count(document.edges.len(), "edge");
    let weighted = document
        .edges
        .iter()
        .filter(|edge| edge.weight != Exact::ONE)
        .count();
    format!("Read as {format_title}: {nodes} and {edges}, {weighted} of them with a weight.")
}

fn picture(mut model: Model) -> String {
    let size = model.game.n() + model.document.edges.len();
    if size > MAX_IN_MINIATURE {
        return String::new();
    }
    if size > MAX_IN_FULL {
        return thumbnail::draw(model);
    }
    fill_positions(&mut model);
    let placement = Placement::new(&model);
    let start = model.document.start();
    parts::to_svg(&Figure::still(&model, &placement, &start))
}
