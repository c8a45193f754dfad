//! The `coordgame` command: arguments and printing.

mod advice;
mod analyse;
mod arguments;
mod check;
mod coalition;
mod convert;
mod equilibria;
mod guarantees;
mod hunt;
mod input;
mod make;
mod output;
mod progress;
mod run;

use arguments::{Arguments, Command};
use clap::Parser;
use output::{CommandResult, Failure, Out, Status};
use std::io::{ErrorKind, Write};
use std::process::ExitCode;

const OUTPUT_BUFFER_BYTES: usize = 1 << 16;
const EXIT_BAD_INPUT: u8 = 2;
const EXIT_STOPPED: u8 = 3;

/// Runs the command that the arguments name.
pub fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let mut out = Out::with_capacity(OUTPUT_BUFFER_BYTES, std::io::stdout().lock());
    match execute(&mut out, &arguments) {
        Ok(Status::Answered) => ExitCode::SUCCESS,
        Ok(Status::Stopped) => ExitCode::from(EXIT_STOPPED),
        // The program that reads the output has closed the pipe, as `head` does. That is no
        // failure.
        Err(Failure::Output(error)) if error.kind() == ErrorKind::BrokenPipe => ExitCode::SUCCESS,
        Err(Failure::Output(error)) => {
            output::error(format!("the output could not be written: {error}"));
            ExitCode::FAILURE
        }
        Err(Failure::Input(error)) => {
            output::error(advice::error_with_flags(&error));
            ExitCode::from(EXIT_BAD_INPUT)
        }
    }
}

fn execute(out: &mut Out, arguments: &Arguments) -> CommandResult {
    let json = arguments.json;
    let status = match &arguments.command {
        Command::Run(arguments) => run::run(out, arguments, json),
        Command::Check { input, k } => check::check(out, input, *k, json),
        Command::Equilibria(arguments) if arguments.count => {
            equilibria::count(out, arguments, json)
        }
        Command::Equilibria(arguments) => equilibria::list(out, arguments, json),
        Command::Welfare { input } => equilibria::prices(out, input, json),
        Command::Coalition { input, colour } => {
            coalition::coalition(out, input, colour.as_deref(), json)
        }
        Command::Analyse { input } => analyse::analyse(out, input, json),
        Command::Guarantees { input } => guarantees::guarantees(out, input, json),
        Command::Convert(arguments) => convert::convert(out, arguments),
        Command::Generate(arguments) => make::generate(out, arguments),
        Command::Reduce { formula, solve } if *solve => make::solve(out, formula, json),
        Command::Reduce { formula, .. } => make::reduce(out, formula),
        Command::Example { name } => make::example(out, name.as_deref()),
        Command::Hunt(arguments) => hunt::hunt(out, arguments, json),
    }?;
    out.flush()?;
    Ok(status)
}
