//! Searching for equilibria.

use crate::display::thousands;
use crate::studio::chrome::Tab;
use crate::studio::searches::{Listed, Question, Reply, Search, SearchMessage};
use crate::studio::{Scene, Shared, Studio};
use crate::teaching::lesson::Part;
use crate::web::widgets::{Button, SearchReply, Section, strategies};
use crate::words::answers;
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    let search = studio.searches().latest(|question| {
        matches!(
            question,
            Question::Equilibria { .. } | Question::Count { .. }
        )
    });
    studio
        .shows(Tab::Analyse, Part::Search)
        .then(|| html! { <Equilibria scene={studio.scene()} {search} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
    search: Option<Shared<Search>>,
}

#[component]
fn Equilibria(Props { scene, search }: &Props) -> Html {
    html! {
        <Section title="Equilibria">
            for (strong, kind) in [(false, "Nash"), (true, "Strong")] {
                <div class="row">
                    <span class="lead">{ kind }</span>
                    for (text, question) in questions(strong) {
                        <Button label={format!("{text}: {kind}")} message={SearchMessage::Ask(question)}>{ text }</Button>
                    }
                </div>
            }
            <SearchReply search={search.clone()}>
                if let Some(Search { reply: Reply::Equilibria { listed, more, .. }, .. }) = search.as_deref() {
                    { found(scene, listed, *more) }
                }
            </SearchReply>
        </Section>
    }
}

fn questions(strong: bool) -> [(&'static str, Question); 3] {
    let find = |all| Question::Equilibria { strong, all };
    [
        ("Find one", find(false)),
        ("Find all", find(true)),
        ("Count", Question::Count { strong }),
    ]
}

fn found(scene: &Scene, listed: &[Listed], more: usize) -> Html {
    let shown = listed
        .iter()
        .find(|listed| listed.s == scene.frame.s())
        .or(listed.first());
    let rows: Vec<_> = listed
        .iter()
        .map(|Listed { s, remark }| (&s[..], remark.clone()))
        .collect();
    html! {
        <>
            if let Some(values) = shown.and_then(|shown| answers::assignment(&scene.model, &shown.s)) {
                <p class="hint">{ format!("The formula is satisfied by {values}.") }</p>
            }
            { strategies(scene, None, &rows) }
            if more > 0 {
                <p class="hint">
                    { format!("And {} more equilibria; the command line lists them all.", thousands(more as u128)) }
                </p>
            }
        </>
    }
}
