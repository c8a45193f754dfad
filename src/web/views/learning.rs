//! The side panel of a lesson or an exercise.

use super::widgets::{Button, View, all, hint, input, labelled, rich, row, tag, when};
use super::{analyse, figures, inspector, plot, run, sandbox, table};
use crate::game::Deviation;
use crate::paths::open_chain::Grade;
use crate::studio::route::Source;
use crate::studio::{Action, Dialog, Mode, Reading, Selection};
use crate::teaching::exercise::{Answer, Exercise, Feedback, Kind};
use crate::teaching::lesson::Part;
use crate::words;
use yew::prelude::*;

/// Always in the page, so that screen readers notice when it fills.
fn response(said: Option<(bool, &'static str, Html)>) -> Html {
    let content = said.map(|(right, lead, text)| {
        tag("p", if right { "response right" } else { "response wrong" }, all([tag("strong", "", lead), text]))
    });
    html! { <div role="status">{ all(content) }</div> }
}

fn ways_out(view: View) -> Html {
    let link = |label, action| view.custom(Button { label, class: "link", ..Button::default() }, action);
    when(view.studio.mode == Mode::Normal, || {
        tag(
            "section",
            "",
            row([link("Edit a copy of this game", Action::Keep), link("Leave", Action::Go(Source::Home))]),
        )
    })
}

pub fn lesson(view: View, reading: &Reading) -> Html {
    let (studio, screen, index, count) = (view.studio, reading.screen(), reading.index, reading.lesson.screens.len());
    let options = screen
        .options
        .iter()
        .map(|option| view.toggle(option, reading.chosen.as_ref() == Some(option), Action::Choose(option.clone())));
    let said = match (&reading.praise, &reading.chosen) {
        (Some(praise), _) => Some((true, "", rich(praise))),
        (None, Some(_)) => Some((false, "Not quite. ", rich(&reading.hint))),
        (None, None) => None,
    };
    let has_task = reading.task.iter().any(|(_, text)| !text.is_empty());
    let class = if reading.praise.is_some() || !has_task { "primary" } else { "" };
    let (label, onwards) = if index + 1 < count {
        ("Continue", Action::Screen(index + 1))
    } else {
        ("More to learn", Action::Dialog(Some(Dialog::Learn)))
    };
    let titles = reading
        .lesson
        .screens
        .iter()
        .enumerate()
        .map(|(at, screen)| (format!("{} of {count}: {}", at + 1, screen.title), true))
        .collect();
    let card = html! {
        <section class="lesson">
            { view.choice("Screen", titles, index, Action::Screen) }
            <div aria-live="polite">
                <h2>{ &screen.title }</h2>
                <p>{ rich(&reading.text) }</p>
                { when(has_task, || tag("p", "task", rich(&reading.task))) }
            </div>
            { row(options) }
            { response(said) }
            <div class="row turn">
                { view.custom(Button { label: "Back", off: index == 0, ..Button::default() }, Action::Screen(index.saturating_sub(1))) }
                { view.button("Start over", Action::Screen(index)) }
                { view.custom(Button { label, class, ..Button::default() }, onwards) }
            </div>
        </section>
    };
    type Draw = fn(View) -> Html;
    let parts: [(Part, Draw); 8] = [
        (Part::Rule, |view| tag("section", "", run::rule(view))),
        (Part::Code, |view| tag("section", "", run::code(view))),
        (Part::Figures, figures::figures),
        (Part::Table, table::table),
        (Part::Plot, plot::plot),
        (Part::Sandbox, sandbox::sandbox),
        (Part::Algorithm2, analyse::coalition),
        (Part::Search, analyse::equilibria),
    ];
    all([
        card,
        inspector::inspector(view),
        all(parts.map(|(part, draw)| when(studio.shows(part), || draw(view)))),
        ways_out(view),
    ])
}

pub fn exercise(view: View, exercise: &Exercise, feedback: Option<&Feedback>) -> Html {
    let (studio, model) = (view.studio, &*view.studio.model);
    let answer = |label: &str, answer| view.button(label, Action::Answer(answer));
    let controls = match exercise.kind {
        Kind::NextMove => row(model.game.nodes().map(|i| answer(&words::name(model, i), Answer::Node(i)))),
        Kind::Grade => row(Grade::ALL.map(|grade| answer(grade.symbol(), Answer::Grade(grade)))),
        Kind::Mu => {
            const NAMES: [&str; 4] = ["guard", "promise", "prefix", "−NBR"];
            view.form("grid", all(NAMES.map(|name| labelled(name, input(name, name, "")))), "Check", |text| {
                Ok(Action::Answer(Answer::Mu(NAMES.map(text))))
            })
        }
        Kind::Recolour => row([
            view.primary("Check", Action::Answer(Answer::Colours)),
            view.button("Start over", Action::Go(studio.source.clone())),
        ]),
        Kind::Coalition => {
            let member = |i| {
                view.toggle(
                    &words::name(model, i),
                    studio.selection.nodes.contains(&i),
                    Action::Select(studio.selection.toggled(&Selection::node(i))),
                )
            };
            let colours = model.game.colours_used().into_iter().map(|colour| {
                let deviation = Deviation { colour, members: studio.selection.nodes.clone() };
                view.custom(
                    Button { content: Some(all(["Move to ".into(), view.colour(colour)])), ..Button::default() },
                    Action::Answer(Answer::Coalition(deviation)),
                )
            });
            all([row(model.game.nodes().map(member)), row(colours)])
        }
    };
    let said = feedback.map(|feedback| {
        (feedback.right, if feedback.right { "Right. " } else { "Not quite. " }, Html::from(&feedback.text))
    });
    let class = if feedback.is_some_and(|feedback| feedback.right) { "primary" } else { "" };
    let another = view.custom(
        Button { label: "Another one", class, ..Button::default() },
        Action::Go(Source::Exercise(exercise.kind, exercise.seed.wrapping_add(1))),
    );
    let card = [
        tag("h2", "", exercise.kind.title()),
        tag("p", "task", exercise.question()),
        controls,
        response(said),
        tag(
            "div",
            "row turn",
            all([hint(&format!("Number {}. The page's address gives a class this same one.", exercise.seed)), another]),
        ),
    ];
    all([
        tag("section", "lesson", all(card)),
        when(exercise.kind != Kind::Coalition, || inspector::inspector(view)),
        ways_out(view),
    ])
}
