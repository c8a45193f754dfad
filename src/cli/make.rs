//! The commands that make a game, rather than read one.

use super::arguments::{Generate, WAVES};
use super::input::{file_name, is_standard_input, read_bytes};
use super::output::{self, CommandResult, Out, Status};
use super::progress::with_progress_bar;
use crate::error::{Error, Result};
use crate::families::formula::Formula;
use crate::families::{Family, Recipe, reduction, waves};
use crate::gallery::Example;
use crate::game::Document;
use crate::reading::encoding;
use crate::report::Map;
use crate::search::{self, Query};
use crate::shape::Model;
use crate::words::answers;
use crate::writing;
use serde_json::json;
use std::io::Write;
use std::path::Path;

/// The most nodes that a command will make.
pub const MAX_NODES: usize = 10_000_000;
const DEFAULT_CYCLES: usize = 5;
const DEFAULT_NODES: usize = 8;

/// `coordgame generate`.
pub fn generate(out: &mut Out, arguments: &Generate) -> CommandResult {
    let document = if arguments.family == WAVES {
        generate_waves(arguments)?
    } else {
        recipe(arguments)?.generate(MAX_NODES)?
    };
    print_game(out, &document)
}

fn generate_waves(arguments: &Generate) -> Result<Document> {
    if arguments.nodes.is_some() || arguments.weighted > 0 || arguments.bonuses > 0 {
        let cause = "the game is fixed but for its length; give only --cycles";
        return Err(Error::at(WAVES, cause));
    }
    waves(arguments.cycles.unwrap_or(DEFAULT_CYCLES), MAX_NODES)
}

fn recipe(arguments: &Generate) -> Result<Recipe> {
    let family = Family::named(&arguments.family)?;
    Ok(Recipe {
        family,
        seed: arguments.seed,
        count: cycles_or_nodes(family, arguments)?,
        sizes: Recipe::parse_sizes(&arguments.sizes)?,
        colours: arguments.colours,
        offered: arguments.offered,
        in_degree: arguments.in_degree,
        weighted: arguments.weighted,
        max_weight: arguments.max_weight,
        bonuses: arguments.bonuses,
    })
}

/// A chain is measured in cycles, and every other family in nodes.
fn cycles_or_nodes(family: Family, arguments: &Generate) -> Result<usize> {
    if family == Family::Chain {
        if arguments.nodes.is_some() {
            return Err(Error::at("--nodes", "a chain takes --cycles and --sizes"));
        }
        return Ok(arguments.cycles.unwrap_or(DEFAULT_CYCLES));
    }
    if arguments.cycles.is_some() {
        return Err(Error::at(
            "--cycles",
            "only a chain has cycles; give --nodes",
        ));
    }
    Ok(arguments.nodes.unwrap_or(DEFAULT_NODES))
}

/// `coordgame reduce`.
pub fn reduce(out: &mut Out, formula_or_path: &str) -> CommandResult {
    let formula = read_formula(formula_or_path)?;
    print_game(out, &reduction::reduce(&formula))
}

/// `coordgame reduce --solve`.
pub fn solve(out: &mut Out, formula_or_path: &str, json: bool) -> CommandResult {
    let formula = read_formula(formula_or_path)?;
    let model = Model::new(reduction::reduce(&formula))?;
    let query = Query::nash().with_limit(1);
    let found = with_progress_bar(|monitor| search::equilibria(&model, query, monitor));
    let equilibrium = found.equilibria.first();
    if json {
        let document = &model.document;
        let assignment = equilibrium.map(|s| Map(move || reduction::assignment(document, s)));
        let report = json!({"satisfiable": equilibrium.is_some(), "assignment": assignment});
        output::json(out, &report)?;
    } else if let Some(values) = equilibrium.and_then(|s| answers::assignment(&model, s)) {
        writeln!(
            out,
            "The game has a Nash equilibrium, so the formula is satisfiable: {values}"
        )?;
    } else {
        writeln!(
            out,
            "The game has no Nash equilibrium, so the formula is unsatisfiable."
        )?;
    }
    Ok(Status::Answered)
}

/// Reads the formula from a file if the argument looks like a path, and otherwise parses the
/// argument itself.
fn read_formula(formula_or_path: &str) -> Result<Formula> {
    let path = Path::new(formula_or_path);
    let is_path = is_standard_input(path) || path.exists() || formula_or_path.contains(['.', '/']);
    if !is_path {
        return Formula::parse(formula_or_path);
    }
    let bytes = read_bytes(path)?;
    encoding::decode(&bytes, None)
        .and_then(|decoded| Formula::parse(&decoded.text))
        .map_err(|error| error.within(file_name(path)))
}

/// `coordgame example`.
pub fn example(out: &mut Out, name: Option<&str>) -> CommandResult {
    if let Some(name) = name {
        out.write_all(Example::named(name)?.json.as_bytes())?;
        return Ok(Status::Answered);
    }
    for example in Example::all() {
        let title = example.model()?.document.title;
        writeln!(out, "{:24}{title}", example.name)?;
    }
    Ok(Status::Answered)
}

fn print_game(out: &mut Out, document: &Document) -> CommandResult {
    out.write_all(writing::json::write(document).as_bytes())?;
    Ok(Status::Answered)
}
