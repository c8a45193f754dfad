//! Round trips, and input as people really save it.

use super::samples::{any_game, chain, example, parse};
use crate::formats::{self, Format, link, text};
use crate::game::Point;
use crate::shape::Model;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};

pub fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..Config::default() }
}

fn awkward_name() -> impl Strategy<Value = String> {
    let known =
        ["<b>x</b>", "a\"b", "50%_&", "=1+1", "\\", "a\\\"", "node", " ", "->", "[1]", "#", "a\nb", "\\N", "{", "1.0"];
    prop_oneof![proptest::sample::select(known.to_vec()).prop_map(String::from), "[ -~\t\nμé⊤😀]{1,6}"]
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn exports_read_back_as_the_same_game(seed in 0..9_999u64, names in proptest::collection::hash_set(awkward_name(), 6), x in -1e6..1e6f64) {
        let mut document = if seed % 3 == 0 { chain(seed, 3, 4) } else { any_game(seed, 8) }.document;
        let mut names: Vec<String> = names.into_iter().collect();
        names.sort();
        [document.title, document.description, document.colours[0], document.colours[1], document.nodes[0].id, document.nodes[1].id] = names.try_into().unwrap();
        let mut all: Vec<_> = document.colours.iter().chain(document.nodes.iter().map(|node| &node.id)).collect();
        all.sort();
        prop_assume!(all.windows(2).all(|pair| pair[0] != pair[1]));
        document.nodes[0].position = Some(Point::new(x, 0.1));
        let model = Model::new(document).unwrap();
        for format in [Format::Json, Format::Dot, Format::GraphMl] {
            let import = formats::read(format.write(&model).unwrap().as_bytes()).unwrap();
            prop_assert_eq!((&import.model.document, import.notes), (&model.document, Vec::new()), "{:?}", format);
        }
        prop_assert_eq!(&link::unpack(&link::pack(&model.document)).unwrap().document, &model.document);
        let typed = text::write(&model.document);
        prop_assert_eq!(text::write(&parse(&typed).document), typed);
        let picture = Format::Svg.write(&model).unwrap();
        let picture = roxmltree::Document::parse(&picture).unwrap();
        let ids: Vec<_> = picture.descendants().filter_map(|element| element.attribute("data-id")).collect();
        prop_assert_eq!(ids, model.document.nodes.iter().map(|node| &node.id).collect::<Vec<_>>());
    }
}

fn same_game(variant: &[u8], clean: &str) {
    let read = formats::read(variant).unwrap_or_else(|error| panic!("{error}\n{}", String::from_utf8_lossy(variant)));
    assert_eq!(text::write(&read.model.document), text::write(&parse(clean).document));
}

#[test]
fn encodings_and_line_ends_do_not_matter() {
    let model = parse("é: rouge* bleu+2\nZoë: bleu\né -> Zoë : 1/3");
    let exports =
        [Format::Json, Format::Dot, Format::GraphMl, Format::Text].map(|format| format.write(&model).unwrap());
    for clean in exports.iter().map(String::as_str).chain(["source,target,weight\né,Zoë,0.5\n"]) {
        let utf16 =
            |bytes: fn(u16) -> [u8; 2]| format!("\u{feff}{clean}").encode_utf16().flat_map(bytes).collect::<Vec<u8>>();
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
    for variant in ["```dot\ndigraph\u{a0}{ x\u{a0}-> y\u{a0}[weight=2] }\n```\n", "```\nx,y,2\n```"] {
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
    let model = parse(json);
    assert_eq!(
        text::write(&model.document),
        format!("1: a* b+2\n{0:?}: b*\n1 -> {0:?} : 1/2\n", model.document.nodes[1].id)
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
    let import = formats::read(b"graph { a -- b [weight=2]; b -- a; c -- c; a [group=x] }").unwrap();
    assert_eq!(text::write(&import.model.document), "a: a* b c\nb: a* b c\nc: a* b c\na -> b : 3\nb -> a : 3\n");
    let told = [
        "2 undirected edges",
        "1 self-loop",
        "2 parallel edges",
        "3 nodes without colours",
        "1 key not used: node \"group\"",
    ];
    assert!(
        import.notes.len() == told.len() && import.notes.iter().zip(told).all(|(note, start)| note.starts_with(start)),
        "{:?}",
        import.notes
    );
}

#[test]
fn a_gambit_table_varies_player_1_fastest() {
    let table = Format::Nfg.write(&parse("\"é\\\\\": a b+1\ny: a b\ny -> \"é\\\\\" : 1/3")).unwrap();
    assert!(table.is_ascii() && !table.contains('\\') && table.ends_with("\n1/3 0\n1 0\n0 0\n4/3 0\n"), "{table}");
    assert!(Format::Nfg.write(&example("slow-chain")).unwrap_err().to_string().contains("too large"));
}

#[test]
fn the_version_1_file_always_opens() {
    let import = formats::read(include_bytes!("../../tests/fixtures/version-1.json")).unwrap();
    let document = &import.model.document;
    assert_eq!(text::write(document), include_str!("../../tests/fixtures/version-1.txt"));
    assert_eq!(
        (document.title.as_str(), document.position(1), &import.notes[..]),
        ("Version 1", Point::new(0.5, -20.0), &[][..])
    );
    assert_eq!(document.chain, Some(vec![vec![0, 3, 4], vec![2, 0, 1]]));
}
