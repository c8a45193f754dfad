//! Reading the files that the arguments name.

use super::arguments::Input;
use super::{advice, output};
use crate::display::printable;
use crate::error::{Error, Result};
use crate::reading::choices::{Choices, Direction};
use crate::reading::file::{self, File};
use crate::reading::format::InputFormat;
use crate::shape::Model;
use std::io::Read;
use std::path::Path;

/// Reads the game, and prints the reader's remarks as notes.
pub fn read_game(input: &Input) -> Result<Model> {
    let choices = choices(input)?;
    let name = file_name(&input.file);
    let bytes = read_bytes(&input.file)?;
    let file = File {
        name: &name,
        bytes: &bytes,
    };
    let node_bytes = input.nodes.as_deref().map(read_bytes).transpose()?;
    let nodes = node_bytes.as_deref().map(File::unnamed);
    let import = file::read(file, nodes, &choices).map_err(|error| error.within(&name))?;
    for remark in advice::remarks_with_flags(import.remarks) {
        output::note(remark);
    }
    Ok(import.model)
}

fn choices(input: &Input) -> Result<Choices> {
    let mut choices = Choices {
        encoding: input.encoding.clone(),
        weight: input.weight.clone(),
        ..Choices::default()
    };
    if let Some(name) = &input.from {
        choices.format = Some(InputFormat::named(name)?);
    }
    if let Some(ends) = &input.ends {
        let Some((source, target)) = ends.split_once(',') else {
            return Err(Error::at("--ends", "name two columns, like 1,2"));
        };
        choices.source = Some(source.into());
        choices.target = Some(target.into());
    }
    if input.header {
        choices.header = Some(true);
    } else if input.no_header {
        choices.header = Some(false);
    }
    if input.reverse {
        choices.direction = Direction::Reversed;
    } else if input.undirected {
        choices.direction = Direction::Undirected;
    }
    Ok(choices)
}

pub fn is_standard_input(path: &Path) -> bool {
    path == Path::new("-")
}

/// What a file is called in a message.
pub fn file_name(path: &Path) -> String {
    if is_standard_input(path) {
        "standard input".into()
    } else {
        printable(&path.to_string_lossy())
    }
}

pub fn read_bytes(path: &Path) -> Result<Vec<u8>> {
    let bytes = if is_standard_input(path) {
        read_standard_input()
    } else {
        std::fs::read(path)
    };
    bytes.map_err(|error| Error::at(file_name(path), format!("it cannot be read: {error}")))
}

fn read_standard_input() -> std::io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    std::io::stdin().read_to_end(&mut bytes)?;
    Ok(bytes)
}
