//! A user who clicks, types and presses keys at random.

use crate::game::{Colour, Point};
use crate::random::Random;
use crate::studio::Command;
use crate::studio::canvas::{CanvasMessage, Pointer, Popup};
use crate::studio::chrome::Mode;
use crate::studio::editor::{Edit, EditorMessage};
use crate::studio::menu::{Line, Menu};
use crate::studio::playback::PlaybackMessage;
use crate::studio::shortcuts::Press;
use crate::studio::testing::open;
use crate::studio::{Message, Studio};
use crate::{reading, writing};

/// The keys that are pressed, separated by spaces. `z` and `y` are pressed with Ctrl.
const KEYS: &str = "v b n e a . r Delete t ArrowRight End Escape z y c d m Enter 2 3 >";

#[test]
fn any_sequence_of_actions_leaves_a_game_that_reads_back() {
    for seed in 0..60 {
        let fragment = if seed % 2 == 0 {
            ""
        } else {
            "example=example-6"
        };
        let mut studio = open(fragment);
        let random = &mut Random::new(seed);
        for _ in 0..150 {
            studio.handle(random_action(&studio, random));
            choose_from_open_menu(&mut studio, random);
            assert_consistent(&studio, seed);
        }
    }
}

fn assert_consistent(studio: &Studio, seed: u64) {
    // Drawing must not panic.
    studio.canvas().sketch(studio.model());
    studio.picture();

    let file = writing::json::write(studio.document());
    let read_back = reading::read_json(&file).unwrap();
    assert_eq!(read_back.document, *studio.document(), "seed {seed}");

    let frame = studio.frame();
    let kept: Vec<_> = frame.unsettled().iter().copied().collect();
    let recomputed: Vec<_> = studio.model().game.unsettled(frame.s()).collect();
    assert_eq!(kept, recomputed, "seed {seed}");
}

fn random_action(studio: &Studio, random: &mut Random) -> Message {
    let has_nodes = studio.model().game.n() > 0;
    let at = random_pixel(studio, random);
    // One time in eight it is a second pointer.
    let id = if random.below(8) == 7 { 1 } else { 0 };
    let colour = Colour::new(random.below(studio.document().colours.len().max(1)));
    let key_press = random_key_press(random);
    let pointer = |pointer| Message::from(CanvasMessage::Pointer(pointer));
    // Presses and releases get two numbers each, to make them twice as likely.
    match random.below(12) {
        0 | 1 => {
            let shift = random.below(3) == 0;
            pointer(Pointer::Down { id, at, shift })
        }
        2 => pointer(Pointer::Move { id, at }),
        3 | 4 => pointer(Pointer::Up { id, at }),
        5 if has_nodes => random_edit(colour, random).into(),
        6 if has_nodes => PlaybackMessage::Move(colour).into(),
        7 => {
            let text = studio.text();
            let lines: Vec<&str> = text.lines().skip(random.below(2)).collect();
            EditorMessage::Type(lines.join("\n")).into()
        }
        9 => pointer(Pointer::Menu(at)),
        10 => pointer(Pointer::Hover(Some(at))),
        _ => key_press,
    }
}

/// On a node two times in three, and otherwise anywhere.
fn random_pixel(studio: &Studio, random: &mut Random) -> Point {
    let n = studio.model().game.n();
    let node = if n > 0 && random.below(3) > 0 {
        Some(random.below(n))
    } else {
        None
    };
    // The canvas has its default size, 900 by 600 pixels.
    let anywhere = Point::new(random.below(900) as f64, random.below(600) as f64);
    let camera = studio.canvas().camera();
    match node {
        Some(i) => camera.to_screen(studio.document().position(i)),
        None => anywhere,
    }
}

fn random_key_press(random: &mut Random) -> Message {
    let keys: Vec<&str> = KEYS.split(' ').collect();
    let key = pick(&keys, random);
    let press = Press {
        key,
        code: "",
        command: matches!(key, "z" | "y"),
        shift: false,
    };
    press.message(Mode::Normal).unwrap()
}

fn random_edit(colour: Colour, random: &mut Random) -> Edit {
    let edits = [
        Edit::JoinInCycle,
        Edit::Flip,
        Edit::AddCycle(3),
        Edit::Unweight,
        Edit::RemoveColour(colour),
        Edit::Offer(colour, false),
    ];
    pick(&edits, random)
}

fn choose_from_open_menu(studio: &mut Studio, random: &mut Random) {
    let Some(&Popup::Menu(topic, at)) = studio.canvas().popup() else {
        return;
    };
    let mut messages = Vec::new();
    for line in Menu::new(studio, topic, at).lines {
        match line {
            Line::Action { message, .. } => messages.push(message),
            Line::Row { options, .. } => {
                messages.extend(options.into_iter().map(|option| option.message));
            }
            Line::Rule => {}
        }
    }
    studio.handle(Command::Choose(Box::new(pick(&messages, random))));
}

fn pick<T: Clone>(items: &[T], random: &mut Random) -> T {
    items[random.below(items.len())].clone()
}
