//! The JSON of Cytoscape and Cytoscape.js: elements, each with its attributes under `data`.

use super::Fit;
use super::json::{field, read_edge, read_node};
use crate::display::count;
use crate::error::{Error, Result};
use crate::reading::draft::Draft;
use crate::reading::json_value::{Json, quote_non_finite};
use std::collections::HashSet;

pub fn fit(text: &str) -> Fit {
    let is_json = text.trim_start().starts_with(['{', '[']) && text.contains("\"data\"");
    let has_elements = || {
        let text = quote_non_finite(text);
        let first = *elements(Json::parse(&text).ok()?).ok()?.first()?;
        let entries = first.object().ok()?;
        field(&entries, "data")
            .filter(|_| field(&entries, "id").is_none())?
            .object()
            .ok()
            .map(drop)
    };
    Fit::Sure.when(is_json && has_elements().is_some())
}

/// They come as one list, or as two; at the top, or under `elements`.
fn elements(json: Json) -> Result<Vec<Json>> {
    let Ok(entries) = json.object() else {
        return json.list();
    };
    if let Some(inner) = field(&entries, "elements") {
        return elements(inner);
    }
    let lists = ["nodes", "edges"]
        .into_iter()
        .filter_map(|name| field(&entries, name))
        .map(Json::list);
    Ok(lists.collect::<Result<Vec<_>>>()?.concat())
}

pub fn read(text: &str, draft: &mut Draft) -> Result<()> {
    let text = &*quote_non_finite(text);
    let at = |json: Json, error: Error| error.within(json.place(text));
    let file = Json::parse(text)?;
    let directed = file
        .object()
        .ok()
        .and_then(|entries| field(&entries, "directed"))
        .map_or(Ok(true), Json::truth)?;
    let mut nodes = Vec::new();
    let mut edges = Vec::new();
    let mut groups = HashSet::new();
    let mut ends = HashSet::new();
    for element in elements(file)? {
        let data = element.object().and_then(|entries| {
            field(&entries, "data").ok_or(Error::new("the element has no \"data\""))
        });
        let (data, entries) = data
            .and_then(|data| Ok((data, data.object()?)))
            .map_err(|error| at(element, error))?;
        let id = |name| field(&entries, name).and_then(|id| id.id().ok());
        groups.extend(id("parent"));
        match id("source").zip(id("target")) {
            Some((source, target)) => {
                ends.extend([source, target]);
                edges.push(data);
            }
            None => nodes.push((id("id"), data)),
        }
    }
    let all = nodes.len();
    nodes.retain(|(id, _)| {
        id.as_ref()
            .is_none_or(|id| !groups.contains(id) || ends.contains(id))
    });
    if nodes.len() < all {
        draft.note(format!(
            "{} left out: a group is no player",
            count(all - nodes.len(), "group")
        ));
    }
    nodes
        .into_iter()
        .try_for_each(|(_, node)| read_node(draft, node).map_err(|error| at(node, error)))?;
    edges.into_iter().try_for_each(|edge| {
        read_edge(draft, edge, directed, false).map_err(|error| at(edge, error))
    })
}
