//! `coordgame convert`: the game in another format, a picture of it, or slides.

use super::arguments::{ChainView, Convert};
use super::input::read_game;
use super::make::MAX_NODES;
use super::output::{CommandResult, Out, Status};
use super::run;
use crate::display::quote;
use crate::error::{Error, Result};
use crate::families::without_weights;
use crate::paths::{self, Algorithm, Plan};
use crate::shape::Model;
use crate::slides::{Excerpt, View};
use crate::writing::{Format, Showing};
use std::io::Write;

/// The formats that show a run, and not only the game.
const PICTURES: [Format; 3] = [Format::Svg, Format::Tikz, Format::Beamer];

pub fn convert(out: &mut Out, arguments: &Convert) -> CommandResult {
    let format = Format::named(&arguments.to)?;
    let plan = run::plan(&arguments.plan, Algorithm::Auto)?;
    check_flags(arguments, format, plan)?;
    let mut model = read_game(&arguments.input)?;
    if arguments.unweighted {
        model = Model::new(without_weights(&model.document, MAX_NODES)?)?;
    }
    let text = if PICTURES.contains(&format) {
        // A frame is a number of steps. A single picture needs the run only a little beyond it.
        let plan = format.shorten_plan(plan, arguments.frame.unwrap_or(0));
        let run = paths::run(&model, plan)?;
        format.show(&model, &run, showing(arguments)?)?
    } else {
        format.write(&model)?
    };
    out.write_all(text.as_bytes())?;
    Ok(Status::Answered)
}

/// Refuses a flag that would do nothing in this format.
fn check_flags(arguments: &Convert, format: Format, plan: Plan) -> Result<()> {
    if arguments.frame.is_some() {
        require_format("--frame", format, &[Format::Svg, Format::Tikz])?;
    }
    if arguments.steps.is_some() {
        require_format("--steps", format, &[Format::Beamer])?;
    }
    if arguments.by_iteration {
        require_format("--by-iteration", format, &[Format::Beamer])?;
    }
    if arguments.view.is_some() {
        require_format("--view", format, &PICTURES)?;
    }
    if arguments.black_and_white {
        require_format("--black-and-white", format, &[Format::Tikz, Format::Beamer])?;
    }
    if plan != Plan::default() {
        require_format("the flags of a run", format, &PICTURES)?;
    }
    Ok(())
}

fn require_format(flag: &str, format: Format, allowed: &[Format]) -> Result<()> {
    if allowed.contains(&format) {
        return Ok(());
    }
    let names: Vec<_> = allowed.iter().map(|format| format.name()).collect();
    let cause = format!("only for --to {}", names.join(" or "));
    Err(Error::at(flag, cause))
}

/// Which steps of the run the picture or the slides show, and in what style.
fn showing(arguments: &Convert) -> Result<Showing> {
    let mut excerpt = Excerpt {
        first: arguments.frame.unwrap_or(0),
        last: None,
        by_iteration: arguments.by_iteration,
    };
    if let Some(text) = &arguments.steps {
        let Some((first, last)) = parse_steps(text) else {
            let cause = format!("{} is no range like 3-8", quote(text));
            return Err(Error::at("--steps", cause));
        };
        excerpt.first = first;
        excerpt.last = Some(last);
    }
    let view = arguments.view.map(|view| match view {
        ChainView::Drawn => View::Drawn,
        ChainView::Straight => View::Straight,
        ChainView::History => View::WithHistory,
    });
    Ok(Showing {
        excerpt,
        view,
        is_grey: arguments.black_and_white,
    })
}

/// The first and the last step of a range like `3-8`.
fn parse_steps(text: &str) -> Option<(usize, usize)> {
    let (first, last) = text.split_once('-')?;
    Some((first.parse().ok()?, last.parse().ok()?))
}
