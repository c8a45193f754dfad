//! Puts JSON text together, in the layout of the files that people read and edit. The items that
//! these functions take are JSON already.

/// A JSON string.
pub fn quoted(text: &str) -> String {
    serde_json::to_string(text).unwrap_or_default()
}

/// A list on one line.
pub fn list(items: impl Iterator<Item = String>) -> String {
    let items: Vec<String> = items.collect();
    format!("[{}]", items.join(", "))
}

/// An object on one line, from entries like `"key": value`.
pub fn object(entries: impl Iterator<Item = String>) -> String {
    let entries: Vec<String> = entries.collect();
    format!("{{{}}}", entries.join(", "))
}

/// A list with an item per line, indented to stand in the file's outermost object.
pub fn tall_list(items: impl Iterator<Item = String>) -> String {
    let mut out = String::from("[");
    for (index, item) in items.enumerate() {
        if index > 0 {
            out.push(',');
        }
        out += "\n    ";
        out += &item;
    }
    out + "\n  ]"
}
