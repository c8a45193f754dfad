//! Which kinds of equilibrium the frame on show is.

use crate::studio::canvas::CanvasMessage;
use crate::studio::chrome::Tab;
use crate::studio::searches::{Question, Reply, Search, SearchMessage};
use crate::studio::{Scene, Selection, Shared, Studio};
use crate::web::widgets::{Button, SearchReply, Section, strategies};
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    let search = studio
        .searches()
        .latest(|question| question == Question::Strength);
    (studio.tab() == Some(Tab::Analyse))
        .then(|| html! { <Strength scene={studio.scene()} {search} /> })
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
                if let Some(Search { reply: Reply::Strength { witness, .. }, s, .. }) = search.as_deref() {
                    { strategies(scene, None, &[(s, "was asked about".into())]) }
                    if let Some(witness) = witness {
                        <div class="row">
                            <Button message={CanvasMessage::Select(Selection::nodes(witness.members.clone()))}>
                                { "Select that coalition" }
                            </Button>
                        </div>
                    }
                }
            </SearchReply>
        </Section>
    }
}
