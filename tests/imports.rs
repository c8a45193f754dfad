//! Realistic files, imported through the command. Each must give the intended game, or a message
//! that says what is ambiguous.
#![cfg(not(target_arch = "wasm32"))]

use coordgame::Game;
use serde_json::Value;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;

/// Every warning about an ambiguous file in the fixture contains one of these, and no ordinary note
/// does.
const WORDS_OF_DOUBT: [&str; 6] = [
    "to choose",
    "could",
    "look",
    "differ",
    "punctuation",
    "one node",
];

/// What the fixture has in place of a game, for a file that must be refused.
const REFUSED: &str = "!";

fn scratch_file(name: &str, content: impl AsRef<[u8]>) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, content).unwrap();
    path
}

/// What came of `coordgame convert`.
struct Conversion {
    /// `None` if the file was refused.
    facts: Option<Facts>,
    stderr: String,
}

impl Conversion {
    #[track_caller]
    fn facts(&self) -> &Facts {
        self.facts.as_ref().expect(&self.stderr)
    }

    #[track_caller]
    fn assert_says(&self, words: &str) {
        assert!(self.stderr.contains(words), "{}", self.stderr);
    }
}

fn convert(path: &Path, flags: &[&str]) -> Conversion {
    let output = Command::new(env!("CARGO_BIN_EXE_coordgame"))
        .arg("convert")
        .arg(path)
        .args(["--to", "json"])
        .args(flags)
        .output()
        .unwrap();
    assert!(matches!(output.status.code(), Some(0 | 2)), "{output:?}");
    let game = serde_json::from_slice(&output.stdout).ok();
    Conversion {
        facts: game.as_ref().map(Facts::of),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

/// A game in the notation that the top of `fixtures/imports.txt` explains.
#[derive(Debug, Default)]
struct Facts {
    /// What a case must list: the edges, the labels, and the nodes that have neither.
    required: BTreeSet<String>,
    /// What it may list: any node, with its colours or without.
    optional: BTreeSet<String>,
}

impl Facts {
    fn of(game: &Value) -> Self {
        let mut facts = Self::default();
        let mut ends = BTreeSet::new();
        for edge in items(&game["edges"]) {
            facts.required.insert(edge_fact(edge));
            ends.insert(text(&edge["source"]));
            ends.insert(text(&edge["target"]));
        }
        for node in items(&game["nodes"]) {
            let id = text(&node["id"]);
            if let Some(label) = node["label"].as_str() {
                facts.required.insert(format!("{id}~{label}"));
            } else if !ends.contains(id) {
                facts.required.insert(id.into());
            }
            facts.optional.insert(id.into());
            facts.optional.insert(colours_fact(node));
        }
        facts
    }

    fn required(&self) -> Vec<&str> {
        self.required.iter().map(String::as_str).collect()
    }

    /// Whether the list has all that is required, and nothing that is false.
    fn agree_with(&self, list: &str) -> bool {
        let is_listed = |fact: &String| {
            let with_colours = format!("{fact}:");
            list.split(' ')
                .any(|item| item == fact || item.starts_with(&with_colours))
        };
        let is_true = |item| self.required.contains(item) || self.optional.contains(item);
        self.required.iter().all(is_listed) && list.split(' ').all(is_true)
    }
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

fn items(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

/// Like `p>q` or `p>q=2`.
fn edge_fact(edge: &Value) -> String {
    let ends = format!("{}>{}", text(&edge["source"]), text(&edge["target"]));
    if edge["weight"].is_null() {
        return ends;
    }
    let weight = edge["weight"].to_string();
    // The fixture writes these two weights as fractions.
    let weight = weight.replace("0.5", "1/2").replace("1.5", "3/2");
    format!("{ends}={weight}")
}

/// Like `p:a,b*`.
fn colours_fact(node: &Value) -> String {
    let mut colours = Vec::new();
    for colour in items(&node["colours"]) {
        let star = if *colour == node["strategy"] { "*" } else { "" };
        colours.push(format!("{}{star}", text(colour)));
    }
    format!("{}:{}", text(&node["id"]), colours.join(","))
}

/// Runs one case of the fixture, and describes what is wrong, if anything is.
fn fault_in(case: &str) -> Option<String> {
    // A case is a line `file name and flags | expected game | expected words`, and then the file.
    let (head, content) = case.split_once('\n').unwrap();
    let fields: Vec<&str> = head.splitn(3, " |").map(str::trim).collect();
    let [call, expected_game, expected_words] = fields[..] else {
        panic!("{head}")
    };
    let call: Vec<&str> = call.split(' ').collect();
    let (name, flags) = call.split_first().unwrap();

    let Conversion { facts, stderr } = convert(&scratch_file(name, content), flags);
    let game_is_right = match &facts {
        Some(facts) => facts.agree_with(expected_game),
        None => expected_game == REFUSED,
    };
    let words_are_right = if expected_words.is_empty() {
        !WORDS_OF_DOUBT.iter().any(|word| stderr.contains(word))
    } else {
        stderr.contains(expected_words)
    };
    if game_is_right && words_are_right {
        return None;
    }
    Some(format!("{head}\n  {facts:?}\n  {stderr}"))
}

#[test]
fn each_file_means_its_game_or_says_why_not() {
    let cases = include_str!("fixtures/imports.txt").split("\n=== ").skip(1);
    let faults: Vec<String> = cases.filter_map(fault_in).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_table_of_nodes_goes_with_its_edges() {
    let nodes = scratch_file(
        "together-nodes.csv",
        "id,label,colours\n1,Ann,\"red,blue\"\n2,,blue\n9,,red",
    );
    let edges = scratch_file("together-edges.csv", "source,target\n1,2\n2,3");
    let conversion = convert(&edges, &["--nodes", nodes.to_str().unwrap()]);
    assert_eq!(conversion.facts().required(), ["1>2", "1~Ann", "2>3", "9"]);
    assert!(conversion.facts().optional.contains("2:blue*"));
    conversion.assert_says("1 node that the table of nodes lacks, such as \"3\"");
}

#[test]
fn other_encodings_are_read_and_named() {
    for (encoding, names) in [
        (encoding_rs::WINDOWS_1251, ["Москва", "Петербург"]),
        (encoding_rs::SHIFT_JIS, ["とうきょう", "おおさか"]),
        (encoding_rs::GBK, ["北京市朝阳区", "上海市浦东新区"]),
        (encoding_rs::WINDOWS_1252, ["Zoë", "Müller"]),
    ] {
        let table = format!("from,to\n{}\n", names.join(","));
        let (bytes, ..) = encoding.encode(&table);
        let conversion = convert(&scratch_file("encoded.csv", bytes), &[]);
        assert_eq!(conversion.facts().required(), [names.join(">")]);
        let stderr = conversion.stderr.to_lowercase();
        assert!(stderr.contains(&encoding.name().to_lowercase()), "{stderr}");
    }
}

#[test]
fn a_latin_encoding_is_suggested_and_can_be_chosen() {
    let table = "from,to\nŁódź,Częstochowa\nWrocław,Białystok\n";
    let (bytes, ..) = encoding_rs::WINDOWS_1250.encode(table);
    let polish = scratch_file("polish.csv", bytes);
    convert(&polish, &[]).assert_says("--encoding windows-1250");
    let chosen = convert(&polish, &["--encoding", "windows-1250"]);
    assert!(chosen.facts().required.contains("Łódź>Częstochowa"));
}

/// Checks that the library's messages name no command-line flag, and that the command prints the
/// first of them followed by `advice`.
#[track_caller]
fn assert_only_the_command_adds(advice: &str, content: &[u8]) {
    let messages = match Game::read(content) {
        Ok(game) => game.notes().to_vec(),
        Err(error) => vec![error.to_string()],
    };
    for message in &messages {
        assert!(!message.contains("--"), "{message}");
    }
    let conversion = convert(&scratch_file("advice", content), &[]);
    conversion.assert_says(&format!("{}{advice}\n", messages[0]));
}

#[test]
fn only_the_command_words_its_advice_as_flags() {
    let doubts: [(&str, &[u8]); 9] = [
        ("--from edges or --from matrix", b"1 2 5\n2 3 6\n3 1 7"),
        ("--encoding NAME", b"from,to\nZo\xeb,M\xfcller"),
        ("--header or --no-header", b"follower,followed\np,q\nq,r"),
        ("--ends FROM,TO", b"0,p,q\n1,q,r\n2,r,p"),
        (
            "--ends 1,2 or --ends 2,3",
            b"0,7,8\n1,8,9\n2,9,7\n3,7,9\n4,9,8",
        ),
        ("--ends 2,1", b"# target source\np q\nq r"),
        ("--weight \"km\" or --weight none", b"from,to,km\np,q,5"),
        ("--weight 3 or --weight none", b"p q 1999\nq r 2004"),
        ("--reverse", b"to/from,p,q\np,0,1\nq,2,0"),
    ];
    for (flags, content) in doubts {
        assert_only_the_command_adds(&format!("; to choose, give {flags}"), content);
    }
    assert_only_the_command_adds(
        "; if it is meant to be, name the format with --from",
        b"a b c d\ne f g h",
    );
    assert_only_the_command_adds(" or --ends", b"from,to\np,q\nq,r,1,5");
    assert_only_the_command_adds(" or --ends", b"from to\np q\nq r 1 5");
}

#[test]
fn a_hashtag_after_a_percent_delimiter_is_refused_without_a_panic() {
    let table = scratch_file("percent.csv", "sep=%\np%q\n%#é%x");
    assert!(convert(&table, &[]).facts.is_none());
}
