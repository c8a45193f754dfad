//! The dialogs.

use super::icons::Icon;
use super::widgets::{Button, View, all, hint, marked, picture, row, section, tag, when};
use super::{generate, sandbox, stage};
use crate::display::count;
use crate::formats::Format;
use crate::gallery::EXAMPLES;
use crate::studio::route::Source;
use crate::studio::shortcuts::SHEET;
use crate::studio::{Action, Dialog, Export, Mode};
use crate::teaching::exercise::Kind;
use crate::teaching::lesson::{BUILT_IN, Lesson};
use crate::web::browser;
use yew::prelude::*;

pub fn dialog(view: View) -> Html {
    let content = view.studio.dialog.map(|dialog| {
        let (title, body) = match dialog {
            Dialog::Examples => ("Examples", examples(view)),
            Dialog::Learn => ("Learn", learn(view)),
            Dialog::Generate => ("Generate a game", generate::generate(view)),
            Dialog::Recent => ("Your games", recent(view)),
            Dialog::Share => ("Share", share(view)),
            Dialog::Export => ("Export", export(view)),
            Dialog::Sandbox => ("Grade sandbox", sandbox::sandbox(view)),
            Dialog::ImprovementGraph => ("The improvement graph", improvement_graph(view)),
            Dialog::Help => ("Help", help()),
        };
        let close = view.icon(Icon::CLOSE, "Close", true, Action::Dialog(None));
        html! { <><div class="titled"><h1 id="dialog-title">{ title }</h1>{ close }</div>{ stage::notice(view) }<div class="body" tabindex="0">{ body }</div></> }
    });
    let send = view.send.clone();
    let on_backdrop = move |event: PointerEvent| {
        if event.target_unchecked_into::<web_sys::Element>().id() == "dialog" {
            send.emit(Action::Dialog(None));
        }
    };
    html! { <dialog id="dialog" aria-labelledby="dialog-title" oncancel={view.does(Action::Dialog(None))} onpointerup={on_backdrop}>{ all(content) }</dialog> }
}

fn cards(cards: impl IntoIterator<Item = Html>) -> Html {
    tag("div", "cards", all(cards))
}

fn examples(view: View) -> Html {
    let card = |example: &crate::gallery::Example| {
        let document = example.model().ok()?.document;
        Some(view.card(&document.title, &document.description, Action::Go(Source::Example(example.name.into()))))
    };
    let (chains, others) = EXAMPLES.split_at(3);
    all([
        section("Open chains", [cards(chains.iter().filter_map(card))]),
        section("The paper's other games", [cards(others.iter().filter_map(card))]),
    ])
}

fn learn(view: View) -> Html {
    let lessons = BUILT_IN.iter().filter_map(|&(name, _)| {
        let lesson = Lesson::built_in(name).ok()?;
        Some(view.card(&lesson.title, &lesson.summary, Action::Go(Source::Lesson(name.into()))))
    });
    let sandbox = view.card(
        "Grade sandbox",
        "Change a sequence of grades, and see NBR, guard, prefix and μ respond.",
        Action::Dialog(Some(Dialog::Sandbox)),
    );
    let exercises = Kind::ALL.map(|kind| view.button(kind.title(), Action::Go(Source::Exercise(kind, 1))));
    all([
        section("Lessons", [cards(lessons.chain([sandbox]))]),
        section("Exercises", [row(exercises), hint("To run a lesson of your own, open its file as you would a game.")]),
    ])
}

fn recent(view: View) -> Html {
    let entries = view.studio.shelf.recent();
    let list = entries.iter().map(|entry| {
        let title = if entry.title.is_empty() { "Untitled game" } else { &entry.title };
        let when = String::from(
            js_sys::Date::new(&(entry.saved as f64).into())
                .to_locale_string("en-GB", &wasm_bindgen::JsValue::UNDEFINED),
        );
        let (send, id, question) = (view.send.clone(), entry.id.clone(), format!("Delete “{title}” for good?"));
        let forget = Callback::from(move |_| {
            if browser::window().confirm_with_message(&question) == Ok(true) {
                send.emit(Action::Forget(id.clone()));
            }
        });
        let source = Source::Saved(entry.id.clone());
        let delete = Button {
            label: &format!("Delete {title}"),
            class: "icon",
            content: Some(Icon::TRASH.draw()),
            off: source == view.studio.source,
            ..Button::default()
        };
        tag(
            "div",
            "row saved",
            all([
                view.card(title, &format!("{}; {when}", count(entry.nodes, "node")), Action::Go(source)),
                delete.on(forget),
            ]),
        )
    });
    tag(
        "section",
        "",
        all([
            all(list),
            when(entries.is_empty(), || tag("p", "", "Nothing yet.")),
            hint("Every game that you draw, open or change is saved in this browser as you go."),
        ]),
    )
}

