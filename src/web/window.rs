//! The browser's window: its title, full screen, the timer of a playing run, and the events that
//! reach it.

use super::browser::{self, document, is_in, listen, window};
use super::dispatch::{Dispatch, use_dispatch};
use super::hall::use_hall;
use super::{bookmark, upload};
use crate::shape::Model;
use crate::studio::canvas::{CanvasMessage, Pointer};
use crate::studio::chrome::{ChromeMessage, Mode};
use crate::studio::editor::Edit;
use crate::studio::importing::ImportMessage;
use crate::studio::navigation::NavigationMessage;
use crate::studio::playback::Step;
use crate::studio::shortcuts::Press;
use crate::studio::{Bookmark, Selection, Shared, Studio};
use crate::web::widgets::nothing;
use gloo_events::EventListener;
use gloo_timers::callback::Timeout;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::JsCast;
use web_sys::ClipboardEvent;
use yew::prelude::*;

/// Selects the elements that handle keys and the clipboard themselves while they have the focus.
const TEXT_FIELDS: &str =
    "textarea, select, input:not([type=range], [type=checkbox], [type=file], [type=color]), dialog";
/// Selects those of them in which the user types.
const TYPED_FIELDS: &str = "textarea, input[type=text]";
/// Selects the elements that Space and Enter activate.
const PRESSABLE: &str = "button, input:not([type=range]), summary, a, [role=button]";

/// How long a playing run stays at a frame, at the usual speed.
const MILLISECONDS_PER_STEP: f64 = 1100.0;
/// The run stays this many times as long at the end of an iteration whose caption explains it.
const READING_FACTOR: f64 = 3.5;
/// Outside a lesson there is a caption to read at any other frame too, so the run stays this many
/// times as long there.
const CAPTION_FACTOR: f64 = 1.7;

pub fn view(studio: &Studio) -> Html {
    let props = Props {
        title: studio.scene().title().to_string().into(),
        mode: studio.chrome().mode(),
        wait: Wait::before_next_step(studio),
        has_dialog: studio.chrome().has_dialog(),
        is_blank: studio.chrome().is_blank(),
        bookmark: Bookmark::of(studio),
        has_unsaved_games: studio.navigation().has_unsaved_games(),
        model: studio.editor().model().clone(),
        selection: studio.canvas().selection().clone(),
    };
    html! { <Window ..props /> }
}

#[derive(Clone, PartialEq, Properties)]
struct Props {
    title: AttrValue,
    mode: Mode,
    wait: Option<Wait>,
    has_dialog: bool,
    is_blank: bool,
    bookmark: Bookmark,
    has_unsaved_games: bool,
    model: Shared<Model>,
    selection: Shared<Selection>,
}

/// Draws nothing, and only has effects.
#[component]
fn Window(props: &Props) -> Html {
    use_effect_with(props.title.clone(), |title| {
        document().set_title(&format!("{title} · Coordination Games"))
    });
    use_effect_with(props.bookmark, |&bookmark| bookmark::save(bookmark));
    use_hall(props.mode == Mode::Presenting);
    use_step_timer(props.wait);
    use_window_events(props.clone());
    nothing()
}

/// How long a playing run stays at a frame.
#[derive(Clone, Copy, PartialEq)]
struct Wait {
    /// Makes each frame's wait differ from the last, so that the timer is set again.
    frame: usize,
    milliseconds: u32,
}

impl Wait {
    /// `None` unless the run is playing.
    fn before_next_step(studio: &Studio) -> Option<Self> {
        let pace = studio.playback().pace();
        if !pace.playing {
            return None;
        }
        let frame = studio.playback().frame();
        let mut milliseconds = MILLISECONDS_PER_STEP;
        if studio.scene().tells_reason() && frame.ends_iteration() {
            milliseconds *= READING_FACTOR;
        } else if studio.learning().activity().is_free() {
            milliseconds *= CAPTION_FACTOR;
        }
        Some(Self {
            frame: frame.number(),
            milliseconds: (milliseconds / pace.speed) as u32,
        })
    }
}

/// Steps the run when the wait is over.
#[hook]
fn use_step_timer(wait: Option<Wait>) {
    let dispatch = use_dispatch();
    use_effect_with((wait, dispatch), |(wait, dispatch)| {
        let dispatch = dispatch.clone();
        let tick = move || dispatch.send(Step::Tick);
        let timer = wait.map(|wait| Timeout::new(wait.milliseconds, tick));
        move || drop(timer)
    });
}

#[hook]
fn use_window_events(props: Props) {
    let latest_props = use_mut_ref(|| props.clone());
    latest_props.replace(props);
    let dispatch = use_dispatch();
    use_effect_with(dispatch, move |dispatch| {
        let handler = EventHandler {
            props: latest_props,
            dispatch: dispatch.clone(),
        };
        let listeners = handler.listen_to_window();
        move || drop(listeners)
    });
}

/// Answers the events that reach the window.
#[derive(Clone)]
struct EventHandler {
    /// The latest props. They are replaced during each render and not in an effect, since an event
    /// can come between the two.
    props: Rc<RefCell<Props>>,
    dispatch: Dispatch,
}

