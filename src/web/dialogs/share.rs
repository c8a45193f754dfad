//! A link to this step, and the code that embeds it.

use crate::drawing::svg::escape;
use crate::link::unpack_text;
use crate::studio::export::{Download, Export};
use crate::studio::navigation::{Source, share, sharing};
use crate::studio::playback::Setup;
use crate::studio::{Effect, Message, Scene, Studio};
use crate::web::browser;
use crate::web::links::{BaseAddress, SharedLink, copyable};
use crate::web::widgets::{Button, Section};
use crate::writing::Format;
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    let source = studio.navigation().source().clone();
    let base = studio.navigation().base_address().map(String::from);
    html! { <Share scene={studio.scene()} {source} setup={studio.playback().setup()} {base} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
    source: Source,
    setup: Setup,
    /// The address that links point to, if it is not this page's.
    base: Option<String>,
}

#[component]
fn Share(props: &Props) -> Html {
    let is_embedded = false;
    let fragment = share(&props.scene, &props.source, &props.setup, is_embedded);
    let embed_code = embed_code(props);
    let has_link = embed_code.is_some();
    html! {
        <>
            <Section title="A link to this step">
                <SharedLink base={props.base.clone()} {fragment} />
                if has_link {
                    <p class="hint">
                        { "The link itself holds the game, the algorithm and the step. Nothing is \
                           uploaded." }
                    </p>
                }
                if has_link && props.scene.frame.recording().is_detour {
                    <p class="hint">
                        { "You have left the game's own run, " }
                        { "so the link starts the game from the colours now on screen." }
                    </p>
                }
                if let Some(message) = download(&props.scene, &props.source) {
                    <div class="row"><Button {message}>{ "Download the file" }</Button></div>
                }
            </Section>
            if let Some(code) = embed_code {
                <Section title="For a course page">{ copyable("Embed code", code) }</Section>
            }
            <Section title="Where links point"><BaseAddress base={props.base.clone()} /></Section>
        </>
    }
}

/// The HTML that puts this step in another page, or `None` if no link to it can be made.
fn embed_code(props: &Props) -> Option<String> {
    let page = props.base.clone().unwrap_or_else(browser::address);
    let is_embedded = true;
    let fragment = share(&props.scene, &props.source, &props.setup, is_embedded);
    let link = sharing::link(&page, &fragment).ok()?;
    let src = escape(&link.address);
    Some(format!(
        r#"<iframe src="{src}" title="A coordination game" width="100%" height="600"></iframe>"#
    ))
}

/// The message that downloads a file to send in place of a link: the lesson, or else the game.
fn download(scene: &Scene, source: &Source) -> Option<Message> {
    if let Source::LessonLink(data) = source {
        let lesson = unpack_text(data).ok()?;
        Some(Effect::Download(Download::text("lesson.json", lesson)).into())
    } else if scene.activity.board().is_none() {
        Some(Export::Game(Format::Json).into())
    } else {
        None
    }
}
