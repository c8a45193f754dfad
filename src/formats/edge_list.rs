//! Edge lists as NetworkX and spreadsheets write them: source, target and perhaps a weight, a row per edge.

use super::draft::Draft;
use super::keys::Scope;
use super::value::Value;
use crate::display::{count, quote};
use crate::error::{Error, Result};
use crate::game::{Document, Exact};

/// A row's line number and cells, without empty cells at the end.
type Row = (usize, Vec<String>);

const SOURCE: [&str; 9] = ["source", "from", "src", "tail", "origin", "node1", "sourcenode", "fromnode", "sourceid"];
const TARGET: [&str; 10] =
    ["target", "to", "dst", "dest", "head", "destination", "node2", "targetnode", "tonode", "targetid"];

/// Which cell holds what.
struct Columns {
    source: usize,
    target: usize,
    weight: Option<usize>,
    /// Gephi's column that says Directed or Undirected.
    kind: Option<usize>,
    width: usize,
}

pub fn read(text: &str) -> Result<(Document, Vec<String>)> {
    let delimiter = delimiter(text);
    let mut rows = rows(text, delimiter)?;
    let mut draft = Draft::default();
    let column = |cells: &[String], names: &[&str]| {
        let plain = |cell: &String| cell.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "");
        cells.iter().position(|cell| names.contains(&plain(cell).as_str()))
    };
    let ends = |(_, cells): &Row| column(cells, &SOURCE).zip(column(cells, &TARGET));
    let header = rows.iter().take(10).enumerate().find_map(|(at, row)| Some((at, ends(row)?)));
    let first = header.map_or_else(|| first_edge(&rows), |(at, _)| at + 1);
    let above: Vec<Row> = rows.drain(..first).collect();
    let mut columns = Columns { source: 0, target: 1, weight: Some(2), kind: None, width: 3 };
    for (at, (line, cells)) in above.iter().enumerate() {
        let Some((_, (source, target))) = header.filter(|header| header.0 == at) else {
            draft.notes.push(format!("line {line}, {}, was taken as a title or header", quote(&cells.join(" "))));
            continue;
        };
        columns = Columns { source, target, weight: None, kind: column(cells, &["type"]), width: cells.len() };
        for (at, name) in cells.iter().enumerate() {
            if at == source || at == target || Some(at) == columns.kind || name.is_empty() {
                continue;
            }
            if draft.key(Scope::Edge, name).map_err(|error| error.within(format!("line {line}")))? == Some("weight") {
                columns.weight = Some(at);
            }
        }
    }
    for (line, cells) in &rows {
        if above.last().is_none_or(|(_, header)| header != cells) {
            edge(&mut draft, &columns, cells, delimiter).map_err(|error| error.within(format!("line {line}")))?;
        }
    }
    draft.finish()
}

/// The separator that most of the first lines have outside quotes and braces; `None` for white space.
fn delimiter(text: &str) -> Option<u8> {
    if let Some(&[declared]) = text.lines().next().and_then(|line| line.strip_prefix("sep=")).map(str::as_bytes) {
        return Some(declared);
    }
    let bare = |line: &str| line.split('{').next().unwrap_or_default().split('"').step_by(2).collect::<String>();
    let sample: Vec<String> = text.lines().filter(|line| !is_blank(line)).take(50).map(bare).collect();
    let common = |&mark: &u8| 2 * sample.iter().filter(|line| line.as_bytes().contains(&mark)).count() >= sample.len();
    // In `1,1 1,2` and `a b 0,5` the commas belong to the cells.
    let spaced =
        |line: &String| line.split_whitespace().nth(1).is_some() && !line.contains(", ") && !line.contains(" ,");
    let by_spaces = |line: &String| {
        let words: Vec<&str> = line.split_whitespace().collect();
        let pair =
            |word: &&str| word.split_once(',').is_some_and(|(a, b)| Exact::is_numeral(a) && Exact::is_numeral(b));
        spaced(line) && words.iter().filter(|word| word.contains(',')).all(pair)
    };
    [b'\t', b';', b'|', b','].into_iter().find(common).filter(|&mark| mark != b',' || !sample.iter().all(by_spaces))
}

fn is_blank(line: &str) -> bool {
    let line = line.trim_matches(|c: char| c.is_whitespace() || c == '\u{1a}');
    line.is_empty() || line.starts_with('#') || line.starts_with("sep=")
}

fn rows(text: &str, delimiter: Option<u8>) -> Result<Vec<Row>> {
    let mut rows = Vec::new();
    for (number, line) in (1..).zip(text.lines()).filter(|(_, line)| !is_blank(line)) {
        // NetworkX ends a line with its attributes as a Python dictionary.
        let (line, dictionary) = match line.find('{').filter(|_| line.trim_end().ends_with('}')) {
            Some(at) => (&line[..at], Some(line[at..].trim_end().to_string())),
            None => (line, None),
        };
        let mut cells = split(line, delimiter).map_err(|error| error.within(format!("line {number}")))?;
        while cells.last().is_some_and(String::is_empty) {
            cells.pop();
        }
        cells.extend(dictionary);
        rows.extend((!cells.is_empty()).then_some((number, cells)));
    }
    // A sheet may start some columns in.
    let margin = rows.iter().map(|(_, cells)| cells.iter().take_while(|cell| cell.is_empty()).count()).min();
    for (_, cells) in &mut rows {
        cells.drain(..margin.unwrap_or(0));
    }
    Ok(rows)
}

