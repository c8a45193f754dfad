//! The browser's window: its title, full screen, the timer of a playing run, and the events that
//! reach it.

use super::browser::{self, document, is_in, listen, window};
use super::dispatch::{Dispatch, use_dispatch};
use crate::shape::Model;
use crate::studio::canvas::{CanvasMessage, Pointer};
use crate::studio::chrome::{ChromeMessage, Mode};
use crate::studio::editor::Edit;
use crate::studio::importing::ImportMessage;
use crate::studio::navigation::NavigationMessage;
use crate::studio::playback::Step;
use crate::studio::shortcuts::Press;
use crate::studio::{Selection, Shared, Studio};
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::ClipboardEvent;
use yew::prelude::*;

const TEXT_FIELDS: &str =
    "textarea, select, input:not([type=range], [type=checkbox], [type=file], [type=color]), dialog";
/// Space and Enter press these.
const PRESSABLE: &str = "button, input:not([type=range]), summary, a, [role=button]";

/// Milliseconds to a step at the usual speed.
const BEAT: f64 = 1100.0;
/// So many beats are left for reading why μ rose.
const READING: f64 = 3.5;

/// How long a playing run stays at a frame.
#[derive(Clone, Copy, PartialEq)]
struct Wait {
    frame: usize,
    milliseconds: u32,
}

pub fn view(studio: &Studio) -> Html {
    let pace = studio.playback().pace();
    let frame = studio.playback().frame();
    let beats = if studio.scene().tells_reason() && frame.ends_iteration() {
        READING
    } else {
        1.0
    };
    let wait = pace.playing.then(|| Wait {
        frame: frame.number(),
        milliseconds: (beats * BEAT / pace.speed) as u32,
    });
    html! {
        <Window title={studio.scene().title().to_string()} mode={studio.chrome().mode()}
            {wait} has_dialog={studio.chrome().has_dialog()}
            has_unsaved_games={studio.navigation().has_unsaved_games()}
            model={studio.editor().model()} selection={studio.canvas().selection()} />
    }
}

#[derive(Clone, PartialEq, Properties)]
struct Props {
    title: AttrValue,
    mode: Mode,
    /// While the run plays.
    wait: Option<Wait>,
    has_dialog: bool,
    has_unsaved_games: bool,
    model: Shared<Model>,
    selection: Shared<Selection>,
}

#[component]
fn Window(props: &Props) -> Html {
    let dispatch = use_dispatch();
    use_effect_with(props.title.clone(), |title| {
        document().set_title(&format!("{title} · Coordination Games"))
    });
    use_effect_with(props.mode == Mode::Presenting, |&on| {
        browser::set_presenting(on)
    });
    use_effect_with((props.wait, dispatch.clone()), |(wait, dispatch)| {
        let dispatch = dispatch.clone();
        let timer =
            wait.map(|wait| Timeout::new(wait.milliseconds, move || dispatch.send(Step::Tick)));
        move || drop(timer)
    });
    // An event can come between a render and its effects, so the listeners read the props from
    // here.
    let latest = use_mut_ref(|| props.clone());
    latest.replace(props.clone());
    use_effect_with(dispatch, move |dispatch| {
        let listeners = Listening {
            latest,
            dispatch: dispatch.clone(),
        }
        .start();
        move || drop(listeners)
    });
    Html::default()
}

#[derive(Clone)]
struct Listening {
    latest: Rc<RefCell<Props>>,
    dispatch: Dispatch,
}

impl Listening {
    fn to<E: JsCast + 'static>(
        &self,
        name: &'static str,
        handle: fn(&E, &Props, &Dispatch),
    ) -> EventListener {
        let Self { latest, dispatch } = self.clone();
        listen(&window(), name, move |event| {
            handle(event, &latest.borrow(), &dispatch)
        })
    }

    fn start(&self) -> Vec<EventListener> {
        vec![
            self.to("keydown", on_key),
            self.to("hashchange", |_: &Event, _, dispatch| {
                dispatch.send(NavigationMessage::Arrive(browser::fragment()))
            }),
            self.to("blur", |_: &Event, _, dispatch| {
                dispatch.send(CanvasMessage::Pointer(Pointer::Cancel))
            }),
            self.to("copy", |event, props, _| _ = copy(event, props)),
            self.to("cut", |event, props, dispatch| {
                if copy(event, props).is_some() {
                    dispatch.send(Edit::Delete);
                }
            }),
            self.to("paste", |event: &ClipboardEvent, _, dispatch| {
                let text = event
                    .clipboard_data()
                    .and_then(|data| data.get_data("text/plain").ok());
                if let Some(text) =
                    text.filter(|text| !text.is_empty() && !is_in(event, TEXT_FIELDS))
                {
                    dispatch.send(ImportMessage::Paste { text, at: None });
                }
            }),
            self.to("dragover", |event: &DragEvent, _, _| {
                event.prevent_default()
            }),
            self.to("drop", |event: &DragEvent, _, dispatch| {
                if let Some(files) = event
                    .data_transfer()
                    .and_then(|transfer| transfer.files())
                    .filter(|files| files.length() > 0)
                {
                    event.prevent_default();
                    browser::open_files(&files, dispatch.clone());
                }
            }),
            self.to("fullscreenchange", |_: &Event, props, dispatch| {
                if props.mode == Mode::Presenting && document().fullscreen_element().is_none() {
                    dispatch.send(ChromeMessage::Mode(Mode::Normal));
                }
            }),
            self.to("beforeunload", |event: &Event, props, _| {
                if props.has_unsaved_games {
                    event.prevent_default();
                }
            }),
        ]
    }
}

fn on_key(event: &KeyboardEvent, props: &Props, dispatch: &Dispatch) {
    let key = event.key();
    let code = event.code();
    // A clicker must go on working after the lecturer has chosen from a list.
    let is_clicker = matches!(key.as_str(), "PageUp" | "PageDown") && is_in(event, ".lectern");
    let is_taken = (is_in(event, TEXT_FIELDS) && !is_clicker)
        || (matches!(key.as_str(), " " | "Enter") && is_in(event, PRESSABLE))
        || event.default_prevented();
    let command = event.ctrl_key() || event.meta_key();
    if is_taken
        || (is_in(event, ".editor") && !command)
        || event.alt_key()
        || props.has_dialog
        || (matches!(props.mode, Mode::Printing(_)) && key != "Escape")
    {
        return;
    }
    if let Some(message) = (Press {
        key: &key,
        code: &code,
        command,
        shift: event.shift_key(),
    })
    .message(props.mode)
    {
        event.prevent_default();
        dispatch.send(message);
    }
}

/// Puts the selected nodes on the clipboard, unless the user means to copy text.
fn copy(event: &ClipboardEvent, props: &Props) -> Option<()> {
    let has_text = window()
        .get_selection()
        .ok()
        .flatten()
        .is_some_and(|selection| !selection.is_collapsed());
    let game = props
        .selection
        .copied(&props.model.document)
        .filter(|_| !is_in(event, TEXT_FIELDS) && !has_text)?;
    event.clipboard_data()?.set_data("text/plain", &game).ok()?;
    event.prevent_default();
    Some(())
}
