//! The modal window that all dialogs share: how it opens, and when it closes.

use crate::shape::Model;
use crate::studio::Shared;
use crate::studio::canvas::CanvasMessage;
use crate::studio::chrome::{ChromeMessage, Notice};
use crate::web::browser;
use crate::web::dispatch::{Dispatch, use_dispatch};
use crate::web::widgets::{Icon, IconButton, NoticeBox};
use web_sys::HtmlDialogElement;
use yew::prelude::*;

/// What an open dialog shows.
#[derive(PartialEq)]
pub struct Content {
    pub title: &'static str,
    pub body: Html,
    pub notice: Option<Notice>,
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub id: &'static str,
    /// `None` while it is closed.
    pub content: Option<Content>,
    /// The current game. It is compared on closing, to tell whether the dialog has opened another.
    pub model: Shared<Model>,
}

#[component]
pub fn Modal(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let dialog = use_node_ref();
    let model_at_opening = use_mut_ref(|| None);
    use_effect_with((props.content.is_some(), dialog.clone()), {
        let dispatch = dispatch.clone();
        let model = props.model.clone();
        move |(is_open, dialog)| {
            let Some(dialog) = dialog.cast::<HtmlDialogElement>() else {
                return;
            };
            if *is_open {
                model_at_opening.replace(Some(model));
                dialog.show_modal().ok();
            } else {
                close(&dialog, model_at_opening.take(), &model, &dispatch);
            }
        }
    });

    let oncancel = dispatch.on(ChromeMessage::CloseDialog);
    // A click closes the dialog only if it both begins and ends on the backdrop. A drag that
    // selects text may end there too.
    let pressed_backdrop = use_mut_ref(|| false);
    let onpointerdown = {
        let dialog = dialog.clone();
        let pressed_backdrop = pressed_backdrop.clone();
        move |event: PointerEvent| {
            pressed_backdrop.replace(is_on_backdrop(&event, &dialog));
        }
    };
    let onclick = {
        let dialog = dialog.clone();
        move |event: MouseEvent| {
            let began_on_backdrop = pressed_backdrop.take();
            if began_on_backdrop && is_on_backdrop(&event, &dialog) {
                dispatch.send(ChromeMessage::CloseDialog);
            }
        }
    };
    let title_id = format!("{}-title", props.id);
    html! {
        <dialog id={props.id} ref={dialog} aria-labelledby={title_id.clone()}
            {oncancel} {onpointerdown} {onclick}>
            if let Some(content) = &props.content {
                { content.view(title_id) }
            }
        </dialog>
    }
}

impl Content {
    fn view(&self, title_id: String) -> Html {
        html! {
            <>
                <div class="titled">
                    <h1 id={title_id}>{ self.title }</h1>
                    <IconButton icon={Icon::CLOSE} label="Close"
                        message={ChromeMessage::CloseDialog} />
                </div>
                if let Some(notice) = self.notice.clone() {
                    <NoticeBox {notice} />
                }
                <div class="body" tabindex="0">{ self.body.clone() }</div>
            </>
        }
    }
}

/// Closes the dialog. If it has opened another game, the canvas gets the focus, so that Space plays
/// the game and does not press the menu's button again.
fn close(
    dialog: &HtmlDialogElement,
    model_at_opening: Option<Shared<Model>>,
    model: &Shared<Model>,
    dispatch: &Dispatch,
) {
    dialog.close();
    if model_at_opening.is_some_and(|before| before != *model) {
        browser::leave_field();
        dispatch.send(CanvasMessage::Focus);
    }
}

/// The target of an event on the backdrop is the dialog itself, and nothing inside it.
fn is_on_backdrop(event: &Event, dialog: &NodeRef) -> bool {
    event.target_dyn_into::<web_sys::Node>() == dialog.get()
}
