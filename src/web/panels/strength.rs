//! The panel that asks whether the joint strategy on screen is a Nash equilibrium, a k-equilibrium
//! (no coalition of at most k nodes can gain) or a strong equilibrium.

use crate::studio::canvas::CanvasMessage;
use crate::studio::chrome::Tab;
use crate::studio::searches::{Question, Reply, Search, SearchMessage};
use crate::studio::{Scene, Selection, Shared, Studio};
use crate::web::widgets::{Button, SearchReply, Section, strategies};
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    if studio.tab() != Some(Tab::Answers) {
        return None;
    }
    let search = studio
        .searches()
        .latest(|question| question == Question::Strength);
    Some(html! { <Strength scene={studio.scene()} {search} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
    search: Option<Shared<Search>>,
}

#[component]
fn Strength(Props { scene, search }: &Props) -> Html {
    html! {
        <Section title="This step">
            <div class="row">
                <Button message={SearchMessage::Ask(Question::Strength)}>
                    { "Is it a Nash, k- or strong equilibrium?" }
                </Button>
            </div>
            <SearchReply search={search.clone()}>
                if let Some(search) = search {
                    { answer(scene, search) }
                }
            </SearchReply>
        </Section>
    }
}

/// The joint strategy that was asked about and, if a coalition was found that gains by deviating
/// from it, a button that selects the coalition.
fn answer(scene: &Scene, search: &Search) -> Html {
    let Reply::Strength { witness, .. } = &search.reply else {
        return Html::default();
    };
    let select = witness
        .as_ref()
        .map(|witness| CanvasMessage::Select(Selection::nodes(witness.members.clone())));
    html! {
        <>
            { strategies(scene, None, &[(&search.s, "was asked about".into())]) }
            if let Some(message) = select {
                <div class="row"><Button {message}>{ "Select that coalition" }</Button></div>
            }
        </>
    }
}
