//! The `coordgame` command: arguments and printing.

mod advice;
mod answers;
mod arguments;
mod convert;
mod hunt;
mod io;
mod make;
mod run;
mod welfare;

use arguments::Command;
use clap::Parser;
use io::{Failure, Status};
use std::io::Write;
use std::process::ExitCode;

/// Runs the command that the arguments name.
pub fn main() -> ExitCode {
    let arguments::Arguments { command, json } = arguments::Arguments::parse();
    let out = &mut io::Out::with_capacity(1 << 16, std::io::stdout().lock());
    let result = match command {
        Command::Run(arguments) => run::run(out, &arguments, json),
        Command::Check { input, k } => answers::check(out, &input, k, json),
        Command::Equilibria {
            input,
            strong,
            count: true,
            ..
        } => welfare::count(out, &input, strong, json),
        Command::Welfare { input } => welfare::prices(out, &input, json),
        Command::Equilibria {
            input,
            strong,
            limit,
            ..
        } => answers::equilibria(out, &input, strong, limit, json),
        Command::Coalition { input, colour } => {
            answers::coalition(out, &input, colour.as_deref(), json)
        }
        Command::Analyse { input } => answers::analyse(out, &input, json),
        Command::Guarantees { input } => answers::guarantees(out, &input, json),
        Command::Convert(arguments) => convert::convert(out, &arguments),
        Command::Generate(arguments) => make::generate(out, &arguments),
        Command::Reduce { formula, solve } => make::reduce(out, &formula, solve, json),
        Command::Example { name } => make::example(out, name.as_deref()),
        Command::Hunt(arguments) => hunt::hunt(out, &arguments, json),
    };
    match result.and_then(|status| Ok(out.flush().map(|()| status)?)) {
        Ok(Status::Answered) => ExitCode::SUCCESS,
        Ok(Status::Stopped) => ExitCode::from(3),
        // The reader has seen enough, as `head` does.
        Err(Failure::Output(error)) if error.kind() == std::io::ErrorKind::BrokenPipe => {
            ExitCode::SUCCESS
        }
        Err(Failure::Output(error)) => {
            io::say("error", format!("the output could not be written: {error}"));
            ExitCode::FAILURE
        }
        Err(Failure::Input(error)) => {
            io::say("error", advice::error_with_flags(&error));
            ExitCode::from(2)
        }
    }
}
