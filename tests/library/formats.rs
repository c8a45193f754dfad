//! Round trips, and input as people really save it.

use crate::common::naive;
use crate::common::plain::Payoff;
use crate::common::samples::{any_game, chain};
use crate::{as_plain, example, load, parse, seeded};
use coordgame::{Format, Game};
use proptest::prelude::*;
use serde_json::{Value, json};

fn text(game: &Game) -> String {
    game.write(Format::Text).unwrap()
}

fn file(game: &Game) -> Value {
    serde_json::from_str(&game.write(Format::Json).unwrap()).unwrap()
}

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

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn exports_read_back_as_the_same_game(seed in 0..9_999u64, names in proptest::collection::hash_set(awkward_name(), 6), x in -1e6..1e6f64) {
        let mut plain = if seed % 3 == 0 { chain(seed, 3, 4) } else { any_game(seed, 8) };
        let mut names: Vec<String> = names.into_iter().collect();
        names.sort();
        let (title, description);
        [title, description, plain.colours[0], plain.colours[1], plain.nodes[0].id, plain.nodes[1].id] = names.try_into().unwrap();
        let ids: Vec<&str> = plain.nodes.iter().map(|node| node.id.as_str()).collect();
        let mut all: Vec<&str> = plain.colours.iter().map(String::as_str).chain(ids.clone()).collect();
        all.sort();
        prop_assume!(all.windows(2).all(|pair| pair[0] != pair[1]));
        let mut given = plain.to_value();
        (given["graph"]["title"], given["graph"]["description"]) = (json!(title), json!(description));
        (given["nodes"][0]["x"], given["nodes"][0]["y"]) = (json!(x), json!(0.1));
        let game = parse(&given.to_string());
        let written = file(&game);
        prop_assert_eq!(as_plain(&game).to_value(), plain.to_value());
        prop_assert_eq!([&written["graph"]["title"], &written["graph"]["description"]], [&title, &description]);
        let position = format!("\"x\": {x}, \"y\": 0.1");
        prop_assert!(game.write(Format::Json).unwrap().contains(&position));
        for format in [Format::Json, Format::Dot, Format::GraphMl] {
            let again = parse(&game.write(format).unwrap());
            prop_assert_eq!((again.write(Format::Json), again.notes()), (game.write(Format::Json), &[][..]), "{:?}", format);
        }
        prop_assert_eq!(text(&parse(&text(&game))), text(&game));
        let picture = game.write(Format::Svg).unwrap();
        let picture = roxmltree::Document::parse(&picture).unwrap();
        let drawn: Vec<_> = picture.descendants().filter_map(|element| element.attribute("data-id")).collect();
        prop_assert_eq!(drawn, ids);
    }
}

fn same_game(variant: &[u8], clean: &str) {
    let read = Game::read(variant)
        .unwrap_or_else(|error| panic!("{error}\n{}", String::from_utf8_lossy(variant)));
    assert_eq!(text(&read), text(&parse(clean)));
}

#[test]
fn encodings_and_line_ends_do_not_matter() {
    let game = parse("é: rouge* bleu+2\nZoë: bleu\né -> Zoë : 1/3");
    let exports = [Format::Json, Format::Dot, Format::GraphMl, Format::Text]
        .map(|format| game.write(format).unwrap());
    for clean in exports
        .iter()
        .map(String::as_str)
        .chain(["source,target,weight\né,Zoë,0.5\n"])
    {
        let utf16 = |bytes: fn(u16) -> [u8; 2]| {
            format!("\u{feff}{clean}")
                .encode_utf16()
                .flat_map(bytes)
                .collect::<Vec<u8>>()
        };
        let windows_1252: Vec<u8> = clean.chars().map(|c| u8::try_from(c).unwrap()).collect();
        let texts = [
            format!("\u{feff}{clean}"),
            clean.replace('\n', "\r\n"),
            clean.replace('\n', "\r"),
            clean.replace('\n', "\n\n"),
        ];
        for variant in texts.map(String::into_bytes).into_iter().chain([
            utf16(u16::to_le_bytes),
            utf16(u16::to_be_bytes),
            windows_1252,
        ]) {
            same_game(&variant, clean);
        }
    }
}

#[test]
fn text_copied_from_a_web_page_is_read() {
    for variant in [
        "```dot\ndigraph\u{a0}{ x\u{a0}-> y\u{a0}[weight=2] }\n```\n",
        "```\nx,y,2\n```",
    ] {
        same_game(variant.as_bytes(), "x -> y : 2");
    }
}

