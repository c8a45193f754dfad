//! The title above the graph, and the few buttons that the present view calls for.

use super::dispatch::use_dispatch;
use super::widgets::Button;
use super::{browser, lesson};
use crate::studio::Studio;
use crate::studio::canvas::{CanvasMessage, View};
use crate::studio::chrome::{ChromeMessage, Mode};
use crate::studio::editor::Edit;
use crate::studio::navigation::NavigationMessage;
use web_sys::HtmlInputElement;
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    let title = studio.scene().title().to_string();
    let own_title = studio.editor().model().document.title.clone();
    let mode = studio.chrome().mode();
    html! {
        <div class="heading">
            <Title {title} {own_title} is_editable={studio.is_editable()} />
            { lesson::header::counter(studio) }
            <div class="views">
                if studio.playback().compared().is_some() {
                    <Button message={NavigationMessage::Compare(None)}>{ "Stop comparing" }</Button>
                } else if studio.learning().activity().board().is_none() {
                    { other_views(studio) }
                }
                { lesson::header::leave(studio) }
                if mode == Mode::Presenting {
                    <Button message={ChromeMessage::Mode(Mode::Normal)}>{ "Stop presenting" }</Button>
                }
                if mode == Mode::Embedded {
                    <a href={full_page_address(studio)} target="_blank" rel="noopener">
                        { "Open in full" }
                    </a>
                }
            </div>
        </div>
    }
}

/// A button for each view that would show more than this one does.
fn other_views(studio: &Studio) -> Html {
    let canvas = studio.canvas();
    let is_free = studio.learning().activity().is_free();
    let is_picture = studio
        .lane()
        .is_some_and(|lane| lane.magnification.is_some());
    html! {
        <>
            if is_free && studio.can_straighten() && !canvas.is_straight() {
                <Button message={CanvasMessage::View(View::Straight)}>{ "Lay it straight" }</Button>
            }
            if is_picture || canvas.is_overview() {
                <Button class="closer" message={CanvasMessage::WholeRun(false)}>
                    { "Close up" }
                </Button>
            } else if !canvas.shows_everything() {
                <Button class="spare" message={CanvasMessage::Fit}>{ "Fit to view" }</Button>
                if canvas.is_straight() && studio.can_show_whole_run() {
                    <Button class="spare" message={CanvasMessage::WholeRun(true)}>
                        { "Whole run" }
                    </Button>
                }
            }
        </>
    }
}

fn full_page_address(studio: &Studio) -> String {
    let is_embedded = false;
    let fragment = studio.navigation().fragment(
        studio.editor().model(),
        &studio.playback().setup(),
        studio.learning().activity(),
        is_embedded,
    );
    browser::link(&fragment)
}

#[derive(PartialEq, Properties)]
struct Props {
    title: AttrValue,
    /// The title in the game's file, which may be empty.
    own_title: AttrValue,
    is_editable: bool,
}

/// A double-click turns it into a field. Enter or leaving the field renames the game, and Escape
/// does not.
#[component]
fn Title(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let is_renaming = use_state_eq(|| false);
    let field = use_node_ref();
    use_effect_with((*is_renaming, field.clone()), {
        let own_title = props.own_title.clone();
        move |(_, field)| {
            if let Some(field) = field.cast::<HtmlInputElement>() {
                field.set_value(&own_title);
                let _ = field.focus();
                field.select();
            }
        }
    });

    if !props.is_editable {
        return html! { <h1>{ &props.title }</h1> };
    }
    let setter = is_renaming.setter();
    if !*is_renaming {
        let ondblclick = move |_| setter.set(true);
        return html! { <h1 title="Double-click to rename" {ondblclick}>{ &props.title }</h1> };
    }
    let onblur = move |event: FocusEvent| {
        let field: HtmlInputElement = event.target_unchecked_into();
        setter.set(false);
        dispatch.send(Edit::Title(field.value()));
    };
    let own_title = props.own_title.clone();
    let onkeydown = move |event: KeyboardEvent| {
        if event.is_composing() || !matches!(event.key().as_str(), "Enter" | "Escape") {
            return;
        }
        let field: HtmlInputElement = event.target_unchecked_into();
        if event.key() == "Escape" {
            field.set_value(&own_title);
        }
        event.prevent_default();
        let _ = field.blur();
    };
    html! { <h1><input type="text" aria-label="Title" ref={field} {onblur} {onkeydown} /></h1> }
}
