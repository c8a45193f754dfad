//! The proof so far, and the steps to choose from.

use crate::display::count;
use crate::studio::learning::LearningMessage;
use crate::teaching::assembly::Assembly;
use crate::web::widgets::{Button, RichText};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub assembly: Assembly,
}

/// The board on which the reader puts a proof together.
#[component]
pub fn AssemblyBoard(Props { assembly }: &Props) -> Html {
    let missing = assembly.missing();
    let pile_title = if missing > 0 {
        "Which step can come next?"
    } else {
        "These were false"
    };
    let text = |step: usize| assembly.steps[step].text.clone();
    let is_refuted = |step: usize| missing == 0 || assembly.refuted.contains(&step);
    html! {
        <div class="workbench">
            <div>
                <h2>{ pile_title }</h2>
                <div class="choices pile">
                    for &step in &assembly.pile {
                        <Button key={step} message={LearningMessage::PlaceProofStep(step)}
                            class={classes!(is_refuted(step).then_some("refuted"))}>
                            <RichText text={text(step)} is_label=true />
                        </Button>
                    }
                </div>
            </div>
            <div aria-live="polite">
                <h2>{ "Your proof" }</h2>
                <ol class="proof">
                    for &step in &assembly.placed {
                        <li key={step}><RichText text={text(step)} /></li>
                    }
                </ol>
                if missing > 0 {
                    <p class="hint gap">{ format!("{} to go", count(missing, "step")) }</p>
                }
            </div>
        </div>
    }
}
