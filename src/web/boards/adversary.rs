//! The board of the game against the proof: the rows of grades played so far, and under them the
//! row that the reader is choosing.

use super::laws::Laws;
use crate::paths::open_chain::Grade;
use crate::shape::CycleIndex;
use crate::studio::learning::LearningMessage;
use crate::teaching::adversary::{Adversary, AdversaryAction};
use crate::web::grades::{Marks, PaperRun, mu_cells};
use crate::web::widgets::Button;
use web_sys::Element;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub game: Adversary,
}

/// The board on which the reader plays the adversary.
#[component]
pub fn AdversaryBoard(Props { game }: &Props) -> Html {
    let controls = use_node_ref();
    // Each new row pushes the buttons down, so they are scrolled back into view.
    use_effect_with((game.rows.len(), controls.clone()), |(rows, controls)| {
        if *rows > 1
            && let Some(controls) = controls.cast::<Element>()
        {
            let align_to_top = false;
            controls.scroll_into_view_with_bool(align_to_top);
        }
    });
    let play = LearningMessage::Adversary(AdversaryAction::Play);
    let take_back = LearningMessage::Adversary(AdversaryAction::TakeBack);
    let invoked = game.objection.as_ref().map(|objection| objection.law);
    html! {
        <>
            <div class="opposition">
                <PaperRun rows={game.rows.clone()} marks={Marks::ALL} is_numbered=true>
                    if !game.is_over() {
                        { draft_row(game) }
                    }
                </PaperRun>
                <div class="row" ref={controls}>
                    <Button class="primary" off={game.is_over()} message={play}>
                        { "Play this row" }
                    </Button>
                    <Button off={game.rows.len() == 1} message={take_back}>
                        { "Take one back" }
                    </Button>
                    <p class="hint">{ game.score() }</p>
                </div>
            </div>
            <Laws lifted={game.lifted()} {invoked} />
        </>
    }
}

/// The row that is being chosen, with the μ that it would have.
fn draft_row(game: &Adversary) -> Html {
    let cells = game.draft.cycle_indices().map(|j| draft_cell(game, j));
    html! {
        <tr class="draft">
            <th scope="row">{ "your" }<br />{ "row" }</th>
            { for cells }
            { mu_cells(Some(game.last()), &game.draft) }
        </tr>
    }
}

/// A button for each grade that cycle `j` could be given.
fn draft_cell(game: &Adversary, j: CycleIndex) -> Html {
    let is_at_fault = game
        .objection
        .as_ref()
        .is_some_and(|objection| objection.cycle == j);
    let set = |grade| LearningMessage::Adversary(AdversaryAction::Set(j, grade));
    html! {
        <td class={classes!(is_at_fault.then_some("at-fault"))}>
            <div role="group" aria-label={format!("Cycle {j}")}>
                for grade in Grade::ALL {
                    <Button pressed={game.draft[j] == grade} message={set(grade)}>
                        { grade.symbol() }
                    </Button>
                }
            </div>
        </td>
    }
}
