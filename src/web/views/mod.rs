//! The page as functions of the studio. They choose markup and words; what follows from the game is decided elsewhere.

mod analyse;
mod dialogs;
mod figures;
mod game;
mod generate;
mod handout;
mod header;
mod icons;
mod inspector;
mod learning;
mod plot;
mod run;
mod sandbox;
mod stage;
mod table;
mod timeline;
mod widgets;

use crate::studio::{Action, Activity, Mode, Studio, Tab};
use crate::teaching::lesson::Part;
pub use widgets::View;
use widgets::{all, tag, when};
use yew::prelude::*;

pub fn title(studio: &Studio) -> &str {
    match &studio.activity {
        Activity::Lesson(reading) => &reading.lesson.title,
        _ if studio.model.document.title.is_empty() => "Untitled game",
        _ => &studio.model.document.title,
    }
}

pub fn page(view: View, canvas: &NodeRef) -> Html {
    let studio = view.studio;
    let mode = match studio.mode {
        Mode::Handout => return handout::handout(view),
        Mode::Normal => "normal",
        Mode::Presenting => "presenting",
        Mode::Embedded => "embedded",
    };
    html! {
        <div class={classes!("page", mode)}>
            { when(studio.mode == Mode::Normal, || header::header(view)) }
            <main>
                { when(studio.is_editable(), || stage::tools(view)) }
                { stage::stage(view, canvas) }
                { when(studio.shows(Part::Steps), || timeline::timeline(view)) }
                { side(view) }
            </main>
            { dialogs::dialog(view) }
        </div>
    }
}

fn side(view: View) -> Html {
    let studio = view.studio;
    let has_tabs = studio.is_editable();
    let tabs = [(Tab::Run, "Run"), (Tab::Game, "Game"), (Tab::Text, "Text"), (Tab::Analyse, "Analyse")];
    let content = match (&studio.activity, if has_tabs { studio.tab } else { Tab::Run }) {
        (Activity::Lesson(reading), _) => learning::lesson(view, reading),
        (Activity::Exercise(exercise, feedback), _) => learning::exercise(view, exercise, feedback.as_ref()),
        (_, Tab::Run) => all([inspector::inspector(view), run::run(view)]),
        (_, Tab::Game) => all([inspector::inspector(view), game::game(view)]),
        (_, Tab::Text) => game::text(view),
        (_, Tab::Analyse) => all([inspector::inspector(view), analyse::analyse(view)]),
    };
    html! {
        <section class="side" aria-label="Details">
            { when(has_tabs, || tag("div", "tabs", all(tabs.map(|(tab, label)| view.toggle(label, studio.tab == tab, Action::Tab(tab)))))) }
            <div class="panel" tabindex="0">{ content }</div>
        </section>
    }
}
