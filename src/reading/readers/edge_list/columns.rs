//! What each column of an edge list holds, and above all which holds the weights.

use crate::error::Result;
use crate::reading::choices::NO_WEIGHTS;
use crate::reading::draft::Draft;
use crate::reading::readers::heading::Heading;
use crate::reading::readers::table::{MAX_EDGE_CELLS, is_number, normalised};

/// Where a plain edge list has its weights, after the source and the target.
pub const THIRD_COLUMN: usize = 2;

/// What a column holds.
pub enum Role {
    /// The sources or the targets. [`Heading::ends`] says which.
    End,
    /// An index that only numbers the rows, or a column that the header leaves without a name.
    Ignored,
    /// The weights, under this key.
    Weight(String),
    /// Whether the edge is directed: Gephi's `Type`, or `directed`.
    Directedness,
    /// The attribute with this name.
    Other(String),
}

/// How the rows of an edge list are to be read.
pub struct Columns {
    /// The role of each column, from the left.
    pub roles: Vec<Role>,
    /// A row with more cells than this is refused.
    pub max_width: usize,
}

impl Columns {
    /// Fails if the header misspells a key, such as `weight`.
    pub fn new(heading: &Heading, draft: &Draft) -> Result<Self> {
        let chosen_weight = draft.choices.weight.as_deref();
        if chosen_weight.is_none() && has_unexplained_columns(heading) {
            // Guessing among the columns is unsafe, so only the rows of a plain edge list pass.
            return Ok(Self {
                roles: roles(heading, Some(THIRD_COLUMN), draft)?,
                max_width: MAX_EDGE_CELLS,
            });
        }
        let weight_column = match chosen_weight {
            Some(NO_WEIGHTS) => None,
            // There need be no such column: the name may be a key in dictionaries of attributes.
            Some(name) => heading.find_column(name),
            None => implied_weight_column(heading),
        };
        Ok(Self {
            roles: roles(heading, weight_column, draft)?,
            max_width: heading.names.len(),
        })
    }

    /// The first column that holds weights.
    pub fn weight_column(&self) -> Option<usize> {
        self.roles
            .iter()
            .position(|role| matches!(role, Role::Weight(_)))
    }
}

/// The columns other than the ends and the index.
fn attribute_columns(heading: &Heading) -> Vec<usize> {
    (0..heading.names.len())
        .filter(|&column| !heading.is_end(column) && !heading.is_index(column))
        .collect()
}

/// Whether several columns could hold the weights, in a table that has no header and whose ends
/// were only guessed.
fn has_unexplained_columns(heading: &Heading) -> bool {
    let is_all_guessed = !heading.has_header && !heading.ends_are_certain;
    is_all_guessed && attribute_columns(heading).len() > 1
}

/// The only attribute column, if it can be taken for the weights whatever it is called.
fn implied_weight_column(heading: &Heading) -> Option<usize> {
    let [column] = attribute_columns(heading)[..] else {
        return None;
    };
    // A header that names the ends is expected to name the weights too.
    if heading.header_names_ends {
        return None;
    }
    // Under any other header, a column with text in it is some other attribute, such as a label.
    let mut cells = heading.data.iter().filter_map(|row| row.cells.get(column));
    if heading.has_header && cells.any(|cell| !is_number(cell)) {
        return None;
    }
    Some(column)
}

/// The role of each column. `weight_column` holds weights whatever its name, and another column
/// does if its name says so.
fn roles(heading: &Heading, weight_column: Option<usize>, draft: &Draft) -> Result<Vec<Role>> {
    let weight_key = draft.choices.weight.as_deref().unwrap_or("weight");
    let mut roles = Vec::new();
    for (column, name) in heading.names.iter().enumerate() {
        let role = if Some(column) == weight_column {
            Role::Weight(weight_key.into())
        } else if heading.is_end(column) {
            Role::End
        } else if heading.is_index(column) || name.is_empty() {
            Role::Ignored
        } else if matches!(normalised(name).as_str(), "type" | "directed") {
            Role::Directedness
        } else if draft.edge_key(name)? == Some("weight") {
            Role::Weight(name.clone())
        } else {
            Role::Other(name.clone())
        };
        roles.push(role);
    }
    Ok(roles)
}
