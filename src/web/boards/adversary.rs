//! The adversary's run so far, and under it the row that they are choosing.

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

#[component]
pub fn Opposition(Props { game }: &Props) -> Html {
    let controls = use_node_ref();
    use_effect_with((game.rows.len(), controls.clone()), |(rows, controls)| {
        if let Some(controls) = controls.cast::<Element>().filter(|_| *rows > 1) {
            controls.scroll_into_view_with_bool(false);
        }
    });
    html! {
        <>
            <div class="opposition">
                <PaperRun rows={game.rows.clone()} marks={Marks::ALL} is_numbered=true>
                    if !game.is_over() {
                        { draft(game) }
                    }
                </PaperRun>
                <div class="row" ref={controls}>
                    <Button class="primary" off={game.is_over()} message={LearningMessage::Oppose(AdversaryAction::Play)}>
                        { "Play this row" }
                    </Button>
                    <Button off={game.rows.len() == 1} message={LearningMessage::Oppose(AdversaryAction::TakeBack)}>
                        { "Take one back" }
                    </Button>
                    <p class="hint">{ game.score() }</p>
                </div>
            </div>
            <Laws lifted={game.lifted()} invoked={game.objection.as_ref().map(|objection| objection.law)} />
        </>
    }
}

fn draft(game: &Adversary) -> Html {
    let at_fault = game.objection.as_ref().map(|objection| objection.cycle);
    let cell = |j: CycleIndex| {
        html! {
            <td class={classes!((at_fault == Some(j)).then_some("at-fault"))}>
                <div role="group" aria-label={format!("Cycle {j}")}>
                    for grade in Grade::ALL {
                        <Button pressed={game.draft[j] == grade} message={LearningMessage::Oppose(AdversaryAction::Set(j, grade))}>
                            { grade.symbol() }
                        </Button>
                    }
                </div>
            </td>
        }
    };
    html! {
        <tr class="draft">
            <th scope="row">{ "your" }<br />{ "row" }</th>
            { for game.draft.cycle_indices().map(cell) }
            { mu_cells(Some(game.last()), &game.draft) }
        </tr>
    }
}
