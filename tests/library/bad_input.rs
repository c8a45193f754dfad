//! Bad input gets its place and its cause, and no input makes a reader panic.

use crate::{example, seeded};
use coordgame::{Format, Game};
use proptest::prelude::*;

fn refusal(text: &str) -> String {
    Game::read(text)
        .map(|game| game.notes().to_vec())
        .expect_err(text)
        .to_string()
}

#[test]
fn a_bad_game_file_is_refused_with_place_and_cause() {
    let good = include_str!("../fixtures/version-1.json");
    for (from, to, place, cause) in [
        (
            "\"target\": \"3\"",
            "\"target\": \"9\"",
            "edges[1]",
            "no node \"9\"",
        ),
        ("\"id\": \"4\"", "\"id\": \"3\"", "nodes[3]", "used twice"),
        ("0.1", "-2", "edges[1]", "negative"),
        ("0.1", "1e999999999", "edges[1]", "too large"),
        (
            "\"weight\": 2",
            "\"wieght\": 2",
            "edges[3]",
            "did you mean \"weight\"",
        ),
        (
            "\"bonuses\"",
            "\"bonus\"",
            "nodes[0]",
            "did you mean \"bonuses\"",
        ),
        (
            "[\"red\"], \"strategy\": \"red\"",
            "[\"red\"], \"strategy\": \"blue\"",
            "nodes[2]",
            "not one of its colours",
        ),
        (
            "[\"link\", \"4\", \"5\"]",
            "[\"link\", \"5\", \"4\"]",
            "chain labelling",
            "which the graph lacks",
        ),
        (
            "\"version\": 1",
            "\"version\": 2",
            "version",
            "later release",
        ),
        ("\"y\": 200},", "\"y\": 200}", "line 9", "expected"),
    ] {
        let error = refusal(&good.replacen(from, to, 1));
        assert!(error.contains(place), "{error}");
        assert!(error.contains(cause), "{error}");
    }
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
        assert!(refusal(text).contains(cause), "{}", refusal(text));
    }
}

#[test]
fn mixed_encodings_are_refused() {
    for bytes in [
        &b"\xe9 -> a\n\xc3\xa9 -> b"[..],
        b"\xc3\xa9 -> b\n\xe9 -> a",
    ] {
        assert!(
            Game::read(bytes)
                .unwrap_err()
                .to_string()
                .contains("save the file as UTF-8")
        );
    }
}

#[test]
fn deep_nesting_is_refused() {
    let nested = |head: &str, open: &str, close: &str, tail: &str| {
        format!(
            "{head}{}{}{tail}",
            open.repeat(100_000),
            close.repeat(100_000)
        )
    };
    for text in [
        nested("{\"nodes\": [{\"id\": ", "[", "]", "}]}"),
        nested("digraph {", "{", "}", "}"),
        nested("<graphml>", "<a>", "</a>", "</graphml>"),
    ] {
        let error = Game::read(text).map(drop).unwrap_err().to_string();
        assert!(error.contains("deep"), "{error}");
    }
}

proptest! {
    #![proptest_config(seeded(6_000))]

    #[test]
    fn a_damaged_file_is_refused_or_gives_a_sound_game(
        kind in 0..6usize,
        cuts in proptest::collection::vec((0..2_000usize, 0..6usize, "[ -~\n\té→]{0,3}"), 1..4),
    ) {
        let game = example("example-6");
        let mut bytes = match kind {
            4 => "title\nfrom;to;weight\n\"a\";b;0,5\nb c {'weight': 2}\n".into(),
            5 => "p cnf 2 2\n1 -2 0\n2 0\n".into(),
            _ => game.write([Format::Json, Format::Dot, Format::GraphMl, Format::Text][kind]).unwrap(),
        }.into_bytes();
        for (at, length, insert) in cuts {
            let at = at % bytes.len();
            bytes.splice(at..bytes.len().min(at + length), insert.bytes().chain([b' '].into_iter().filter(|_| at == 0)));
        }
        if let Ok(game) = Game::read(&bytes) {
            let file = game.write(Format::Json).unwrap();
            prop_assert_eq!(Game::read(&file).unwrap().write(Format::Json).unwrap(), file);
        }
    }
}
