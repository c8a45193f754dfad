//! A link to this step, and the code that embeds it.

use crate::drawing::svg::escape;
use crate::paths::Plan;
use crate::studio::navigation::{Source, share};
use crate::studio::{Effect, Scene, Studio};
use crate::web::browser;
use crate::web::widgets::{Button, Section};
use yew::prelude::*;

/// Mail and chat may cut off a longer link.
const LONG: usize = 8_000;

pub fn view(studio: &Studio) -> Html {
    html! {
        <Share scene={studio.scene()} source={studio.navigation().source().clone()}
            plan={studio.playback().plan()} />
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
    source: Source,
    plan: Plan,
}

#[component]
fn Share(Props { scene, source, plan }: &Props) -> Html {
    let link = browser::link(&share(scene, source, *plan, false));
    let embedded = escape(&browser::link(&share(scene, source, *plan, true)));
    let code = format!(r#"<iframe src="{embedded}" title="A coordination game" width="100%" height="600"></iframe>"#);
    html! {
        <>
            <Section title="A link to this step">
                <p class="hint">
                    { "The link itself holds the game, the algorithm and the step. Nothing is uploaded." }
                </p>
                if link.len() > LONG {
                    <p class="callout">
                        { "This link is long, and mail or chat may cut it off. Export JSON is safer." }
                    </p>
                }
                if scene.frame.recording().is_detour {
                    <p class="hint">
                        { "You have left the game's own run, " }
                        { "so the link starts the game from the colours now on screen." }
                    </p>
                }
                { copyable("Link", link) }
            </Section>
            <Section title="For a course page">{ copyable("Embed code", code) }</Section>
        </>
    }
}

fn copyable(label: &'static str, text: String) -> Html {
    html! {
        <div class="row">
            <input type="text" readonly=true aria-label={label} value={text.clone()} />
            <Button message={Effect::Copy(text)}>{ format!("Copy {}", label.to_lowercase()) }</Button>
        </div>
    }
}
