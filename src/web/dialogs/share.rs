//! A link to this step, and the code that embeds it.

use crate::drawing::svg::escape;
use crate::studio::export::{Download, Export};
use crate::studio::link::unpack_text;
use crate::studio::navigation::{Source, share, sharing};
use crate::studio::playback::Setup;
use crate::studio::{Effect, Message, Scene, Studio};
use crate::web::browser;
use crate::web::links::{BaseAddress, SharedLink, copyable};
use crate::web::widgets::{Button, Section};
use crate::writing::Format;
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    html! {
        <Share scene={studio.scene()} source={studio.navigation().source().clone()} setup={studio.playback().setup()}
            base={studio.navigation().base_address().map(String::from)} />
    }
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
    source: Source,
    setup: Setup,
    base: Option<String>,
}

#[component]
fn Share(
    Props {
        scene,
        source,
        setup,
        base,
    }: &Props,
) -> Html {
    let page = base.clone().unwrap_or_else(browser::address);
    let embed = sharing::link(&page, &share(scene, source, setup, true)).map(|link| {
        format!(
            r#"<iframe src="{}" title="A coordination game" width="100%" height="600"></iframe>"#,
            escape(&link.address)
        )
    });
    html! {
        <>
            <Section title="A link to this step">
                <SharedLink base={base.clone()} fragment={share(scene, source, setup, false)} />
                if embed.is_ok() {
                    <p class="hint">
                        { "The link itself holds the game, the algorithm and the step. Nothing is uploaded." }
                    </p>
                }
                if embed.is_ok() && scene.frame.recording().is_detour {
                    <p class="hint">
                        { "You have left the game's own run, " }
                        { "so the link starts the game from the colours now on screen." }
                    </p>
                }
                if let Some(message) = file(scene, source) {
                    <div class="row"><Button {message}>{ "Download the file" }</Button></div>
                }
            </Section>
            if let Ok(code) = embed {
                <Section title="For a course page">{ copyable("Embed code", code) }</Section>
            }
            <Section title="Where links point"><BaseAddress base={base.clone()} /></Section>
        </>
    }
}

/// What to send in place of a link.
fn file(scene: &Scene, source: &Source) -> Option<Message> {
    match source {
        Source::LessonLink(data) => {
            Some(Effect::Download(Download::text("lesson.json", unpack_text(data).ok()?)).into())
        }
        _ => scene
            .activity
            .board()
            .is_none()
            .then(|| Export::Game(Format::Json).into()),
    }
}
