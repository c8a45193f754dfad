//! Round trips, and input as people really save it.

use crate::common::naive;
use crate::common::plain::{self, Payoff};
use crate::common::samples::{any_game, chain};
use crate::{as_plain, assert_contains, example, load, parse, refusal, seeded};
use coordgame::{Format, Game};
use proptest::prelude::*;
use serde_json::{Value, json};
use std::collections::HashSet;

fn as_text(game: &Game) -> String {
    game.write(Format::Text).unwrap()
}

fn as_json(game: &Game, format: Format) -> Value {
    serde_json::from_str(&game.write(format).unwrap()).unwrap()
}

/// A name that some format has to quote or escape.
fn awkward_name() -> impl Strategy<Value = String> {
    let known = [
        "<b>x</b>", "a\"b", "50%_&", "=1+1", "\\", "a\\\"", "node", " ", "->", "[1]", "#", "a\nb",
        "\\N", "{", "1.0",
    ];
    prop_oneof![
        proptest::sample::select(known.to_vec()).prop_map(String::from),
        "[ -~\t\nμé⊤😀]{1,6}"
    ]
}

/// A labelled chain for every third seed, and otherwise a game of any class.
fn small_game(seed: u64) -> plain::Game {
    if seed.is_multiple_of(3) {
        let max_cycles = 3;
        let max_size = 4;
        chain(seed, max_cycles, max_size)
    } else {
        let max_nodes = 8;
        any_game(seed, max_nodes)
    }
}

/// Whether no two nodes or colours have the same name.
fn has_distinct_names(game: &plain::Game) -> bool {
    let ids = game.nodes.iter().map(|node| &node.id);
    let names: HashSet<&String> = ids.chain(&game.colours).collect();
    names.len() == game.nodes.len() + game.colours.len()
}

/// Checks that each format that holds a whole game gives it back unchanged.
fn assert_round_trips(game: &Game) {
    let json = game.write(Format::Json);
    for format in [Format::Json, Format::Dot, Format::GraphMl] {
        let again = parse(&game.write(format).unwrap());
        assert_eq!(again.write(Format::Json), json, "{format:?}");
        assert!(again.notes().is_empty(), "{format:?}: {:?}", again.notes());
    }
    let text = as_text(game);
    assert_eq!(as_text(&parse(&text)), text);
}

/// The ids of the nodes in the game's picture, which must be well-formed XML.
fn ids_in_picture(game: &Game) -> Vec<String> {
    let svg = game.write(Format::Svg).unwrap();
    let picture = roxmltree::Document::parse(&svg).unwrap();
    picture
        .descendants()
        .filter_map(|element| element.attribute("data-id"))
        .map(String::from)
        .collect()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn exports_read_back_as_the_same_game(
        seed in 0..9_999u64,
        names in proptest::collection::hash_set(awkward_name(), 6),
        x in -1e6..1e6f64,
    ) {
        let mut names: Vec<String> = names.into_iter().collect();
        names.sort();
        let title = &names[0];
        let description = &names[1];
        let mut plain = small_game(seed);
        plain.colours[0] = names[2].clone();
        plain.colours[1] = names[3].clone();
        plain.nodes[0].id = names[4].clone();
        plain.nodes[1].id = names[5].clone();
        prop_assume!(has_distinct_names(&plain));

        let mut given = plain.to_value();
        given["graph"]["title"] = json!(title);
        given["graph"]["description"] = json!(description);
        given["nodes"][0]["x"] = json!(x);
        given["nodes"][0]["y"] = json!(0.1);
        let game = parse(&given.to_string());

        prop_assert_eq!(as_plain(&game).to_value(), plain.to_value());
        let written = as_json(&game, Format::Json);
        prop_assert_eq!(&written["graph"]["title"], title);
        prop_assert_eq!(&written["graph"]["description"], description);
        let position = format!("\"x\": {x}, \"y\": 0.1");
        assert_contains(&game.write(Format::Json).unwrap(), &position);
        assert_round_trips(&game);
        let ids: Vec<String> = plain.nodes.into_iter().map(|node| node.id).collect();
        prop_assert_eq!(ids_in_picture(&game), ids);
    }
}

#[track_caller]
fn assert_same_game(variant: &[u8], clean: &str) {
    match Game::read(variant) {
        Ok(game) => assert_eq!(as_text(&game), as_text(&parse(clean))),
        Err(error) => panic!("{error}\n{}", String::from_utf8_lossy(variant)),
    }
}

/// The text as various editors would save it.
fn saved_variants(text: &str) -> Vec<Vec<u8>> {
    let with_byte_order_mark = format!("\u{feff}{text}");
    let utf_16 = with_byte_order_mark.encode_utf16();
    let windows_1252 = text.chars().map(|c| u8::try_from(c).unwrap());
    vec![
        with_byte_order_mark.clone().into_bytes(),
        text.replace('\n', "\r\n").into_bytes(),
        text.replace('\n', "\r").into_bytes(),
        text.replace('\n', "\n\n").into_bytes(),
        utf_16.clone().flat_map(u16::to_le_bytes).collect(),
        utf_16.flat_map(u16::to_be_bytes).collect(),
        windows_1252.collect(),
    ]
}

#[test]
fn encodings_and_line_ends_do_not_matter() {
    let game = parse("é: rouge* bleu+2\nZoë: bleu\né -> Zoë : 1/3");
    let mut files = vec!["source,target,weight\né,Zoë,0.5\n".to_string()];
    for format in [Format::Json, Format::Dot, Format::GraphMl, Format::Text] {
        files.push(game.write(format).unwrap());
    }
    for clean in &files {
        for variant in saved_variants(clean) {
            assert_same_game(&variant, clean);
        }
    }
}

