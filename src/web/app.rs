//! The root component: it passes actions to the studio, carries out the effects, and draws.

use super::browser::{self, Send, document};
use super::listeners::{self, OnCanvas, Shared};
use super::painter::Painter;
use super::solver::{self, Solver};
use super::storage::Local;
use super::views::{self, View};
use crate::formats;
use crate::studio::gesture::Pointer;
use crate::studio::inquiry::Reply;
use crate::studio::{Action, Activity, Effect, Mode, Step, Studio};
use gloo_events::EventListener;
use gloo_timers::callback::Interval;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{HtmlDialogElement, HtmlElement};
use yew::prelude::*;

pub struct App {
    studio: Shared,
    send: Send,
    canvas: NodeRef,
    painter: Option<(Painter, OnCanvas)>,
    solver: Option<Solver>,
    /// While playing: the speed, and the timer that keeps it.
    timer: Option<(f64, Interval)>,
    /// From here on: what the browser last saw, so that it acts on changes only.
    revision: u64,
    mode: Mode,
    row: Option<(u64, usize)>,
    subject: (u8, usize, bool),
    revision_at_dialog: u64,
    response: Option<String>,
    _listeners: Vec<EventListener>,
}

fn find<T: JsCast>(selector: &str) -> Option<T> {
    document().query_selector(selector).ok().flatten().map(JsCast::unchecked_into)
}

impl App {
    fn carry_out(&mut self, effect: Effect) {
        let done = match effect {
            Effect::Address { fragment, push } => return browser::set_fragment(&fragment, push),
            Effect::CancelSearch => return self.solver = None,
            Effect::Search(job) => {
                self.solver = self
                    .solver
                    .take()
                    .or_else(|| Solver::start(&self.send).ok())
                    .filter(|solver| solver.ask(&job).is_ok());
                if self.solver.is_none() {
                    self.send.emit(Action::Hear(Reply::Failed(solver::FAILED.into())));
                }
                return;
            }
            Effect::Download { name, text } => browser::download(&name, &text),
            Effect::DownloadPng { name, svg } => browser::download_png(name, &svg, self.send.clone()),
        };
        done.unwrap_or_else(|_| browser::fail(&self.send, "the browser refused the download"));
    }

    /// Brings the browser in line with the studio.
    fn follow_studio(&mut self) {
        let shared = self.studio.clone();
        let effects = shared.borrow_mut().take_effects();
        effects.into_iter().for_each(|effect| self.carry_out(effect));
        let studio = shared.borrow();
        let speed = studio.pace.playing.then_some(studio.pace.speed);
        if speed != self.timer.as_ref().map(|timer| timer.0) {
            let send = self.send.clone();
            self.timer = speed.map(|speed| {
                (speed, Interval::new((1100.0 / speed) as u32, move || send.emit(Action::Step(Step::Tick))))
            });
        }
        if std::mem::replace(&mut self.revision, studio.revision) != studio.revision {
            browser::leave_for_rescue(&formats::write_json(&studio.model.document));
            document().set_title(&format!("{} · Coordination Games", views::title(&studio)));
        }
        if std::mem::replace(&mut self.mode, studio.mode) != studio.mode {
            browser::set_full_screen(studio.mode == Mode::Presenting);
        }
    }

    fn paint(&mut self) {
        self.painter.iter_mut().for_each(|(painter, _)| painter.paint(&self.studio.borrow()));
    }

    /// The canvas is made anew when the page comes back from the handout.
    fn attach_canvas(&mut self) {
        let frame = self.canvas.cast::<web_sys::Element>();
        let svg = frame.as_ref().and_then(|frame| frame.first_element_child());
        if svg.as_ref() != self.painter.as_ref().map(|(painter, _)| &painter.canvas) {
            self.painter = frame.zip(svg).and_then(|(frame, svg)| {
                self.studio.borrow_mut().act(Action::Resize(listeners::size(&frame)));
                Some((Painter::new(svg), listeners::on_canvas(&frame, &self.studio, &self.send).ok()?))
            });
        }
    }

