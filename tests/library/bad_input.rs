//! Bad input gets its place and its cause, and no input makes a reader panic.

use crate::{assert_contains, example, refusal, seeded};
use coordgame::{Format, Game};
use proptest::prelude::*;

/// Checks the refusal of a good game file in which the first `old` has been replaced by `new`.
#[track_caller]
fn assert_edit_is_refused(old: &str, new: &str, place: &str, cause: &str) {
    let edited = include_str!("../fixtures/version-1.json").replacen(old, new, 1);
    let error = refusal(Game::read(edited));
    assert_contains(&error, place);
    assert_contains(&error, cause);
}

#[test]
fn a_bad_node_is_refused_with_place_and_cause() {
    assert_edit_is_refused(r#""id": "4""#, r#""id": "3""#, "nodes[3]", "used twice");
    assert_edit_is_refused(
        r#""bonuses""#,
        r#""bonus""#,
        "nodes[0]",
        r#"did you mean "bonuses""#,
    );
    assert_edit_is_refused(
        r#"["red"], "strategy": "red""#,
        r#"["red"], "strategy": "blue""#,
        "nodes[2]",
        "not one of its colours",
    );
}

#[test]
fn a_bad_edge_is_refused_with_place_and_cause() {
    assert_edit_is_refused(
        r#""target": "3""#,
        r#""target": "9""#,
        "edges[1]",
        r#"no node "9""#,
    );
    assert_edit_is_refused("0.1", "-2", "edges[1]", "negative");
    assert_edit_is_refused("0.1", "1e999999999", "edges[1]", "too large");
    assert_edit_is_refused(
        r#""weight": 2"#,
        r#""wieght": 2"#,
        "edges[3]",
        r#"did you mean "weight""#,
    );
}

#[test]
fn a_bad_game_file_is_refused_with_place_and_cause() {
    assert_edit_is_refused(
        r#"["link", "4", "5"]"#,
        r#"["link", "5", "4"]"#,
        "chain labelling",
        "which the graph lacks",
    );
    assert_edit_is_refused(
        r#""version": 1"#,
        r#""version": 2"#,
        "version",
        "later release",
    );
    assert_edit_is_refused(r#""y": 200},"#, r#""y": 200}"#, "line 9", "expected");
}

#[test]
fn other_bad_input_says_why() {
    let huge = format!("a -> b : {0}\nc -> b : {0}", "9".repeat(38));
    for (text, cause) in [
        ("", "empty"),
        ("digraph { }", "no nodes"),
        ("{\"nodes\": [], \"edges\": []}", "no nodes"),
        ("digraph {\n a -> }", "line 2"),
        (
            "<graphml><graph><edge source='a' target='b'/></graph></graphml>",
            "no node",
        ),
        ("a,b,1\nb,c,1,5", "line 2"),
        ("a;b;1.500", "ambiguous"),
        ("from,to,weight\n,b,1", "empty source"),
        ("// mine\n{\"nodes\": []}", "cannot hold comments"),
        ("{\"nodes\": [],}", "comma too many"),
        ("p cnf 4 1\n1 2 3 4 0", "4 literals"),
        (&huge, "node \"b\": the weights into it are too large"),
    ] {
        assert_contains(&refusal(Game::read(text)), cause);
    }
}

#[test]
fn mixed_encodings_are_refused() {
    let latin_1_first: &[u8] = b"\xe9 -> a\n\xc3\xa9 -> b";
    let utf_8_first: &[u8] = b"\xc3\xa9 -> b\n\xe9 -> a";
    for bytes in [latin_1_first, utf_8_first] {
        assert_contains(&refusal(Game::read(bytes)), "save the file as UTF-8");
    }
}

#[test]
fn deep_nesting_is_refused() {
    const DEPTH: usize = 100_000;
    let nested = |open: &str, close: &str| open.repeat(DEPTH) + &close.repeat(DEPTH);
    let json = format!(r#"{{"nodes": [{{"id": {}}}]}}"#, nested("[", "]"));
    let dot = format!("digraph {{{}}}", nested("{", "}"));
    let graphml = format!("<graphml>{}</graphml>", nested("<a>", "</a>"));
    for text in [json, dot, graphml] {
        assert_contains(&refusal(Game::read(text)), "deep");
    }
}

/// A sound file in each of six formats.
fn sound_files() -> Vec<String> {
    let game = example("example-6");
    let mut files = Vec::new();
    for format in [Format::Json, Format::Dot, Format::GraphMl, Format::Text] {
        files.push(game.write(format).unwrap());
    }
    files.push("title\nfrom;to;weight\n\"a\";b;0,5\nb c {'weight': 2}\n".into());
    files.push("p cnf 2 2\n1 -2 0\n2 0\n".into());
    files
}

/// A few bytes of a file replaced by others.
#[derive(Debug)]
struct Damage {
    offset: usize,
    removed: usize,
    inserted: String,
}

impl Damage {
    /// Removes up to 5 bytes, and inserts up to 3 characters.
    fn any() -> impl Strategy<Value = Self> {
        let parts = (0..2_000usize, 0..6usize, "[ -~\n\té→]{0,3}");
        parts.prop_map(|(offset, removed, inserted)| Self {
            offset,
            removed,
            inserted,
        })
    }

    fn apply(mut self, bytes: &mut Vec<u8>) {
        let start = self.offset % bytes.len();
        let end = bytes.len().min(start + self.removed);
        if start == 0 {
            // This keeps the file from becoming empty.
            self.inserted.push(' ');
        }
        bytes.splice(start..end, self.inserted.bytes());
    }
}

proptest! {
    #![proptest_config(seeded(6_000))]

    #[test]
    fn a_damaged_file_is_refused_or_gives_a_sound_game(
        file in proptest::sample::select(sound_files()),
        damages in proptest::collection::vec(Damage::any(), 1..4),
    ) {
        let mut bytes = file.into_bytes();
        for damage in damages {
            damage.apply(&mut bytes);
        }
        if let Ok(game) = Game::read(&bytes) {
            let written = game.write(Format::Json).unwrap();
            let read_back = Game::read(&written).unwrap();
            prop_assert_eq!(read_back.write(Format::Json).unwrap(), written);
        }
    }
}