impl EventHandler {
    fn listen_to_window(&self) -> Vec<EventListener> {
        vec![
            self.listen("keydown", Self::on_key),
            self.listen("hashchange", Self::on_fragment_change),
            self.listen("blur", Self::on_blur),
            self.listen("copy", Self::on_copy),
            self.listen("cut", Self::on_cut),
            self.listen("paste", Self::on_paste),
            self.listen("dragover", Self::on_drag_over),
            self.listen("drop", Self::on_drop),
            self.listen("fullscreenchange", Self::on_full_screen_change),
            self.listen("beforeunload", Self::on_leaving),
        ]
    }

    fn listen<E: JsCast + 'static>(
        &self,
        name: &'static str,
        handle: fn(&Self, &E),
    ) -> EventListener {
        let handler = self.clone();
        listen(&window(), name, move |event| handle(&handler, event))
    }

    fn on_key(&self, event: &KeyboardEvent) {
        let mode = self.props.borrow().mode;
        let has_dialog = self.props.borrow().has_dialog;
        let is_blank = self.props.borrow().is_blank;
        let press = Press {
            key: &event.key(),
            code: &event.code(),
            command: event.ctrl_key() || event.meta_key(),
            shift: event.shift_key(),
        };
        if is_blank {
            event.prevent_default();
            self.dispatch.send(ChromeMessage::Blank(false));
            return;
        }
        if let Some(message) = press.on_clicker(mode)
            && !event.alt_key()
            && (press.key == "F5" || !(has_dialog || is_in(event, TYPED_FIELDS)))
        {
            event.prevent_default();
            // A control that kept the focus would also stay on the screen.
            browser::leave_field();
            self.dispatch.send(message);
            return;
        }
        if has_dialog || event.alt_key() || belongs_to_target(event, &press) {
            return;
        }
        if matches!(mode, Mode::Printing(_)) && press.key != "Escape" {
            return;
        }
        if let Some(message) = press.message(mode) {
            event.prevent_default();
            self.dispatch.send(message);
        }
    }

    fn on_fragment_change(&self, _: &Event) {
        let fragment = browser::fragment();
        self.dispatch.send(NavigationMessage::Arrive(fragment));
    }

    fn on_blur(&self, _: &Event) {
        self.dispatch.send(CanvasMessage::Pointer(Pointer::Cancel));
    }

    fn on_copy(&self, event: &ClipboardEvent) {
        self.copy_selection(event);
    }

    fn on_cut(&self, event: &ClipboardEvent) {
        let was_copied = self.copy_selection(event);
        if was_copied {
            self.dispatch.send(Edit::Delete);
        }
    }

    /// Puts the selected nodes on the clipboard, unless the user means to copy text. Returns
    /// whether it did.
    fn copy_selection(&self, event: &ClipboardEvent) -> bool {
        if is_in(event, TEXT_FIELDS) || has_selected_text() {
            return false;
        }
        let props = self.props.borrow();
        let Some(game) = props.selection.copied(&props.model.document) else {
            return false;
        };
        let Some(clipboard) = event.clipboard_data() else {
            return false;
        };
        let was_copied = clipboard.set_data("text/plain", &game).is_ok();
        if was_copied {
            event.prevent_default();
        }
        was_copied
    }

    fn on_paste(&self, event: &ClipboardEvent) {
        if !is_in(event, TEXT_FIELDS)
            && let Some(clipboard) = event.clipboard_data()
            && let Ok(text) = clipboard.get_data("text/plain")
            && !text.is_empty()
        {
            self.dispatch.send(ImportMessage::Paste { text, at: None });
        }
    }

    /// By default a page refuses what is dropped on it.
    fn on_drag_over(&self, event: &DragEvent) {
        event.prevent_default();
    }

    fn on_drop(&self, event: &DragEvent) {
        if let Some(transfer) = event.data_transfer()
            && let Some(files) = transfer.files()
            && files.length() > 0
        {
            event.prevent_default();
            upload::open_files(&files, self.dispatch.clone());
        }
    }

    /// Leaving full screen ends presenting.
    fn on_full_screen_change(&self, _: &Event) {
        let is_presenting = self.props.borrow().mode == Mode::Presenting;
        if is_presenting && document().fullscreen_element().is_none() {
            self.dispatch.send(ChromeMessage::Mode(Mode::Normal));
        }
    }

    /// Makes the browser ask before it leaves the page, if a game would be lost.
    fn on_leaving(&self, event: &Event) {
        if self.props.borrow().has_unsaved_games {
            event.prevent_default();
        }
    }
}

/// Whether the focused element uses this key itself, so that the key is not taken as a shortcut.
fn belongs_to_target(event: &KeyboardEvent, press: &Press) -> bool {
    let presses_control = matches!(press.key, " " | "Enter") && is_in(event, PRESSABLE);
    let is_for_popup = is_in(event, ".popup.editor") && !press.command;
    is_in(event, TEXT_FIELDS) || presses_control || is_for_popup || event.default_prevented()
}

fn has_selected_text() -> bool {
    match window().get_selection() {
        Ok(Some(selection)) => !selection.is_collapsed(),
        _ => false,
    }
}
