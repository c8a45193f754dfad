//! Excerpts have the right frames, and their pictures are whole and fit their room.

use super::stage::Type;
use super::still::ARTICLE_PAGE;
use super::{Deck, Excerpt, View, handout};
use crate::drawing::pen::MinFontSize;
use crate::families;
use crate::game::Point;
use crate::paths::{self, Plan, Run};
use crate::shape::Model;
use crate::testing::{example, parse};

fn run(model: &Model) -> Run {
    paths::run(model, Plan::default()).unwrap()
}

fn steps(first: usize, last: usize) -> Excerpt {
    Excerpt {
        first,
        last: Some(last),
        by_iteration: false,
    }
}

fn iterations(first: usize, last: usize) -> Excerpt {
    Excerpt {
        by_iteration: true,
        ..steps(first, last)
    }
}

#[test]
fn an_excerpt_keeps_its_ends_and_names_a_step_that_the_run_lacks() {
    let run = run(&example("waves"));
    let all: Vec<usize> = (0..=16).collect();
    assert_eq!(Excerpt::default().frames(&run).unwrap(), all);
    assert_eq!(iterations(2, 7).frames(&run).unwrap(), [2, 3, 4, 6, 7]);
    assert_eq!(iterations(5, 5).frames(&run).unwrap(), [5]);
    assert_eq!(
        steps(0, 17).frames(&run).unwrap_err().to_string(),
        "the run has 16 steps, so there is no step 17"
    );
    assert!(steps(3, 2).frames(&run).is_err());
}

fn view_box(picture: &str) -> String {
    let svg = roxmltree::Document::parse(picture).unwrap();
    svg.root_element().attribute("viewBox").unwrap().into()
}

fn disc_centres(picture: &str) -> Vec<String> {
    let svg = roxmltree::Document::parse(picture).unwrap();
    svg.descendants()
        .filter(|node| node.attribute("class") == Some("disc"))
        .map(|disc| format!("{:?} {:?}", disc.attribute("cx"), disc.attribute("cy")))
        .collect()
}

#[test]
fn frames_differ_but_do_not_jump() {
    let model = example("waves");
    let run = run(&model);
    for view in [View::Drawn, View::Straight, View::WithHistory] {
        let deck = Deck::new(&model, &run, view);
        let pictures: Vec<String> = (0..=run.len())
            .map(|frame| deck.svg(frame, MinFontSize::default()))
            .collect();
        assert_eq!(disc_centres(&pictures[0]).len(), 12);
        for pair in pictures.windows(2) {
            assert_ne!(pair[0], pair[1]);
            assert_eq!(view_box(&pair[0]), view_box(&pair[1]));
            assert_eq!(disc_centres(&pair[0]), disc_centres(&pair[1]));
        }
    }
}

/// A game with coordinates that TeX cannot hold.
const FAR_APART: &str = r#"{
    "nodes": [
        {"id": "a", "colours": ["x"], "x": -900000, "y": 0},
        {"id": "b", "colours": ["y"], "x": 900000, "y": 5},
        {"id": "c", "colours": ["y"], "x": 900000, "y": 99}
    ],
    "edges": [{"source": "a", "target": "b"}, {"source": "b", "target": "a"}]
}"#;

fn styles_used(picture: &str) -> impl Iterator<Item = &str> {
    let options = picture.split(['[', ']', ',']).map(str::trim);
    options.filter(|option| option.starts_with("cg "))
}

fn greatest_coordinate(picture: &str) -> f64 {
    picture
        .split(['(', ')', ','])
        .filter_map(|word| word.parse().ok())
        .fold(0.0, f64::max)
}

#[test]
fn tikz_defines_each_style_that_it_uses_and_keeps_to_the_page() {
    for model in [example("figure-3"), example("example-27"), parse(FAR_APART)] {
        let run = run(&model);
        let frame = run.len().min(2);
        let is_grey = false;
        let tikz = Deck::new(&model, &run, View::WithHistory).tikz(frame, is_grey);
        let (definitions, picture) = tikz.split_once("\\useasboundingbox").unwrap();
        for style in styles_used(picture) {
            let definition = format!(" {style}/.style=");
            assert!(definitions.contains(&definition), "{style}");
        }
        assert!(greatest_coordinate(picture) <= ARTICLE_PAGE.y);
        assert_eq!(picture.contains("cg wall"), run.table.is_some());
        assert_eq!(picture.contains("cg bracket"), run.table.is_some());
    }
}

#[test]
fn tiles_hold_every_node_and_fit_their_room() {
    const CYCLES: usize = 23;
    const MAX_NODES: usize = 99;
    let long_chain = Model::new(families::waves(CYCLES, MAX_NODES).unwrap()).unwrap();
    let room = Point::new(880.0, 700.0);
    for model in [long_chain, example("figure-14"), example("catch")] {
        let run = run(&model);
        let first_frame = 0;
        let text = Type::plain(MinFontSize(12.3));
        let tiles = Deck::new(&model, &run, View::Straight).tiles(first_frame, room, text);
        for tile in &tiles {
            assert!(tile.width <= room.x, "{}", tile.width);
        }
        for node in &model.document.nodes {
            let id = format!("data-id=\"{}\"", node.id);
            assert!(tiles.iter().any(|tile| tile.svg.contains(&id)), "{id}");
        }
    }
}

#[test]
fn the_first_slide_explains_the_marks_that_the_run_has() {
    let first_slide = |name: &str| {
        let model = example(name);
        let run = run(&model);
        let is_grey = false;
        let deck = Deck::new(&model, &run, View::WithHistory);
        let slides = deck.beamer(&[1], is_grey).unwrap();
        slides.split_once("\\end{frame}").unwrap().0.to_string()
    };
    let of_chain = first_slide("waves");
    let of_cycle = first_slide("example-6");
    for mark in ["Fill and letter", "The ring", "A dark edge", "The {!}"] {
        assert!(of_chain.contains(mark) && of_cycle.contains(mark), "{mark}");
    }
    for mark in [
        "grade",
        "The dark pill",
        "The wall",
        "The bracket",
        "$\\mu$",
    ] {
        assert!(
            of_chain.contains(mark) && !of_cycle.contains(mark),
            "{mark}"
        );
    }
    assert!(of_cycle.contains("A bonus") && !of_chain.contains("A bonus"));
}

#[test]
fn without_hues_each_arc_of_a_ring_has_a_letter() {
    let model = example("waves");
    let run = run(&model);
    let offers = model.game.nodes().map(|i| model.game.offers(i).len());
    let arcs: usize = offers.filter(|&colours| colours > 1).sum();

    let is_grey = true;
    let tikz = Deck::new(&model, &run, View::WithHistory).tikz(0, is_grey);
    assert_eq!(tikz.matches("\\node[cg offer text").count(), arcs);

    let entries = handout::entries(&model, &run, steps(0, 0), View::Straight).unwrap();
    let picture = &entries[0].tiles[0].svg;
    assert_eq!(picture.matches("class=\"chip\"").count(), arcs);
}
