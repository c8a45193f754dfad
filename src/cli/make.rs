//! The commands that write a game.

use super::arguments::{Generate, WAVES};
use super::io::{self, Done, MAX_NODES, Status};
use crate::error::Error;
use crate::families::formula::Formula;
use crate::families::{Family, Recipe, reduction, waves};
use crate::gallery::Example;
use crate::reading;
use crate::report::Map;
use crate::search::{self, Query};
use crate::shape::Model;
use crate::words::answers;
use crate::writing;
use std::io::Write;
use std::path::Path;

fn print(out: &mut io::Out, text: &str) -> Done {
    out.write_all(text.as_bytes())?;
    Ok(Status::Answered)
}

pub fn generate(out: &mut io::Out, arguments: &Generate) -> Done {
    if arguments.family == WAVES {
        if arguments.nodes.is_some() || arguments.weighted + arguments.bonuses > 0 {
            return Err(Error::at(
                WAVES,
                "the game is fixed but for its length; give only --cycles",
            )
            .into());
        }
        return print(
            out,
            &writing::json::write(&waves(arguments.cycles.unwrap_or(5), MAX_NODES)?),
        );
    }
    let family = Family::named(&arguments.family)?;
    let count = match (family, arguments.nodes, arguments.cycles) {
        (Family::Chain, Some(_), _) => {
            return Err(Error::at("--nodes", "a chain takes --cycles and --sizes").into());
        }
        (Family::Chain, _, cycles) => cycles.unwrap_or(5),
        (_, _, Some(_)) => {
            return Err(Error::at("--cycles", "only a chain has cycles; give --nodes").into());
        }
        (_, nodes, _) => nodes.unwrap_or(8),
    };
    let &Generate {
        seed,
        colours,
        offered,
        in_degree,
        weighted,
        max_weight,
        bonuses,
        ..
    } = arguments;
    let sizes = Recipe::parse_sizes(&arguments.sizes)?;
    let recipe = Recipe {
        family,
        seed,
        count,
        sizes,
        colours,
        offered,
        in_degree,
        weighted,
        max_weight,
        bonuses,
    };
    print(out, &writing::json::write(&recipe.generate(MAX_NODES)?))
}

pub fn reduce(out: &mut io::Out, source: &str, solve: bool, json: bool) -> Done {
    let path = Path::new(source);
    let formula = if source == "-" || path.exists() || source.contains(['.', '/']) {
        let read = |bytes: Vec<u8>| Formula::parse(&reading::encoding::decode(&bytes, None)?.text);
        read(io::bytes(path)?).map_err(|error| error.within(io::place(path)))?
    } else {
        Formula::parse(source)?
    };
    let document = reduction::reduce(&formula);
    if !solve {
        return print(out, &writing::json::write(&document));
    }
    let model = Model::new(document)?;
    let found = io::watched(|monitor| {
        search::equilibria(
            &model,
            Query {
                strong: false,
                limit: Some(1),
            },
            monitor,
        )
    });
    let s = found.equilibria.first();
    if json {
        let document = &model.document;
        let assignment = s.map(|s| Map(move || reduction::assignment(document, s)));
        io::json(
            out,
            &serde_json::json!({"satisfiable": s.is_some(), "assignment": assignment}),
        )?;
        return Ok(Status::Answered);
    }
    match s.and_then(|s| answers::assignment(&model, s)) {
        Some(values) => print(
            out,
            &format!("The game has a Nash equilibrium, so the formula is satisfiable: {values}\n"),
        ),
        None => print(
            out,
            "The game has no Nash equilibrium, so the formula is unsatisfiable.\n",
        ),
    }
}

pub fn example(out: &mut io::Out, name: Option<&str>) -> Done {
    if let Some(name) = name {
        return print(out, Example::named(name)?.json);
    }
    for example in Example::all() {
        writeln!(
            out,
            "{:24}{}",
            example.name,
            example.model()?.document.title
        )?;
    }
    Ok(Status::Answered)
}
