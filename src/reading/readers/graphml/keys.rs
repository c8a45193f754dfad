//! GraphML's attributes: the `<key>`s that declare them, and the `<data>` that give their values.

use super::xml::{Element, children, content, locate, required, tag};
use crate::error::{Error, Result};
use std::borrow::Cow;
use std::collections::HashMap;

/// Every default is checked for every node and edge, so their number is limited.
const MAX_DEFAULTS: usize = 200;

/// An attribute of a graph, a node or an edge.
#[derive(Clone)]
pub struct Attribute<'a> {
    pub name: &'a str,
    pub value: Cow<'a, str>,
}

struct DefaultValue<'a> {
    /// The kind of element that it is for, or `all`.
    scope: &'a str,
    attribute: Attribute<'a>,
}

/// What a file's `<key>`s declare.
#[derive(Default)]
pub struct Keys<'a> {
    /// The names of the attributes, by the ids of their keys.
    names: HashMap<&'a str, &'a str>,
    defaults: Vec<DefaultValue<'a>>,
}

impl<'a> Keys<'a> {
    /// Reads the keys in the `<graphml>` element.
    pub fn read(root: Element<'a, '_>) -> Result<Self> {
        let mut keys = Self::default();
        for key in children(root, "key") {
            keys.declare(key).map_err(|error| locate(error, key))?;
        }
        Ok(keys)
    }

    fn declare(&mut self, key: Element<'a, '_>) -> Result<()> {
        let id = required(key, "id")?;
        let name = key.attribute("attr.name").unwrap_or(id);
        self.names.insert(id, name);
        let Some(default) = children(key, "default").next() else {
            return Ok(());
        };
        if self.defaults.len() == MAX_DEFAULTS {
            let cause = format!("more than {MAX_DEFAULTS} keys have a default");
            return Err(Error::too_large(cause));
        }
        let value = content(default);
        self.defaults.push(DefaultValue {
            scope: key.attribute("for").unwrap_or("all"),
            attribute: Attribute { name, value },
        });
        Ok(())
    }

    /// The defaults of the attributes that an element lacks, and then its own attributes.
    pub fn attributes(&self, element: Element<'a, '_>) -> Result<Vec<Attribute<'a>>> {
        let own: Vec<Attribute> = children(element, "data")
            .map(|data| self.attribute(data))
            .collect::<Result<_>>()?;
        let mut attributes = Vec::new();
        for default in &self.defaults {
            let applies = default.scope == "all" || default.scope == tag(element);
            if applies && own.iter().all(|given| given.name != default.attribute.name) {
                attributes.push(default.attribute.clone());
            }
        }
        attributes.extend(own);
        Ok(attributes)
    }

    /// The attribute that one `<data>` gives. The editor yEd puts nested elements there that
    /// describe a drawing. Of those, only the label is read.
    fn attribute(&self, data: Element<'a, '_>) -> Result<Attribute<'a>> {
        let id = required(data, "key")?;
        if data.children().any(|child| child.is_element()) {
            return Ok(Attribute {
                name: "label",
                value: yed_label(data).unwrap_or_default().into(),
            });
        }
        Ok(Attribute {
            name: self.names.get(id).copied().unwrap_or(id),
            value: content(data),
        })
    }
}

/// The first label in one of yEd's drawings that is not blank.
fn yed_label(data: Element) -> Option<String> {
    data.descendants()
        .filter(|&inner| matches!(tag(inner), "NodeLabel" | "EdgeLabel"))
        .map(|label| content(label).trim().to_string())
        .find(|label| !label.is_empty())
}
