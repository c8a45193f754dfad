//! The commands that answer a question about a game.

use super::arguments::Input;
use super::io::{self, Done, Status};
use crate::display::{count, printable, quote, thousands};
use crate::error::Error;
use crate::game::{algorithm_2, profitable_coalition};
use crate::paths::{self, Bound, Plan, TABLE_1, components};
use crate::report::{self, ids};
use crate::search::{self, End, Query, Space, welfare};
use crate::words::{self, answers, story};
use serde_json::json;
use std::io::Write;

pub fn check(out: &mut io::Out, input: &Input, k: Option<usize>, json: bool) -> Done {
    let model = io::game(input)?;
    let game = &model.game;
    let s = model.document.start();
    let search = |k| {
        io::watched(|monitor| search::coalition_within(game, &s, k, monitor))
            .map(|found| (k, found))
    };
    let Ok(within) = k.map(search).transpose() else {
        return Ok(Status::Stopped);
    };
    if json {
        io::json(out, &report::check(&model, within))?;
        return Ok(Status::Answered);
    }
    writeln!(
        out,
        "{}; {}.",
        words::shape(&model),
        count(model.document.edges.len(), "edge")
    )?;
    for (i, node) in model.document.nodes.iter().enumerate() {
        let mark = if game.plays_best_response(&s, i) {
            ""
        } else {
            "\tnot a best response"
        };
        writeln!(
            out,
            "{}\t{}\t{}{mark}",
            printable(&node.id),
            model.document.colour_name(s[i]),
            game.exact_payoff(&s, i)
        )?;
    }
    writeln!(out, "Social welfare: {}", welfare(game, &s))?;
    let alone = search::coalition_within(game, &s, 1, search::UNWATCHED).unwrap_or_default();
    let within = within.map(|(k, found)| (format!("{k}-equilibrium"), found));
    let kinds = [
        Some(("Nash equilibrium".into(), alone)),
        within,
        Some(("Strong equilibrium".into(), profitable_coalition(game, &s))),
    ];
    for (kind, witness) in kinds.into_iter().flatten() {
        let verdict = witness.map_or("yes".into(), |witness| {
            format!(
                "no; this move profits: {}",
                answers::deviation(&model, &s, &witness)
            )
        });
        writeln!(out, "{kind}: {verdict}")?;
    }
    Ok(Status::Answered)
}

pub fn equilibria(
    out: &mut io::Out,
    input: &Input,
    strong: bool,
    limit: Option<usize>,
    json: bool,
) -> Done {
    let model = io::game(input)?;
    let found = io::watched(|monitor| search::equilibria(&model, Query { strong, limit }, monitor));
    let verdict = answers::equilibria(found.equilibria.len(), found.end, strong);
    if json {
        io::json(out, &report::equilibria(&model, &found))?;
    } else {
        for s in &found.equilibria {
            writeln!(
                out,
                "{}\twelfare {}",
                words::colours_of(&model, s),
                welfare(&model.game, s)
            )?;
        }
        writeln!(out, "{verdict}")?;
    }
    if matches!(found.end, End::Complete | End::Limit) {
        return Ok(Status::Answered);
    }
    io::say("note", verdict);
    Ok(Status::Stopped)
}

pub fn coalition(out: &mut io::Out, input: &Input, colour: Option<&str>, json: bool) -> Done {
    let model = io::game(input)?;
    let document = &model.document;
    let game = &model.game;
    let s = model.document.start();
    let colours = match colour {
        Some(name) => {
            vec![
                document
                    .colour(name)
                    .ok_or_else(|| Error::new(format!("the game has no colour {}", quote(name))))?,
            ]
        }
        None => game.colours_used(),
    };
    let mut reports = Vec::new();
    for colour in colours {
        let (deviation, dropouts) = algorithm_2(game, &s, colour);
        if json {
            let members = ids(document, deviation.members);
            let dropouts = ids(document, dropouts.iter().map(|dropout| dropout.node));
            reports.push(json!({"colour": document.colours[colour.index()], "dropouts": dropouts, "members": members}));
            continue;
        }
        writeln!(
            out,
            "To {}: {}.",
            document.colour_name(colour),
            count(deviation.members.len() + dropouts.len(), "candidate")
        )?;
        for dropout in dropouts {
            writeln!(out, "  {}", story::dropout(&model, &s, colour, dropout))?;
        }
        match deviation.members.len() {
            0 => writeln!(out, "  Nobody is left.")?,
            _ => writeln!(
                out,
                "  This move profits: {}.",
                answers::deviation(&model, &s, &deviation)
            )?,
        }
    }
    if json {
        io::json(out, &json!({"coalitions": reports}))?;
    }
    Ok(Status::Answered)
}

