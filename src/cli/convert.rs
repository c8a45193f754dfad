//! `coordgame convert`.

use super::arguments::{ChainView, Convert};
use super::io::{self, Done, MAX_NODES, Status};
use super::run;
use crate::display::quote;
use crate::error::{Error, Result};
use crate::families::without_weights;
use crate::paths::{self, Plan};
use crate::shape::Model;
use crate::slides::{Excerpt, View};
use crate::writing::{Format, Showing};
use std::io::Write;

pub fn convert(out: &mut io::Out, arguments: &Convert) -> Done {
    let format = Format::named(&arguments.to)?;
    let plan = run::plan(&arguments.plan, false)?;
    check_flags(arguments, format, plan)?;
    let mut model = io::game(&arguments.input)?;
    if arguments.unweighted {
        model = Model::new(without_weights(&model.document, MAX_NODES)?)?;
    }
    let text = match format {
        Format::Svg | Format::Tikz | Format::Beamer => format.show(
            &model,
            &paths::run(&model, format.enough(plan, arguments.frame.unwrap_or(0)))?,
            showing(arguments)?,
        )?,
        _ => format.write(&model)?,
    };
    out.write_all(text.as_bytes())?;
    Ok(Status::Answered)
}

/// A flag that would do nothing is refused.
fn check_flags(arguments: &Convert, format: Format, plan: Plan) -> Result<()> {
    use Format::{Beamer, Svg, Tikz};
    let flags: [(_, _, &[Format]); 6] = [
        ("--frame", arguments.frame.is_some(), &[Svg, Tikz]),
        ("--steps", arguments.steps.is_some(), &[Beamer]),
        ("--by-iteration", arguments.by_iteration, &[Beamer]),
        ("--view", arguments.view.is_some(), &[Svg, Tikz, Beamer]),
        (
            "--black-and-white",
            arguments.black_and_white,
            &[Tikz, Beamer],
        ),
        (
            "the flags of a run",
            plan != Plan::default(),
            &[Svg, Tikz, Beamer],
        ),
    ];
    match flags
        .into_iter()
        .find(|(_, is_given, formats)| *is_given && !formats.contains(&format))
    {
        Some((flag, _, formats)) => {
            let names: Vec<_> = formats.iter().map(|format| format.name()).collect();
            Err(Error::at(
                flag,
                format!("only for --to {}", names.join(" or ")),
            ))
        }
        None => Ok(()),
    }
}

fn showing(arguments: &Convert) -> Result<Showing> {
    let (first, last) = match &arguments.steps {
        None => (arguments.frame.unwrap_or(0), None),
        Some(text) => {
            let ends = text
                .split_once('-')
                .and_then(|(first, last)| Some((first.parse().ok()?, Some(last.parse().ok()?))));
            ends.ok_or_else(|| {
                Error::at("--steps", format!("{} is no range like 3-8", quote(text)))
            })?
        }
    };
    let view = arguments.view.map(|view| match view {
        ChainView::Drawn => View::Drawn,
        ChainView::Straight => View::Straight,
        ChainView::History => View::WithHistory,
    });
    Ok(Showing {
        excerpt: Excerpt {
            first,
            last,
            by_iteration: arguments.by_iteration,
        },
        view,
        is_grey: arguments.black_and_white,
    })
}
