//! The user's saved games.

use crate::display::count;
use crate::studio::navigation::{Entry, NavigationMessage, Source};
use crate::studio::{Effect, Studio};
use crate::web::widgets::{Button, Card, Icon, IconButton};
use wasm_bindgen::JsValue;
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    let navigation = studio.navigation();
    html! { <Recent entries={navigation.recent()} open={navigation.source().clone()} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    entries: Vec<Entry>,
    /// The game that is open, which cannot be deleted.
    open: Source,
}

#[component]
fn Recent(props: &Props) -> Html {
    html! {
        <section>
            { for props.entries.iter().map(|entry| saved_game(entry, &props.open)) }
            if props.entries.is_empty() {
                <p>{ "Nothing yet." }</p>
            }
            <div class="titled">
                <p class="hint">
                    { "Every game that you draw, open or change is saved in this browser as you \
                       go. But a browser may " }
                    { "clear its storage, so keep a copy. Open reads it back." }
                </p>
                <Button class="whole" off={props.entries.is_empty()}
                    message={NavigationMessage::ExportAll}>
                    { "Export all my games" }
                </Button>
            </div>
        </section>
    }
}

fn saved_game(entry: &Entry, open: &Source) -> Html {
    let title = if entry.title.is_empty() {
        "Untitled game"
    } else {
        &entry.title
    };
    let date = js_sys::Date::new(&JsValue::from_f64(entry.saved as f64));
    let when = date.to_locale_string("en-GB", &JsValue::UNDEFINED);
    let description = format!("{}; {when}", count(entry.nodes, "node"));
    let source = Source::Saved(entry.id.clone());
    let forget = Effect::Confirm {
        question: format!("Delete “{title}” for good?"),
        then: Box::new(NavigationMessage::Forget(entry.id.clone()).into()),
    };
    html! {
        <div class="row saved" key={entry.id.as_str()}>
            <Card title={title.to_string()} {description}
                message={NavigationMessage::Go(source.clone())} />
            <IconButton icon={Icon::TRASH} label={format!("Delete {title}")} off={source == *open}
                message={forget} />
        </div>
    }
}
