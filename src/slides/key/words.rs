//! Which marks a run has, and what each means.

use crate::game::{Exact, Node};
use crate::slides::deck::Deck;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mark {
    Colour,
    Ring,
    Edge,
    CanDoBetter,
    Mover,
    Bonus,
    Place,
    Grades,
    Nbr,
    Wall,
    Bracket,
    Mu,
}

/// The marks on nodes and edges.
pub fn marks_of_game(deck: &Deck) -> Vec<Mark> {
    let game = &deck.model.game;
    let has_bonus = |i: Node| game.offers(i).iter().any(|offer| offer.bonus > 0);
    let mut marks = vec![
        Mark::Colour,
        Mark::Ring,
        Mark::Edge,
        Mark::CanDoBetter,
        Mark::Mover,
    ];
    if game.nodes().any(has_bonus) {
        marks.push(Mark::Bonus);
    }
    if deck.model.shape.chain().is_some() {
        marks.push(Mark::Place);
    }
    marks
}

/// The marks that show how far Algorithm 1 has come.
pub fn marks_of_chain(deck: &Deck) -> Vec<Mark> {
    let mut marks = Vec::new();
    if deck.run.table.is_some() {
        marks.push(Mark::Grades);
    }
    if deck.stage.strip.is_some() {
        marks.extend([Mark::Nbr, Mark::Wall, Mark::Bracket]);
    }
    if deck.shows_history {
        marks.push(Mark::Mu);
    }
    marks
}

/// What the mark is called, and the rest of a sentence about it.
pub fn explain(mark: Mark, deck: &Deck, is_grey: bool) -> (&'static str, &'static str) {
    let edges = &deck.model.document.edges;
    let has_weights = edges.iter().any(|edge| edge.weight != Exact::ONE);
    match mark {
        Mark::Colour if is_grey => ("The letter", "is the colour that a node has now."),
        Mark::Colour => ("Fill and letter", "show the colour that a node has now."),
        Mark::Ring if is_grey => ("The ring", "has a letter for each colour it may take."),
        Mark::Ring => ("The ring", "shows the colours it may take."),
        Mark::Edge if has_weights => (
            "A dark edge",
            "joins equal colours, and pays its weight (or 1) to the node it points at.",
        ),
        Mark::Edge => (
            "A dark edge",
            "joins equal colours, and pays 1 to the node it points at.",
        ),
        Mark::CanDoBetter => ("The !", "says that another colour would pay it more."),
        Mark::Mover => ("A black circle", "marks who has just moved."),
        Mark::Bonus => ("A bonus", "is paid for having that colour."),
        Mark::Place => ("A name", "like this means cycle 2, node 1."),
        Mark::Grades => (
            "A cycle's grade",
            "is + if it is settled (no node can do better), − if only its second node can, \
             and ? otherwise. With a U, its last node has the colour of its first.",
        ),
        Mark::Nbr => (
            "The dark pill",
            "is NBR, the first unsettled cycle. Algorithm 1 repairs it next.",
        ),
        Mark::Wall => (
            "The wall",
            "stands after the guard, the last U+ before NBR. The algorithm is done with all \
             on its left.",
        ),
        Mark::Bracket => (
            "The bracket",
            "spans the prefix, which ends with a ? or before a second unsettled cycle. A U− \
             in it, or a U+ after a −, is a promise.",
        ),
        Mark::Mu => (
            "μ",
            "measures progress: guard, promise, prefix, −NBR. The first part to change \
             decides, and has an arrow. It cannot rise for ever.",
        ),
    }
}
