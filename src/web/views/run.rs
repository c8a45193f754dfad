//! The Run tab: which algorithm, where it stands, and for Algorithm 1 its grades and μ.

use super::widgets::{View, all, facts, hint, labelled, marked, row, section, tag, when};
use super::{figures, plot, table};
use crate::display::{count, quote};
use crate::error::Error;
use crate::paths::open_chain::Rule;
use crate::paths::{Algorithm, Plan};
use crate::shape::Shape;
use crate::studio::route::Source;
use crate::studio::{Action, Edit, Focus, Mode, Step};
use crate::words::{self, proofs, story};
use yew::prelude::*;

pub fn run(view: View) -> Html {
    let is_full = view.studio.mode == Mode::Normal;
    all([
        tag(
            "section",
            "",
            all([
                tag("h2", "", words::shape(&view.studio.model)),
                when(is_full, || plan(view)),
                caveats(view),
                detour(view),
                code(view),
            ]),
        ),
        fall(view),
        table::table(view),
        now(view),
        plot::plot(view),
        when(is_full, || figures::figures(view)),
    ])
}

fn plan(view: View) -> Html {
    let (studio, plan) = (view.studio, view.studio.plan);
    let title = |algorithm| match algorithm {
        Algorithm::Auto if plan.algorithm == Algorithm::Auto => {
            format!("Automatic: {}", words::algorithm_title(studio.playback.run.algorithm))
        }
        _ if studio.obstacle(algorithm).is_some() => format!("{} – does not apply", words::algorithm_title(algorithm)),
        _ => words::algorithm_title(algorithm).into(),
    };
    let options = Algorithm::ALL.map(|algorithm| (title(algorithm), true)).into();
    let seed = move |text: String| match text.trim().parse() {
        Ok(seed) => Action::Plan(Plan { seed, ..plan }),
        Err(_) => Action::Fail(Error::at("seed", format!("{} is not a whole number", quote(&text)))),
    };
    all([
        view.choice("Algorithm", options, plan.algorithm as usize, move |at| {
            Action::Plan(Plan { algorithm: Algorithm::ALL[at], ..plan })
        }),
        row([
            view.check("Coalitions too", plan.strong, Action::Plan(Plan { strong: !plan.strong, ..plan })),
            when(studio.playback.run.table.is_some(), || rule(view)),
            when(plan.algorithm == Algorithm::Random, || {
                labelled("Seed", view.field("Seed", &plan.seed.to_string(), seed))
            }),
        ]),
    ])
}

pub fn rule(view: View) -> Html {
    let (plan, amended) = (view.studio.plan, view.studio.plan.rule == Rule::Amended);
    view.check("Amended rule", amended, Action::Plan(Plan { rule: Rule::amended_if(!amended), ..plan }))
}

/// Why the run is not the one that the user may have expected.
fn caveats(view: View) -> Html {
    let studio = view.studio;
    let (playback, instead) = (&studio.playback, words::algorithm_title(studio.playback.run.algorithm));
    let refusal = playback.refusal.iter().map(|why| {
        format!("{} does not apply: {why}. This is {instead} instead.", words::algorithm_title(studio.plan.algorithm))
    });
    let culprit = if let Shape::Other { why, .. } = studio.model.shape { why.node() } else { None };
    let is_near =
        matches!(studio.model.shape, Shape::Chain(_) | Shape::Other { .. }) && studio.plan.algorithm == Algorithm::Auto;
    let near_miss = studio
        .obstacle(Algorithm::OpenChain)
        .filter(|_| is_near && studio.mode == Mode::Normal && !matches!(studio.source, Source::Example(_)))
        .map(|why| {
            let show = culprit.map(|i| {
                view.button("Show", Action::Explain { frame: playback.frame(), focus: Some(Focus::Nodes(vec![i])) })
            });
            tag("p", "hint", all([format!("Algorithm 1 does not apply: {why}. ").into(), all(show)]))
        });
    let unbounded = when(playback.run.bound.is_none(), || hint("No theorem bounds this path: it may loop."));
    all(refusal.map(|text| tag("p", "callout", text)).chain(near_miss).chain([unbounded]))
}

pub fn detour(view: View) -> Html {
    let (studio, playback) = (view.studio, &view.studio.playback);
    when(playback.is_detour, || {
        let text = match playback.by_hand.len() {
            0 => "This run starts from other colours than the game does.".into(),
            steps => format!(
                "This run begins with {} of your own; after that the algorithm takes over.",
                count(steps, "step")
            ),
        };
        let hand_back = when(!playback.is_at_end() && playback.frame() >= playback.by_hand.len(), || {
            view.button("Hand back", Action::Step(Step::Toggle))
        });
        let keep = when(studio.is_editable(), || {
            view.button("Start from here", Action::Edit(Edit::StartAt(playback.s().to_vec())))
        });
        tag(
            "div",
            "callout",
            all([tag("p", "", text), row([hand_back, keep, view.button("Back to the original run", Action::Rerun)])]),
        )
    })
}

pub fn code(view: View) -> Html {
    let playback = &view.studio.playback;
    let lines = proofs::listing(&playback.run, playback.frame(), view.studio.plan.strong).into_iter().map(|((label, text), is_current)| {
        html! { <li aria-current={is_current.then_some("step")}>{ tag("span", "label", label) }{ tag("span", "", marked(text)) }</li> }
    });
    tag("ol", "code", all(lines))
}

fn now(view: View) -> Html {
    let (studio, playback) = (view.studio, &view.studio.playback);
    let (model, s) = (&*studio.model, playback.s());
    let mut known = vec![("Can do better", words::names(model, playback.unsettled.iter().copied()))];
    if let Some(j) = playback.cycle() {
        let bonus = |&(from, link): &(usize, usize)| {
            format!(
                "{} for {}, from {}",
                words::name(model, link),
                model.document.colour_name(s[from]),
                words::name(model, from)
            )
        };
        known.extend([
            ("Current cycle", (j + 1).to_string()),
            ("Link bonuses", studio.link_bonuses().iter().map(bonus).collect::<Vec<_>>().join("; ")),
        ]);
    }
    known.extend(proofs::bookkeeping(model, &playback.run, playback.frame(), s));
    known.push(("The run's end", story::outcome(&playback.run)));
    section("At this step", [facts(known)])
}

/// A fall of μ is never hidden: the one at this row is explained, or else the first.
fn fall(view: View) -> Html {
    let (studio, failures) = (view.studio, &view.studio.playback.failures);
    let Some(((table, current), &first)) = studio.playback.row().zip(failures.first()) else { return Html::default() };
    let at = if table.fails_to_rise(current) { current } else { first };
    let others = if failures.len() > 1 { format!(", one of {}", failures.len()) } else { String::new() };
    let amend = when(table.rule == Rule::Published, || {
        view.primary("Use the amended rule", Action::Plan(Plan { rule: Rule::Amended, ..studio.plan }))
    });
    let text = all([
        tag("strong", "", format!("μ does not rise in iteration {at}{others}. ")),
        story::fall(&studio.model, table, at).into(),
    ]);
    tag(
        "section",
        "",
        tag(
            "div",
            "callout",
            all([
                tag("p", "", text),
                row([view.button("Go to it", Action::Step(Step::To(table.rows[at].after))), amend]),
            ]),
        ),
    )
}
