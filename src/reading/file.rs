//! From a file to a game: decode it, recognise its format, read it once, and say what may have been
//! misread.

use super::choices::Choices;
use super::draft::Draft;
use super::readers::{self, Reader, Sample, names};
use super::{Import, encoding};
use crate::display::{count, quote};
use crate::error::{Error, Result};

#[derive(Clone, Copy)]
pub struct File<'a> {
    /// Only its extension matters.
    pub name: &'a str,
    pub bytes: &'a [u8],
}

/// `nodes` is a table of nodes that goes with the file's edges.
pub fn read(file: File, nodes: Option<File>, choices: &Choices) -> Result<Import> {
    read_watched(file, nodes, choices, &mut |_, _, _| {})
}

/// `watch` is shown the reader's work when it ends, however that is.
pub fn read_watched(
    file: File,
    nodes: Option<File>,
    choices: &Choices,
    watch: &mut dyn FnMut(&'static Reader, &Sample, &Draft),
) -> Result<Import> {
    let mut draft = Draft::new(choices.clone());
    if let Some(nodes) = nodes {
        with_sample(nodes, &mut draft, readers::node_table::read)
            .map_err(|error| error.within("the table of nodes"))?;
    }
    let listed = draft.document.nodes.len();
    let mut is_loose = false;
    with_sample(file, &mut draft, |sample, draft| {
        let reader = match &choices.format {
            Some(name) => Reader::named(name)?,
            None if choices.source.is_some() => Reader::named("edges")?,
            None => readers::recognise(sample, draft)?,
        };
        if nodes.is_some() && !reader.takes_node_table() {
            return Err(Error::new(format!(
                "this is {}, which lists its own nodes",
                reader.title
            )));
        }
        if !reader.is_table && (choices.header.is_some() || choices.source.is_some()) {
            return Err(Error::new(format!(
                "this is {}, which has no header or columns to choose",
                reader.title
            )));
        }
        is_loose = reader.takes_node_table() || reader.is_table;
        let result = (reader.read)(sample, draft);
        watch(reader, sample, draft);
        result
    })?;
    if let Some(first) = draft.document.nodes.get(listed).filter(|_| nodes.is_some()) {
        let others = count(draft.document.nodes.len() - listed, "node");
        draft.doubt(format!(
            "the edges name {others} that the table of nodes lacks, such as {}",
            quote(&first.id)
        ));
    }
    let is_marked = draft.is_ours() && !is_loose;
    let mut import = draft.finish()?;
    if !is_marked {
        import
            .remarks
            .doubts
            .extend(names::doubts(&import.model.document, is_loose));
    }
    Ok(import)
}

/// Whether the file is a table of nodes. That is how the page tells two files apart.
pub fn is_node_table(file: File) -> bool {
    let is_it =
        |sample: &Sample, draft: &mut Draft| Ok(readers::recognise(sample, draft)?.name == "nodes");
    with_sample(file, &mut Draft::default(), is_it).unwrap_or(false)
}

fn with_sample<T>(
    file: File,
    draft: &mut Draft,
    work: impl FnOnce(&Sample, &mut Draft) -> Result<T>,
) -> Result<T> {
    let (text, doubt) = encoding::decode(file.bytes, draft.choices.encoding.as_deref())?;
    if let Some(doubt) = doubt {
        draft.doubt_with_remedy(doubt.what, doubt.remedy);
    }
    if text.trim().is_empty() {
        return Err(Error::new("the file is empty"));
    }
    // Text copied from a chat or a web page comes in a Markdown fence. Its lines keep their
    // numbers.
    let fenced = text
        .trim()
        .strip_prefix("```")
        .and_then(|rest| rest.strip_suffix("```"));
    work(
        &Sample::new(
            fenced.map_or(&text, |inside| inside.trim_start_matches(|c| c != '\n')),
            file.name,
        ),
        draft,
    )
}