fn share(view: View) -> Html {
    let copyable = |label: &'static str, text: String| {
        let (send, copied) = (view.send.clone(), text.clone());
        let copy = Button { label: &format!("Copy {}", label.to_lowercase()), ..Button::default() }
            .on(Callback::from(move |_| browser::copy(&copied, send.clone())));
        row([html! { <input type="text" readonly=true aria-label={label} value={text} /> }, copy])
    };
    let (link, embedded) = (browser::link(&view.studio.share(false)), browser::link(&view.studio.share(true)));
    let frame = format!(
        r#"<iframe src="{}" title="A coordination game" width="100%" height="600"></iframe>"#,
        crate::drawing::shapes::escape(&embedded)
    );
    all([
        section(
            "A link to this step",
            [
                hint("The link itself holds the game, the algorithm and the step. Nothing is uploaded."),
                when(link.len() > 8_000, || {
                    tag("p", "callout", "This link is long, and mail or chat may cut it off. Export JSON is safer.")
                }),
                when(view.studio.playback.is_detour, || {
                    hint(
                        "You have left the game's own run, so the link starts the game from the colours now on screen.",
                    )
                }),
                copyable("Link", link),
            ],
        ),
        section("For a course page", [copyable("Embed code", frame)]),
    ])
}

fn export(view: View) -> Html {
    let file = |title, description, export| view.card(title, description, Action::Export(export));
    let game = |title, description, format| file(title, description, Export::Game(format));
    let tables = view.studio.playback.run.table.iter().flat_map(|_| {
        [
            file("Grades as LaTeX", "A tabular like Figure 9", Export::TableLatex),
            file("Grades as CSV", "For a spreadsheet", Export::TableCsv),
        ]
    });
    all([
        section(
            "The game, with its starting colours",
            [cards([
                game("JSON", "Opens here, and in NetworkX", Format::Json),
                game("DOT", "For Graphviz; reads back", Format::Dot),
                game("GraphML", "For graph tools; reads back", Format::GraphMl),
                game("Text", "As in the Text tab", Format::Text),
                game("Gambit", "The whole payoff table, as .nfg", Format::Nfg),
                game("Polymatrix", "A matrix per edge (Theorem 38)", Format::Polymatrix),
            ])],
        ),
        section(
            "A picture of this step",
            [cards([
                game("SVG", "Sharp at any size", Format::Svg),
                file("PNG", "For slides and chat", Export::Png),
                game("TikZ", "In the paper's style", Format::Tikz),
            ])],
        ),
        section(
            "The run",
            [cards(
                [view.card("Handout", "A picture per iteration, to print", Action::Mode(Mode::Handout))]
                    .into_iter()
                    .chain(tables),
            )],
        ),
    ])
}

fn improvement_graph(view: View) -> Html {
    let model = &view.studio.model;
    let key = &format!(
        "Each pill is a joint strategy: the colours of {}. Arrows are profitable moves of one node, and heavy ones \
         are the current run. The ringed pill is this step; filled pills are Nash equilibria.",
        crate::words::called(model, model.game.free_nodes().into_iter(), false)
    );
    tag(
        "section",
        "",
        view.studio
            .improvement_graph()
            .map_or_else(|why| tag("p", "", why.to_string()), |svg| all([hint(key), picture(svg)])),
    )
}

fn help() -> Html {
    let key = "A node shows the colour that it plays, and beside it the colours on offer with their bonuses. The number on its rim is its \
               *payoff*: its bonus, plus the weights of the incoming edges from nodes of its colour. A *!* means that it could do better.";
    let keys = SHEET.map(|(keys, what)| {
        all([tag("dt", "", all(keys.split(' ').map(|key| tag("kbd", "", key)))), tag("dd", "", what)])
    });
    all([
        section(
            "Reading the picture",
            [
                tag("p", "", marked(key)),
                hint(
                    "Drag empty space to pan; scroll or pinch to zoom. Double-click adds a node, and Shift adds to the selection.",
                ),
            ],
        ),
        section("Shortcuts", [tag("dl", "facts keys", all(keys))]),
        section(
            "The paper",
            [html! {
                <p>{ "Krzysztof R. Apt, Sunil Simon and Dominik Wojtczak, " }
                    <a href="https://arxiv.org/abs/1910.02693" target="_blank" rel="noopener">{ "Coordination Games on Weighted Directed Graphs" }</a>{ "." }</p>
            }],
        ),
    ])
}
