//! On a chain of up to six cycles, all text can be read, and none overprints.

use super::beamer::ROOM;
use super::caption::Caption;
use super::prose::{Prose, TextArea};
use super::room::{EM_IN_POINTS, Room};
use super::sheet::Sheet;
use super::{Deck, View};
use crate::drawing::Rect;
use crate::drawing::pen::{Paint, Pen, Shape, Text};
use crate::families::{Family, Recipe};
use crate::game::Point;
use crate::paths::{self, Plan};
use crate::shape::Model;
use crate::testing::example;

/// The gallery's chains, and random ones of six cycles.
fn chains() -> Vec<Model> {
    const MAX_NODES: usize = 99;
    const SEEDS: u64 = 5;
    let gallery = ["figure-3", "waves", "catch", "mu-dip", "slow-chain"];
    let mut chains = Vec::from(gallery.map(example));
    for sizes in [(3, 3), (4, 4), (5, 5), (6, 6), (3, 6)] {
        for seed in 0..SEEDS {
            let recipe = Recipe {
                sizes,
                ..Recipe::new(Family::Chain, 6, seed)
            };
            chains.push(Model::new(recipe.generate(MAX_NODES).unwrap()).unwrap());
        }
    }
    chains
}

/// In points: the size of each text, which is `\normalsize` times its node's scale.
fn font_sizes(tex: &str) -> Vec<f64> {
    const NORMAL_SIZE: f64 = 10.0;
    let mut sizes = Vec::new();
    for node in tex.lines().filter(|line| line.starts_with("\\node[")) {
        let (_, rest) = node.split_once("scale=").unwrap();
        let (scale, _) = rest.split_once(']').unwrap();
        sizes.push(NORMAL_SIZE * scale.parse::<f64>().unwrap());
    }
    sizes
}

#[test]
fn no_type_is_under_8_points() {
    for model in chains() {
        let run = paths::run(&model, Plan::default()).unwrap();
        let deck = Deck::new(&model, &run, View::WithHistory);
        let frames: Vec<usize> = (0..=run.len()).collect();
        for is_grey in [false, true] {
            let slides = deck.beamer(&frames, is_grey).unwrap();
            assert_eq!(slides.matches("{$\\mu$ =}").count(), frames.len() + 1);
            for tex in [slides, deck.tikz(run.len(), is_grey)] {
                let least = font_sizes(&tex).into_iter().reduce(f64::min).unwrap();
                assert!(least >= 8.0, "{}: {least}", model.document.title);
            }
        }
    }
}

/// A pen that notes where text is printed.
#[derive(Default)]
struct Texts(Vec<(String, Rect)>);

impl Pen for Texts {
    fn shape(&mut self, _: &str, _: Shape, _: Paint) {}

    fn write(&mut self, _: &str, text: Text) {
        /// The share of its generous bounds that a text really covers.
        const INKED: f64 = 0.8;
        let bounds = text.bounds();
        let inked = Rect::around(bounds.centre(), bounds.size() * INKED);
        self.0.push((text.content.into(), inked));
    }
}

impl Prose for Texts {
    fn caption(&mut self, caption: &Caption, area: TextArea) {
        self.0.push((caption.heading.clone(), area.rect));
    }
}

#[test]
fn no_text_overprints_or_leaves_the_slide() {
    const ROUNDING: Point = Point::new(0.01, 0.01);
    for model in chains() {
        let run = paths::run(&model, Plan::default()).unwrap();
        let deck = Deck::new(&model, &run, View::WithHistory);
        for is_grey in [false, true] {
            let room = Room {
                size: ROOM * (1.0 / EM_IN_POINTS),
                has_caption: true,
                is_grey,
            };
            let sheet = Sheet::new(&deck, room);
            assert!(sheet.bounds.scale_to_fit(ROOM + ROUNDING) >= sheet.scale());
            for frame in 0..=run.len() {
                let mut texts = Texts::default();
                sheet.draw(&mut texts, frame, &deck.headed_caption(None, frame));
                let place = format!("{}, frame {frame}", model.document.title);
                for (k, (text, rect)) in texts.0.iter().enumerate() {
                    assert!(sheet.bounds.covers(*rect), "{place}: {text}");
                    for (other, other_rect) in &texts.0[..k] {
                        assert!(!rect.meets(*other_rect), "{place}: {text} on {other}");
                    }
                }
            }
        }
    }
}
