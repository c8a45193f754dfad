//! The dialogs, a file each, and the frame that they share.

mod contents;
mod definition;
mod examples;
mod export;
mod generate;
mod help;
mod homework;
mod improvement_graph;
mod learn;
mod marking;
mod preview;
mod recent;
mod share;

use super::browser;
use super::dispatch::use_dispatch;
use super::sandbox::GradeSandbox;
use super::widgets::{Icon, IconButton, NoticeBox};
use crate::shape::Model;
use crate::studio::canvas::CanvasMessage;
use crate::studio::chrome::{ChromeMessage, Dialog, Notice};
use crate::studio::{Shared, Studio};
use web_sys::HtmlDialogElement;
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    let content = studio.chrome().dialog().map(|dialog| {
        let (title, body) = match dialog {
            Dialog::Examples => ("Examples", html! { <examples::Examples /> }),
            Dialog::Learn => ("Learn", learn::view(studio)),
            Dialog::Generate => ("Generate a game", generate::view(studio)),
            Dialog::Recent => ("Your games", recent::view(studio)),
            Dialog::Share => ("Share", share::view(studio)),
            Dialog::Export => ("Export", export::view(studio)),
            Dialog::Sandbox => (
                "Grade sandbox",
                html! { <GradeSandbox sandbox={studio.learning().sandbox().clone()} /> },
            ),
            Dialog::ImprovementGraph => ("The improvement graph", improvement_graph::view(studio)),
            Dialog::Help => ("Help", html! { <help::Help /> }),
            Dialog::Homework => ("Set homework", homework::view(studio)),
            Dialog::Marking => ("Mark results", html! { <marking::Marking /> }),
            Dialog::Preview => ("Is this your game?", preview::view(studio)),
            Dialog::Contents => ("Contents", contents::view(studio)),
        };
        Content {
            title,
            body,
            notice: studio.chrome().notice().cloned(),
        }
    });
    let definition = studio.chrome().term().map(|term| Content {
        title: &term.entry().name,
        body: html! { <definition::Definition {term} /> },
        notice: None,
    });
    html! {
        <>
            <Modal id="dialog" {content} model={studio.editor().model()} />
            <Modal id="definition" content={definition} model={studio.editor().model()} />
        </>
    }
}

#[derive(PartialEq)]
struct Content {
    title: &'static str,
    body: Html,
    notice: Option<Notice>,
}

#[derive(PartialEq, Properties)]
struct Props {
    id: &'static str,
    content: Option<Content>,
    /// To tell whether the dialog has opened another game.
    model: Shared<Model>,
}

#[component]
fn Modal(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let element = use_node_ref();
    let opened_over = use_mut_ref(|| None::<Shared<Model>>);
    {
        let dispatch = dispatch.clone();
        let model = props.model.clone();
        use_effect_with(
            (props.content.is_some(), element.clone()),
            move |(is_wanted, element)| {
                let Some(dialog) = element.cast::<HtmlDialogElement>() else {
                    return;
                };
                if *is_wanted {
                    opened_over.replace(Some(model));
                    _ = dialog.show_modal();
                    return;
                }
                dialog.close();
                // After choosing a game, Space should play it, not press the menu's button again.
                if opened_over.take().is_some_and(|before| before != model) {
                    browser::leave_field();
                    dispatch.send(CanvasMessage::Focus);
                }
            },
        );
    }
    let oncancel = dispatch.on(ChromeMessage::CloseDialog);
    // Only a whole click on the backdrop closes it: not a selection that ends there, and nothing
    // goes through.
    let backdrop = element.clone();
    let began_outside = use_mut_ref(|| false);
    let is_outside =
        move |event: &Event| event.target_dyn_into::<web_sys::Node>() == backdrop.get();
    let onpointerdown = {
        let is_outside = is_outside.clone();
        let began_outside = began_outside.clone();
        move |event: PointerEvent| _ = began_outside.replace(is_outside(&event))
    };
    let onclick = move |event: MouseEvent| {
        if began_outside.take() && is_outside(&event) {
            dispatch.send(ChromeMessage::CloseDialog);
        }
    };
    html! {
        <dialog id={props.id} ref={element} aria-labelledby={format!("{}-title", props.id)} {oncancel} {onpointerdown}
            {onclick}>
            if let Some(content) = &props.content {
                <div class="titled">
                    <h1 id={format!("{}-title", props.id)}>{ content.title }</h1>
                    <IconButton icon={Icon::CLOSE} label="Close" message={ChromeMessage::CloseDialog} />
                </div>
                if let Some(notice) = content.notice.clone() {
                    <NoticeBox {notice} />
                }
                <div class="body" tabindex="0">{ content.body.clone() }</div>
            }
        </dialog>
    }
}