pub fn analyse(out: &mut io::Out, input: &Input, json: bool) -> Done {
    let model = io::game(input)?;
    let analysis = match io::watched(|monitor| {
        Space::new(&model.game, monitor).map(|space| space.analyse(&model.document.start()))
    }) {
        Ok(Ok(analysis)) => analysis,
        Ok(Err(search::Stopped)) => return Ok(Status::Stopped),
        Err(too_large) => {
            io::say("error", too_large);
            return Ok(Status::Stopped);
        }
    };
    let run = paths::run(&model, Plan::default())?;
    if json {
        let walk = |walk: &search::Walk| {
            json!(
                walk.iter()
                    .map(|s| report::strategy(&model.document, s))
                    .collect::<Vec<_>>()
            )
        };
        let mut report = json!({"joint_strategies": analysis.joint_strategies, "shortest": analysis.shortest.as_ref().map(walk)});
        for property in answers::properties(&analysis) {
            report[property.key] =
                json!({"holds": property.witness.is_empty(), "witness": walk(&property.witness)});
        }
        io::json(out, &report)?;
        return Ok(Status::Answered);
    }
    writeln!(
        out,
        "{} joint strategies.",
        thousands(analysis.joint_strategies as u128)
    )?;
    let walks = answers::properties(&analysis).map(|property| {
        (
            format!("{}? {}", property.name, property.verdict),
            property.witness,
        )
    });
    for (verdict, walk) in walks.into_iter().chain([(
        answers::shortest(&analysis),
        analysis.shortest.clone().unwrap_or_default(),
    )]) {
        writeln!(out, "{verdict}")?;
        walk.iter()
            .try_for_each(|s| writeln!(out, "  {}", words::colours_of(&model, s)))?;
    }
    writeln!(
        out,
        "{}: {}",
        words::algorithm_title(run.algorithm),
        story::outcome(&run)
    )?;
    Ok(Status::Answered)
}

pub fn guarantees(out: &mut io::Out, input: &Input, json: bool) -> Done {
    let model = io::game(input)?;
    let mut reports = Vec::new();
    for row in &TABLE_1 {
        let bounds = row.algorithm.bounds(&model);
        let fails = bounds.as_ref().err().map(|why| why.to_string());
        let steps = |strong| bounds.as_ref().ok()?[usize::from(strong)];
        if json {
            let [bound, strong_bound] =
                [false, true].map(|strong| steps(strong).map(|steps| steps.to_string()));
            reports.push(json!({"algorithm": row.algorithm.name(), "applies": fails.is_none(), "reason": fails, "bound": bound, "strong_bound": strong_bound}));
            continue;
        }
        writeln!(
            out,
            "{}: {}",
            row.class,
            fails
                .as_ref()
                .map_or("yes".into(), |why| format!("no ({why})"))
        )?;
        for (strong, goal) in [(false, "a Nash"), (true, "a strong")] {
            if let Some(steps) = steps(strong) {
                let Bound { source, formula } = row.bound(strong);
                writeln!(
                    out,
                    "  {source}: {goal} equilibrium within {}",
                    answers::within(row.algorithm, formula, steps, "")
                )?;
            }
        }
    }
    let parts = components::survey_from(&model.game, &model.document.start(), false);
    let is_finite = components::has_potential(&model.game);
    if json {
        let parts = report::parts(&model, &parts);
        io::json(
            out,
            &json!({"guarantees": reports, "components": parts, "has_potential": is_finite}),
        )?;
        return Ok(Status::Answered);
    }
    for (number, part) in words::components::numbered(&parts).take(super::run::MAX_PARTS) {
        writeln!(
            out,
            "  {}",
            words::components::line(&model, number, part, false)
        )?;
    }
    if is_finite && parts.len() < model.game.n() {
        writeln!(out, "{}", words::components::FINITE)?;
    }
    Ok(Status::Answered)
}
