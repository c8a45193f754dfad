//! Files as people bring them, through the command: each gives the game that it means, or says what
//! is in doubt.
#![cfg(not(target_arch = "wasm32"))]

use serde_json::Value;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;

fn scratch(name: &str, content: impl AsRef<[u8]>) -> PathBuf {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    std::fs::write(&path, content).unwrap();
    path
}

/// The game file, if there is one, and what was said.
fn convert(path: &Path, flags: &[&str]) -> (Option<Value>, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_coordgame"));
    let output = command
        .arg("convert")
        .arg(path)
        .args(["--to", "json"])
        .args(flags)
        .output()
        .unwrap();
    assert!(matches!(output.status.code(), Some(0 | 2)), "{output:?}");
    (
        serde_json::from_slice(&output.stdout).ok(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

/// In the notation of the fixture: what must be listed, and what may be.
fn facts(game: &Value) -> (BTreeSet<String>, BTreeSet<String>) {
    let text = |value: &Value| value.as_str().unwrap().to_string();
    let mut needed = BTreeSet::new();
    let mut optional = BTreeSet::new();
    let mut ends = BTreeSet::new();
    for edge in game["edges"].as_array().unwrap() {
        let weight = match &edge["weight"] {
            Value::Null => String::new(),
            weight => format!(
                "={}",
                weight
                    .to_string()
                    .replace("0.5", "1/2")
                    .replace("1.5", "3/2")
            ),
        };
        needed.insert(format!(
            "{}>{}{weight}",
            text(&edge["source"]),
            text(&edge["target"])
        ));
        ends.extend([text(&edge["source"]), text(&edge["target"])]);
    }
    for node in game["nodes"].as_array().unwrap() {
        let id = text(&node["id"]);
        let starred = |colour| text(colour) + if *colour == node["strategy"] { "*" } else { "" };
        let colours: Vec<String> = node["colours"]
            .as_array()
            .unwrap()
            .iter()
            .map(starred)
            .collect();
        needed.extend(node["label"].as_str().map(|label| format!("{id}~{label}")));
        optional.extend([format!("{id}:{}", colours.join(",")), id.clone()]);
        needed.extend((!ends.contains(&id) && node["label"].is_null()).then_some(id));
    }
    (needed, optional)
}

#[test]
fn each_file_means_its_game_or_says_why_not() {
    let mut faults = Vec::new();
    for case in include_str!("fixtures/imports.txt").split("\n=== ").skip(1) {
        let (head, content) = case.split_once('\n').unwrap();
        let [call, expected, words] = head.splitn(3, " |").map(str::trim).collect::<Vec<_>>()[..]
        else {
            panic!("{head}")
        };
        let call: Vec<&str> = call.split(' ').collect();
        let (game, said) = convert(&scratch(call[0], content), &call[1..]);
        let listed: BTreeSet<String> = expected.split(' ').map(String::from).collect();
        let is_right = game
            .as_ref()
            .map(facts)
            .map_or(expected == "!", |(needed, optional)| {
                let is_listed = |fact: &String| {
                    listed.contains(fact)
                        || listed
                            .iter()
                            .any(|other| other.starts_with(&format!("{fact}:")))
                };
                needed.iter().all(is_listed)
                    && listed
                        .iter()
                        .all(|fact| needed.contains(fact) || optional.contains(fact))
            });
        let has_doubts = [
            "to choose",
            "could",
            "look",
            "differ",
            "punctuation",
            "one node",
        ]
        .iter()
        .any(|word| said.contains(word));
        if !is_right || !said.contains(words) || (words.is_empty() && has_doubts) {
            faults.push(format!(
                "{head}\n  {:?}\n  {said}",
                game.as_ref().map(|game| facts(game).0)
            ));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn a_table_of_nodes_goes_with_its_edges() {
    let nodes = scratch(
        "together-nodes.csv",
        "id,label,colours\n1,Ann,\"red,blue\"\n2,,blue\n9,,red",
    );
    let (game, said) = convert(
        &scratch("together-edges.csv", "source,target\n1,2\n2,3"),
        &["--nodes", nodes.to_str().unwrap()],
    );
    let (needed, optional) = facts(&game.unwrap());
    assert_eq!(Vec::from_iter(needed), ["1>2", "1~Ann", "2>3", "9"]);
    assert!(optional.contains("2:blue*"), "{said}");
    assert!(
        said.contains("1 node that the table of nodes lacks, such as \"3\""),
        "{said}"
    );
}

#[test]
fn other_encodings_are_read_and_named() {
    for (encoding, names) in [
        (encoding_rs::WINDOWS_1251, ["Москва", "Петербург"]),
        (encoding_rs::SHIFT_JIS, ["とうきょう", "おおさか"]),
        (encoding_rs::GBK, ["北京市朝阳区", "上海市浦东新区"]),
        (encoding_rs::WINDOWS_1252, ["Zoë", "Müller"]),
    ] {
        let text = format!("from,to\n{},{}\n", names[0], names[1]);
        let (game, said) = convert(&scratch("encoded.csv", encoding.encode(&text).0), &[]);
        assert_eq!(
            Vec::from_iter(facts(&game.expect(&said)).0),
            [names.join(">")]
        );
        assert!(
            said.to_lowercase()
                .contains(&encoding.name().to_lowercase()),
            "{said}"
        );
    }
    let polish = scratch(
        "polish.csv",
        encoding_rs::WINDOWS_1250
            .encode("from,to\nŁódź,Częstochowa\nWrocław,Białystok\n")
            .0,
    );
    assert!(convert(&polish, &[]).1.contains("--encoding windows-1250"));
    assert!(
        facts(&convert(&polish, &["--encoding", "windows-1250"]).0.unwrap())
            .0
            .contains("Łódź>Częstochowa")
    );
}
