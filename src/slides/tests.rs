use super::*;
use crate::paths::{self, Plan};
use crate::testing::{example, parse};

fn run(model: &Model) -> Run {
    paths::run(model, Plan::default()).unwrap()
}

#[test]
fn an_excerpt_keeps_its_ends_and_names_a_step_that_the_run_lacks() {
    let run = run(&example("waves"));
    let frames = |first, last, by_iteration| {
        Excerpt {
            first,
            last,
            by_iteration,
        }
        .frames(&run)
    };
    assert_eq!(
        frames(0, None, false).unwrap(),
        (0..=16).collect::<Vec<_>>()
    );
    assert_eq!(frames(2, Some(7), true).unwrap(), [2, 3, 4, 6, 7]);
    assert_eq!(frames(5, Some(5), true).unwrap(), [5]);
    assert_eq!(
        frames(0, Some(17), false).unwrap_err().to_string(),
        "the run has 16 steps, so there is no step 17"
    );
    assert!(frames(3, Some(2), false).is_err());
}

#[test]
fn frames_differ_but_do_not_jump() {
    let model = example("waves");
    let run = run(&model);
    for view in [View::Drawn, View::Straight, View::WithHistory] {
        let deck = Deck::new(&model, &run, view);
        let pictures: Vec<String> = (0..=run.len())
            .map(|frame| deck.svg(frame, LeastType::default()))
            .collect();
        let places = |picture: &str| {
            let svg = roxmltree::Document::parse(picture).unwrap();
            let discs = svg
                .descendants()
                .filter(|node| node.attribute("class") == Some("disc"));
            let places: Vec<_> = discs
                .map(|disc| format!("{:?} {:?}", disc.attribute("cx"), disc.attribute("cy")))
                .collect();
            (
                svg.root_element().attribute("viewBox").unwrap().to_string(),
                places,
            )
        };
        assert!(
            pictures
                .windows(2)
                .all(|pair| pair[0] != pair[1] && places(&pair[0]) == places(&pair[1]))
        );
        assert_eq!(places(&pictures[0]).1.len(), 12);
    }
}

#[test]
fn tikz_defines_each_style_that_it_uses_and_keeps_to_the_page() {
    let far = r#"{"nodes": [{"id": "a", "colours": ["x"], "x": -900000, "y": 0}, {"id": "b", "colours": ["y"], "x": 900000, "y": 5},
        {"id": "c", "colours": ["y"], "x": 900000, "y": 99}], "edges": [{"source": "a", "target": "b"}, {"source": "b", "target": "a"}]}"#;
    for model in [example("figure-3"), example("example-27"), parse(far)] {
        let run = run(&model);
        let tikz = Deck::new(&model, &run, View::WithHistory).tikz(run.len().min(2), false);
        let (definitions, picture) = tikz.split_once("\\useasboundingbox").unwrap();
        for style in picture
            .split(['[', ']', ','])
            .map(str::trim)
            .filter(|option| option.starts_with("cg "))
        {
            assert!(
                definitions.contains(&format!(" {style}/.style=")),
                "{style}"
            );
        }
        let numbers = picture
            .split(['(', ')', ','])
            .filter_map(|word| word.parse::<f64>().ok());
        assert!(numbers.fold(0.0, f64::max) <= PAGE.y);
        assert_eq!(
            picture.contains("cg wall") && picture.contains("cg bracket"),
            run.table.is_some()
        );
    }
}

#[test]
fn tiles_hold_every_node_and_fit_their_room() {
    for model in [
        Model::new(crate::families::waves(23, 99).unwrap()).unwrap(),
        example("figure-14"),
        example("catch"),
    ] {
        let run = run(&model);
        let tiles = Deck::new(&model, &run, View::Straight).tiles(
            0,
            Point::new(880.0, 700.0),
            LeastType(12.3),
        );
        assert!(tiles.iter().all(|tile| tile.width <= 880.0));
        for node in &model.document.nodes {
            assert!(
                tiles
                    .iter()
                    .any(|tile| tile.svg.contains(&format!("data-id=\"{}\"", node.id))),
                "{}",
                node.id
            );
        }
    }
}