    /// Shows a new subject in the side panel from its top, and keeps a new response and the current row in sight.
    fn scroll(&mut self) {
        let studio = self.studio.borrow();
        let screen = if let Activity::Lesson(reading) = &studio.activity { reading.index + 1 } else { 0 };
        let subject = (studio.tab as u8, screen, studio.selection.is_empty());
        let is_new = std::mem::replace(&mut self.subject, subject) != subject;
        find::<HtmlElement>(".panel").filter(|_| is_new).into_iter().for_each(|panel| panel.set_scroll_top(0));
        let response = find::<HtmlElement>(".response").zip(find::<HtmlElement>(".panel"));
        let said = response.as_ref().and_then(|(response, _)| response.text_content());
        if std::mem::replace(&mut self.response, said) != self.response
            && let Some((response, panel)) = response
        {
            // With room for the buttons below it.
            let bottom = response.offset_top() + response.offset_height() + 60;
            panel.set_scroll_top(panel.scroll_top().max(bottom - panel.client_height()));
        }
        let row = studio.playback.row().map(|(_, row)| (studio.revision, row));
        if (std::mem::replace(&mut self.row, row) != row || is_new)
            && let Some((table, row)) = find::<HtmlElement>(".grades").zip(find::<HtmlElement>(".grades .current"))
        {
            table.set_scroll_top(row.offset_top() - (table.client_height() - row.offset_height()) / 2);
            if let Some(cell) = find::<HtmlElement>(".grades .current .nbr") {
                table.set_scroll_left(cell.offset_left() - table.client_width() / 2 + cell.offset_width());
            }
        }
    }
}

impl Component for App {
    type Message = Action;
    type Properties = ();

    fn create(context: &Context<Self>) -> Self {
        let (store, send) = (Local::new(), context.link().callback(|action| action));
        store.restore_theme();
        let studio = Rc::new(RefCell::new(Studio::new(Box::new(store), &browser::fragment()).unwrap_throw()));
        let _listeners = listeners::on_window(&studio, &send);
        let (canvas, mode, subject) = (NodeRef::default(), Mode::Normal, (0, 0, true));
        let mut app = Self {
            studio,
            send,
            canvas,
            painter: None,
            solver: None,
            timer: None,
            revision: 0,
            revision_at_dialog: 0,
            response: None,
            mode,
            row: None,
            subject,
            _listeners,
        };
        app.follow_studio();
        app
    }

    fn update(&mut self, _: &Context<Self>, action: Action) -> bool {
        let is_on_canvas =
            matches!(action, Action::Pointer(Pointer::Move { .. } | Pointer::Wheel { .. }) | Action::Resize(_));
        if matches!(action, Action::Hear(Reply::Failed(_))) {
            self.solver = None;
        }
        self.studio.borrow_mut().act(action);
        self.follow_studio();
        if is_on_canvas {
            self.paint();
        }
        !is_on_canvas
    }

    fn view(&self, _: &Context<Self>) -> Html {
        views::page(View { studio: &self.studio.borrow(), send: &self.send }, &self.canvas)
    }

    fn rendered(&mut self, _: &Context<Self>, _: bool) {
        self.attach_canvas();
        self.paint();
        self.scroll();
        let wanted = self.studio.borrow().dialog.is_some();
        match find::<HtmlDialogElement>("#dialog") {
            Some(dialog) if wanted && !dialog.open() => {
                self.revision_at_dialog = self.revision;
                _ = dialog.show_modal();
            }
            Some(dialog) if !wanted && dialog.open() => {
                dialog.close();
                // After choosing a game, Space should play it, not press the menu's button again.
                if let Some(canvas) =
                    self.canvas.cast::<HtmlElement>().filter(|_| self.revision != self.revision_at_dialog)
                {
                    _ = canvas.focus();
                }
            }
            _ => {}
        }
    }
}
