//! The panel that analyses all the improvement paths of a small game: whether all are finite (the
//! finite improvement property, FIP), whether a finite one exists from every start (weak
//! acyclicity), and which is the shortest.

use crate::display::thousands;
use crate::game::JointStrategy;
use crate::search::MAX_JOINT_STRATEGIES;
use crate::studio::chrome::{ChromeMessage, Dialog, Tab};
use crate::studio::playback::PlaybackMessage;
use crate::studio::searches::{Question, Reply, Search, SearchMessage};
use crate::studio::{Scene, Shared, Studio};
use crate::web::widgets::{Button, SearchReply, Section, strategies};
use crate::words::answers;
use yew::prelude::*;

/// At most this many joint strategies of a witness are listed. A witness shows that a property
/// fails.
const MAX_LISTED: usize = 12;

pub fn panel(studio: &Studio) -> Option<Html> {
    if studio.tab() != Some(Tab::Answers) {
        return None;
    }
    let search = studio
        .searches()
        .latest(|question| question == Question::Analysis);
    Some(html! { <Paths scene={studio.scene()} {search} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
    search: Option<Shared<Search>>,
}

#[component]
fn Paths(Props { scene, search }: &Props) -> Html {
    let limit = thousands(MAX_JOINT_STRATEGIES as u128);
    let hint =
        format!("FIP, weak acyclicity and the shortest path, for up to {limit} joint strategies.");
    let analyse = SearchMessage::Ask(Question::Analysis);
    html! {
        <Section title="All improvement paths">
            <p class="hint">{ hint }</p>
            <div class="row">
                <Button message={analyse}>{ "Analyse the paths" }</Button>
                <Button message={ChromeMessage::Open(Dialog::ImprovementGraph)}>
                    { "Draw the improvement graph" }
                </Button>
            </div>
            <SearchReply search={search.clone()}>
                if let Some(search) = search {
                    { properties(scene, search) }
                }
            </SearchReply>
        </Section>
    }
}

/// What the search found, once it has an answer.
fn properties(scene: &Scene, search: &Search) -> Html {
    let Reply::Analysis(analysis) = &search.reply else {
        return Html::default();
    };
    html! {
        <>
            for property in answers::properties(analysis) {
                <p><strong>{ format!("{}? ", property.name) }</strong>{ &property.verdict }</p>
                if !property.witness.is_empty() {
                    <details>
                        <summary>{ "Witness" }</summary>
                        { witness(scene, &property.witness) }
                    </details>
                }
            }
            <p>{ format!("{} {}", answers::distance_to_equilibrium(analysis.shortest.as_ref()), search.onward) }</p>
            if let Some(walk) = &analysis.shortest {
                <div class="row">
                    <Button message={PlaybackMessage::Visit(walk.clone())}>
                        { "Step through the shortest path" }
                    </Button>
                </div>
            }
        </>
    }
}

fn witness(scene: &Scene, walk: &[JointStrategy]) -> Html {
    let rows: Vec<_> = walk
        .iter()
        .take(MAX_LISTED)
        .map(|s| (&s[..], String::new()))
        .collect();
    strategies(scene, None, &rows)
}