#[test]
fn the_text_form_may_begin_with_a_label_in_brackets() {
    for variant in ["[1,1] -> [1,2]", "# a chain\n[1,1] -> [1,2]"] {
        same_game(variant.as_bytes(), r#""[1,1]" -> "[1,2]""#);
    }
}

#[test]
fn json_as_other_tools_write_it() {
    let json = r#"{"directed": true, "nodes": [{"id": 1, "colors": ["a", "b"], "bonuses": {"b": "2"}}, {"id": [0, 1], "colors": ["b"]}],
        "links": [{"source": "1", "target": [0, 1], "weight": "0.5"}]}"#;
    let game = parse(json);
    assert_eq!(
        text(&game),
        format!(
            "1: a* b+2\n{0:?}: b*\n1 -> {0:?} : 1/2\n",
            game.node_name(game.nodes().nth(1).unwrap())
        )
    );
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
        same_game(variant.as_bytes(), "x -> y : 1/2\ny -> z : 2");
    }
}

#[test]
fn every_change_to_a_graph_is_told_with_its_count() {
    let game = Game::read(b"graph { a -- b [weight=2]; b -- a; c -- c; a [group=x] }").unwrap();
    assert_eq!(
        text(&game),
        "a: a* b c\nb: a* b c\nc: a* b c\na -> b : 3\nb -> a : 3\n"
    );
    let told = [
        "2 undirected edges",
        "1 self-loop",
        "2 parallel edges",
        "3 nodes without colours",
        "1 key not used: node \"group\"",
    ];
    assert!(game.notes().len() == told.len(), "{:?}", game.notes());
    assert!(
        game.notes()
            .iter()
            .zip(told)
            .all(|(note, start)| note.starts_with(start)),
        "{:?}",
        game.notes()
    );
}

#[test]
fn a_gambit_table_varies_player_1_fastest() {
    let table = parse("\"é\\\\\": a b+1\ny: a b\ny -> \"é\\\\\" : 1/3")
        .write(Format::Nfg)
        .unwrap();
    assert!(table.is_ascii(), "{table}");
    assert!(!table.contains('\\'), "{table}");
    assert!(table.ends_with("\n1/3 0\n1 0\n0 0\n4/3 0\n"), "{table}");
    assert!(
        example("slow-chain")
            .write(Format::Nfg)
            .unwrap_err()
            .to_string()
            .contains("too large")
    );
}

#[test]
fn the_version_1_file_always_opens() {
    let game = Game::read(include_bytes!("../fixtures/version-1.json")).unwrap();
    assert_eq!(
        text(&game).as_str(),
        include_str!("../fixtures/version-1.txt")
    );
    assert!(game.notes().is_empty());
    let file = file(&game);
    assert_eq!(
        json!([
            file["graph"]["title"],
            file["nodes"][1]["x"],
            file["nodes"][1]["y"]
        ]),
        json!(["Version 1", 0.5, -20])
    );
    assert_eq!(as_plain(&game).cycles, [[0, 3, 4], [2, 0, 1]]);
}

#[test]
fn the_polymatrix_form_adds_up_to_the_payoffs() {
    for seed in 0..100 {
        let game = &any_game(seed, 6);
        let loaded = load(game);
        let s = game.start();
        let form: Value = serde_json::from_str(&loaded.write(Format::Polymatrix).unwrap()).unwrap();
        let choice = |i: usize| {
            game.nodes[i]
                .offers
                .iter()
                .position(|offer| offer.colour == s[i])
                .unwrap()
        };
        let number = |value: &Value| value.as_str().unwrap().parse::<Payoff>().unwrap();
        for (i, node) in game.nodes.iter().enumerate() {
            let own = form["matrices"]
                .as_array()
                .unwrap()
                .iter()
                .filter(|matrix| matrix["player"] == node.id);
            let partial = own.map(|matrix| {
                number(
                    &matrix["payoffs"][choice(i)][choice(
                        loaded
                            .node(matrix["opponent"].as_str().unwrap())
                            .unwrap()
                            .index(),
                    )],
                )
            });
            assert_eq!(
                partial.sum::<Payoff>() + number(&form["players"][i]["bonuses"][choice(i)]),
                naive::payoff(game, &s, i)
            );
        }
    }
}
