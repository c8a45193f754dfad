//! The bar at the top.

use super::dispatch::use_dispatch;
use super::upload;
use super::widgets::{Button, Icon, IconButton};
use crate::studio::chrome::{ChromeMessage, Dialog, Mode};
use crate::studio::export::Export;
use crate::studio::learning::{LearningMessage, LessonProgress};
use crate::studio::navigation::NavigationMessage;
use crate::studio::{Effect, Shared};
use crate::teaching::lesson::COURSE;
use crate::writing::Format;
use web_sys::HtmlInputElement;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The user's progress in the course, if the header should invite them to take it.
    pub invitation: Option<Shared<LessonProgress>>,
}

#[component]
pub fn Header(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(files) = input.files()
            && files.length() > 0
        {
            upload::open_files(&files, dispatch.clone());
        }
        // Clearing the input makes it fire again if the same file is chosen next.
        input.set_value("");
    };
    html! {
        <header>
            <span class="brand">{ "Coordination Games" }</span>
            <div class="menu">
                <Button message={ChromeMessage::Open(Dialog::Examples)}>{ "Examples" }</Button>
                <Button message={ChromeMessage::Open(Dialog::Learn)}>{ "Learn" }</Button>
                <Button message={NavigationMessage::New}>{ "New" }</Button>
                <Button message={ChromeMessage::Open(Dialog::Generate)}>{ "Generate" }</Button>
                <Button message={ChromeMessage::Open(Dialog::Recent)}>{ "Recent" }</Button>
            </div>
            if let Some(progress) = &props.invitation {
                { invitation(progress) }
            }
            <div class="menu files">
                <label class="file">
                    { "Open" }
                    <input type="file" multiple=true aria-label="Open game" {onchange} />
                </label>
                <Button message={Export::Game(Format::Json)}>{ "Export JSON" }</Button>
                <Button message={ChromeMessage::Open(Dialog::Export)}>{ "Export…" }</Button>
                <Button message={ChromeMessage::Open(Dialog::Share)}>{ "Share" }</Button>
                <IconButton icon={Icon::PRESENT} label="Present"
                    message={ChromeMessage::Mode(Mode::Presenting)} />
                <IconButton icon={Icon::THEME} label="Light or dark"
                    message={Effect::ToggleTheme} />
                <IconButton icon={Icon::HELP} label="Help and shortcuts"
                    message={ChromeMessage::Open(Dialog::Help)} />
            </div>
        </header>
    }
}

/// The offer to start the course, or to go on with it.
fn invitation(progress: &LessonProgress) -> Html {
    let has_begun = progress.at.is_some();
    let lead = if has_begun {
        let screen_count = progress.screen_count();
        format!("{} of {screen_count} done", progress.screens_done())
    } else {
        "New here?".into()
    };
    let action = if has_begun {
        "Continue the course"
    } else {
        "Take the course"
    };
    let message = NavigationMessage::Resume {
        lesson: COURSE.name,
        screen: progress.at.unwrap_or(0),
    };
    html! {
        <div class="invitation">
            <span>{ lead }</span>
            <Button class="primary" {message}>{ action }</Button>
            <IconButton icon={Icon::CLOSE} label="Hide the offer of the course"
                message={LearningMessage::DeclineCourse} />
        </div>
    }
}
