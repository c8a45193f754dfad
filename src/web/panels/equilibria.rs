//! The panel that searches for Nash or strong equilibria, or counts them.

use crate::display::thousands;
use crate::studio::chrome::Tab;
use crate::studio::searches::{Listed, Question, Reply, Search, SearchMessage};
use crate::studio::{Scene, Shared, Studio};
use crate::teaching::lesson::Part;
use crate::web::widgets::{Button, SearchReply, Section, strategies};
use crate::words::answers;
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    if !studio.shows(Tab::Answers, Part::Search) {
        return None;
    }
    let search = studio.searches().latest(|question| {
        matches!(
            question,
            Question::Equilibria { .. } | Question::Count { .. }
        )
    });
    Some(html! { <Equilibria scene={studio.scene()} {search} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
    search: Option<Shared<Search>>,
}

#[component]
fn Equilibria(Props { scene, search }: &Props) -> Html {
    let reply = search.as_ref().map(|search| &search.reply);
    html! {
        <Section title="Equilibria">
            for strong in [false, true] {
                { question_buttons(strong) }
            }
            <SearchReply search={search.clone()}>
                if let Some(Reply::Equilibria { listed, more, .. }) = reply {
                    { found(scene, listed, *more) }
                }
            </SearchReply>
        </Section>
    }
}

/// The row of buttons for strong equilibria, or else for Nash equilibria.
fn question_buttons(strong: bool) -> Html {
    let kind = if strong { "Strong" } else { "Nash" };
    let button = |text: &'static str, question: Question| {
        html! {
            <Button label={format!("{text}: {kind}")} message={SearchMessage::Ask(question)}>
                { text }
            </Button>
        }
    };
    html! {
        <div class="row">
            <span class="lead">{ kind }</span>
            { button("Find one", Question::Equilibria { strong, all: false }) }
            { button("Find all", Question::Equilibria { strong, all: true }) }
            { button("Count", Question::Count { strong }) }
        </div>
    }
}

/// The equilibria that are listed, and how many `more` there are.
fn found(scene: &Scene, listed: &[Listed], more: usize) -> Html {
    let shown = listed
        .iter()
        .find(|listed| listed.s == scene.frame.s())
        .or(listed.first());
    // If the game encodes a Boolean formula, an equilibrium gives an assignment that satisfies it.
    let assignment = shown.and_then(|shown| answers::assignment(&scene.model, &shown.s));
    let rows: Vec<_> = listed
        .iter()
        .map(|listed| (&listed.s[..], listed.remark.clone()))
        .collect();
    let unlisted = thousands(more as u128);
    html! {
        <>
            if let Some(assignment) = assignment {
                <p class="hint">{ format!("The formula is satisfied by {assignment}.") }</p>
            }
            { strategies(scene, None, &rows) }
            if more > 0 {
                <p class="hint">
                    { format!("And {unlisted} more equilibria; the command line lists them all.") }
                </p>
            }
        </>
    }
}
