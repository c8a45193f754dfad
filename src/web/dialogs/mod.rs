//! The dialogs, each in a file of its own, and the modal window that they share.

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
mod modal;
mod preview;
mod recent;
mod share;

use super::sandbox::GradeSandbox;
use crate::studio::Studio;
use crate::studio::chrome::Dialog;
use modal::{Content, Modal};
use yew::prelude::*;

/// The open dialog. A term's definition has a second modal window, since it can open over another
/// dialog.
pub fn view(studio: &Studio) -> Html {
    let chrome = studio.chrome();
    let dialog = chrome.dialog().map(|dialog| Content {
        title: title(dialog),
        body: body(studio, dialog),
        notice: chrome.notice().cloned(),
    });
    let definition = chrome.term().map(|term| Content {
        title: &term.entry().name,
        body: html! { <definition::Definition {term} /> },
        notice: None,
    });
    let model = studio.editor().model();
    html! {
        <>
            <Modal id="dialog" content={dialog} {model} />
            <Modal id="definition" content={definition} {model} />
        </>
    }
}

fn title(dialog: Dialog) -> &'static str {
    match dialog {
        Dialog::Examples => "Examples",
        Dialog::Learn => "Learn",
        Dialog::Generate => "Generate a game",
        Dialog::Recent => "Your games",
        Dialog::Share => "Share",
        Dialog::Export => "Export",
        Dialog::Sandbox => "Grade sandbox",
        Dialog::ImprovementGraph => "The improvement graph",
        Dialog::Help => "Help",
        Dialog::Homework => "Set homework",
        Dialog::Marking => "Mark results",
        Dialog::Preview => "Is this your game?",
        Dialog::Contents => "Contents",
    }
}

fn body(studio: &Studio, dialog: Dialog) -> Html {
    match dialog {
        Dialog::Examples => html! { <examples::Examples /> },
        Dialog::Learn => learn::view(studio),
        Dialog::Generate => generate::view(studio),
        Dialog::Recent => recent::view(studio),
        Dialog::Share => share::view(studio),
        Dialog::Export => export::view(studio),
        Dialog::Sandbox => html! { <GradeSandbox sandbox={studio.learning().sandbox().clone()} /> },
        Dialog::ImprovementGraph => improvement_graph::view(studio),
        Dialog::Help => html! { <help::Help /> },
        Dialog::Homework => homework::view(studio),
        Dialog::Marking => html! { <marking::Marking /> },
        Dialog::Preview => preview::view(studio),
        Dialog::Contents => contents::view(studio),
    }
}