/// A line's cells, trimmed. Quotes are as in CSV, and may follow a space.
fn split(line: &str, delimiter: Option<u8>) -> Result<Vec<String>> {
    let is_delimiter = |c: char| delimiter.map_or(c.is_whitespace(), |mark| c == char::from(mark));
    let padding = |c: char| c.is_whitespace() && (delimiter.is_none() || !is_delimiter(c));
    let (mut cells, mut rest) = (Vec::new(), line.trim_start_matches(padding));
    while !(rest.is_empty() || (delimiter.is_none() && rest.starts_with('#'))) {
        let mut cell = String::new();
        while let Some(inside) = rest.strip_prefix('"') {
            let (part, after) = inside.split_once('"').ok_or(Error::new("a quoted cell does not end on its line"))?;
            cell += part;
            cell.extend(after.starts_with('"').then_some('"'));
            rest = after;
        }
        let (tail, after) = rest.split_once(is_delimiter).unwrap_or((rest, ""));
        cells.push((cell + tail).trim().to_string());
        rest = after.trim_start_matches(padding);
    }
    Ok(cells)
}

/// Without a header that names its columns: the first row that is neither a title nor some other header.
fn first_edge(rows: &[Row]) -> usize {
    let numeric = |cell: &String| cell.starts_with('{') || Exact::is_numeral(&cell.replace(',', "."));
    let Some((_, last)) = rows.last() else { return 0 };
    let is_heading = |(_, cells): &Row| match &cells[..] {
        [_] => true,
        [_, _, third, ..] if !numeric(third) && last.get(2).is_none_or(numeric) => {
            // A bad weight in the first edge must not pass for a header.
            !cells[..2].iter().any(|cell| {
                rows[1..].iter().any(|(_, other)| other != cells && other.iter().take(2).any(|c| c == cell))
            })
        }
        _ => {
            !cells.iter().any(numeric) && rows.len() > 2 && rows[1..].iter().all(|(_, other)| other.iter().all(numeric))
        }
    };
    rows[..rows.len() - 1].iter().take(5).take_while(|row| is_heading(row)).count()
}

fn edge(draft: &mut Draft, columns: &Columns, cells: &[String], delimiter: Option<u8>) -> Result<()> {
    let cell = |at: Option<usize>| cells.get(at?).map(String::as_str).filter(|cell| !cell.is_empty());
    let (Some(source), Some(target), true) =
        (cell(Some(columns.source)), cell(Some(columns.target)), cells.len() <= columns.width)
    else {
        if cells.len() > 1 && cells.len() <= columns.width {
            return Err(Error::new("read as an edge list, this row has an empty source or target"));
        }
        let hint = if delimiter == Some(b',') && cells.len() > columns.width {
            "; a decimal comma needs quotes here"
        } else {
            ""
        };
        return Err(Error::new(format!(
            "read as an edge list, a row needs a source, a target and perhaps a weight, but this has {}{hint}",
            count(cells.iter().filter(|cell| !cell.is_empty()).count(), "cell")
        )));
    };
    let mut weight = Exact::ONE;
    match cell(columns.weight) {
        Some(dictionary) if dictionary.starts_with('{') => {
            for (name, value) in python_entries(dictionary) {
                draft.edge_attribute(&mut weight, name, Value::Text(&value))?;
            }
        }
        Some(number) => weight = Exact::weight(&decimal_point(number, delimiter)?)?,
        None => {}
    }
    let directed = !cell(columns.kind).is_some_and(|kind| kind.eq_ignore_ascii_case("undirected"));
    let (source, target) = (draft.mention(source)?, draft.mention(target)?);
    draft.edge(source, target, weight, directed)
}

/// Turns a decimal comma into a point. `1,500` could be two numbers a thousand times apart, and is refused.
fn decimal_point(number: &str, delimiter: Option<u8>) -> Result<String> {
    let groups_of_three = |mark: char| {
        let three = |digits: &str| digits.len() == 3 && digits.bytes().all(|byte| byte.is_ascii_digit());
        number
            .split_once(mark)
            .is_some_and(|(head, tail)| (1..=3).contains(&head.len()) && !head.starts_with('0') && three(tail))
    };
    let with_semicolons = delimiter == Some(b';');
    if groups_of_three(if with_semicolons { '.' } else { ',' }) || (number.contains(',') && number.contains('.')) {
        let cause = "is ambiguous: write it without a thousands separator, or as a fraction like 3/2";
        return Err(Error::new(format!("the weight {} {cause}", quote(number))));
    }
    Ok(number.replacen(',', ".", 1))
}

/// The entries of `{'weight': 2, 'label': 'a, b'}`, with `Fraction(1, 3)` and `np.float64(0.5)` as numbers.
fn python_entries(dictionary: &str) -> Vec<(&str, String)> {
    let (mut depth, mut quote) = (0, None);
    let items = dictionary[1..].trim_end_matches('}').split(|c: char| {
        match (quote, c) {
            (None, '\'' | '"') => quote = Some(c),
            (Some(open), _) if open == c => quote = None,
            (None, '(' | '[' | '{') => depth += 1,
            (None, ')' | ']' | '}') => depth -= 1,
            _ => {}
        }
        c == ',' && depth == 0 && quote.is_none()
    });
    fn bare(text: &str) -> &str {
        text.trim().trim_matches(['\'', '"'])
    }
    let number = |value: &str| match value.trim().strip_suffix(')').and_then(|call| call.split_once('(')) {
        Some((_, arguments)) => bare(arguments).replace(", ", "/"),
        None => bare(value).to_string(),
    };
    items.filter_map(|item| item.split_once(':')).map(|(name, value)| (bare(name), number(value))).collect()
}