#[test]
fn text_copied_from_a_web_page_is_read() {
    for variant in [
        "```dot\ndigraph\u{a0}{ x\u{a0}-> y\u{a0}[weight=2] }\n```\n",
        "```\nx,y,2\n```",
    ] {
        assert_same_game(variant.as_bytes(), "x -> y : 2");
    }
}

#[test]
fn the_text_form_may_begin_with_a_label_in_brackets() {
    for variant in ["[1,1] -> [1,2]", "# a chain\n[1,1] -> [1,2]"] {
        assert_same_game(variant.as_bytes(), r#""[1,1]" -> "[1,2]""#);
    }
}

#[test]
fn json_as_other_tools_write_it() {
    let game = parse(
        r#"{
            "directed": true,
            "nodes": [
                {"id": 1, "colors": ["a", "b"], "bonuses": {"b": "2"}},
                {"id": [0, 1], "colors": ["b"]}
            ],
            "links": [{"source": "1", "target": [0, 1], "weight": "0.5"}]
        }"#,
    );
    let second = game.node_name(game.nodes().nth(1).unwrap());
    let expected = format!("1: a* b+2\n{second:?}: b*\n1 -> {second:?} : 1/2\n");
    assert_eq!(as_text(&game), expected);
}

#[test]
fn edge_lists_as_networkx_and_spreadsheets_write_them() {
    for variant in [
        "x y 0.5\ny z 2\n",
        "x y {'weight': 0.5}\ny z {'weight': 2}\n",
        "x,y,{'weight': 0.5}\ny,z,{'weight': 2}\n",
        "Source,Target,Weight\nx,y,0.5\n\ny,z,\"2\"\n",
        "My graph;;\n\nfrom;to;weight\nx;y;0,5\ny;z;2\n;;\n",
        "weight\ttarget\tsource\n1/2\ty\tx\n2\tz\ty\n",
    ] {
        assert_same_game(variant.as_bytes(), "x -> y : 1/2\ny -> z : 2");
    }
}

#[test]
fn every_change_to_a_graph_is_told_with_its_count() {
    let game = Game::read(b"graph { a -- b [weight=2]; b -- a; c -- c; a [group=x] }").unwrap();
    assert_eq!(
        as_text(&game),
        "a: a* b c\nb: a* b c\nc: a* b c\na -> b : 3\nb -> a : 3\n"
    );
    let beginnings = [
        "2 undirected edges",
        "1 self-loop",
        "2 parallel edges",
        "3 nodes without colours",
        "1 key not used: node \"group\"",
    ];
    let notes = game.notes();
    assert_eq!(notes.len(), beginnings.len(), "{notes:?}");
    for (note, beginning) in notes.iter().zip(beginnings) {
        assert!(note.starts_with(beginning), "{note}");
    }
}

#[test]
fn a_gambit_table_varies_player_1_fastest() {
    let table = parse("\"é\\\\\": a b+1\ny: a b\ny -> \"é\\\\\" : 1/3")
        .write(Format::Nfg)
        .unwrap();
    assert!(table.is_ascii(), "{table}");
    assert!(!table.contains('\\'), "{table}");
    assert!(table.ends_with("\n1/3 0\n1 0\n0 0\n4/3 0\n"), "{table}");

    let error = refusal(example("slow-chain").write(Format::Nfg));
    assert_contains(&error, "too large");
}

#[test]
fn the_version_1_file_always_opens() {
    let game = Game::read(include_bytes!("../fixtures/version-1.json")).unwrap();
    assert_eq!(as_text(&game), include_str!("../fixtures/version-1.txt"));
    assert!(game.notes().is_empty());
    let file = as_json(&game, Format::Json);
    assert_eq!(file["graph"]["title"], json!("Version 1"));
    assert_eq!(file["nodes"][1]["x"], json!(0.5));
    assert_eq!(file["nodes"][1]["y"], json!(-20));
    assert_eq!(as_plain(&game).cycles, [[0, 3, 4], [2, 0, 1]]);
}

/// The payoff of node `i` at the start, added up from the game's polymatrix form.
fn polymatrix_payoff(form: &Value, game: &plain::Game, i: plain::Node) -> Payoff {
    let number = |value: &Value| value.as_str().unwrap().parse::<Payoff>().unwrap();
    // The form counts a player's strategies by their places in its own list.
    let strategy = |player: &plain::Player| {
        let mut colours = player.offers.iter().map(|offer| offer.colour);
        colours
            .position(|colour| colour == player.strategy)
            .unwrap()
    };
    let player = &game.nodes[i];
    let mut payoff = number(&form["players"][i]["bonuses"][strategy(player)]);
    for matrix in form["matrices"].as_array().unwrap() {
        if matrix["player"] == player.id {
            let opponent = game.nodes.iter().find(|node| matrix["opponent"] == node.id);
            payoff += number(&matrix["payoffs"][strategy(player)][strategy(opponent.unwrap())]);
        }
    }
    payoff
}

#[test]
fn the_polymatrix_form_adds_up_to_the_payoffs() {
    let max_nodes = 6;
    for seed in 0..100 {
        let plain = any_game(seed, max_nodes);
        let form = as_json(&load(&plain), Format::Polymatrix);
        for i in 0..plain.nodes.len() {
            let expected = naive::payoff(&plain, &plain.start(), i);
            assert_eq!(polymatrix_payoff(&form, &plain, i), expected, "seed {seed}");
        }
    }
}
