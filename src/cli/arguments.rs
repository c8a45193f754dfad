//! The commands and their flags. Scripts depend on them: add freely, rename nothing.
//!
//! The doc comments on commands and flags are the text of `--help`.

use crate::families::Family;
use crate::paths::Algorithm;
use crate::reading::format::InputFormat;
use crate::writing::Format;
use clap::builder::{PossibleValuesParser, RangedU64ValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};
use std::path::PathBuf;

/// The name of the one family that `generate` makes without a seed, and that is not a [`Family`].
pub const WAVES: &str = "waves";

/// The heading in `--help` over the flags of [`Input`].
const READING: &str = "Reading the file";

fn positive() -> RangedU64ValueParser<usize> {
    RangedU64ValueParser::new().range(1..)
}

fn input_formats() -> PossibleValuesParser {
    PossibleValuesParser::new(InputFormat::ALL.map(InputFormat::name))
}

fn output_formats() -> PossibleValuesParser {
    PossibleValuesParser::new(Format::ALL.map(Format::name))
}

fn algorithms() -> PossibleValuesParser {
    PossibleValuesParser::new(Algorithm::ALL.map(Algorithm::name))
}

fn families() -> PossibleValuesParser {
    let random = Family::ALL.map(Family::name);
    PossibleValuesParser::new(random.into_iter().chain([WAVES]))
}

/// Coordination games on weighted directed graphs, after Apt, Simon and Wojtczak.
///
/// FILE is a game as JSON, DOT, GraphML, a table, the text form, or another format that --from
/// lists. Give - as FILE to read standard input.
/// Exit status: 0 answered, 2 bad input or usage, 3 stopped at a limit
/// that you did not set.
#[derive(Parser)]
#[command(name = "coordgame", version)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// Print the result as JSON
    #[arg(long, global = true)]
    pub json: bool,
}

#[derive(Subcommand)]
pub enum Command {
    /// Build an improvement path from the initial joint strategy
    Run(Run),
    /// Give the payoffs of the initial joint strategy, and say whether it is an equilibrium
    Check {
        #[command(flatten)]
        input: Input,
        /// Also say whether a coalition of at most K players can profit
        #[arg(short, long, value_parser = positive())]
        k: Option<usize>,
    },
    /// List the Nash equilibria
    Equilibria(Equilibria),
    /// Find the social optimum, the best and the worst Nash equilibrium, and the prices of anarchy
    /// and stability
    Welfare {
        #[command(flatten)]
        input: Input,
    },
    /// Step through Algorithm 2: the largest coalition that profits by moving to one colour
    Coalition {
        #[command(flatten)]
        input: Input,
        /// Only this colour
        #[arg(long, alias = "color")]
        colour: Option<String>,
    },
    /// Decide the FIP, the c-FIP and weak acyclicity of a small game, and find a shortest path
    #[command(alias = "analyze")]
    Analyse {
        #[command(flatten)]
        input: Input,
    },
    /// Show Table 1 for the game: which results apply, and why the others do not
    Guarantees {
        #[command(flatten)]
        input: Input,
    },
    /// Write the game in another format, a picture of any step, or slides
    Convert(Convert),
    /// Write a seeded random game, or a chain of waves
    Generate(Generate),
    /// Write the game of Theorem 36 for a 3-SAT formula
    Reduce {
        /// A formula like '(x | !y | z) & (y | z)', a file with a formula or DIMACS, or - for
        /// standard input
        #[arg(allow_hyphen_values = true)]
        formula: String,
        /// Solve the game instead, and read the assignment back
        #[arg(long)]
        solve: bool,
    },
    /// Write a game of the paper, or without a name list them
    Example { name: Option<String> },
    /// Search for a counterexample, on all cores
    Hunt(Hunt),
}

/// A game's file, and how to read it.
#[derive(Args)]
pub struct Input {
    pub file: PathBuf,
    /// The file's format [default: told from its content and its extension]
    #[arg(long, value_name = "FORMAT", help_heading = READING, value_parser = input_formats())]
    pub from: Option<String>,
    /// The attribute or column that holds the weights; 'none' ignores weights
    #[arg(long, value_name = "KEY", help_heading = READING)]
    pub weight: Option<String>,
    /// The columns of the sources and the targets, by name or number
    #[arg(long, value_name = "FROM,TO", help_heading = READING)]
    pub ends: Option<String>,
    /// The table's first row is a header or a count
    #[arg(long, help_heading = READING)]
    pub header: bool,
    /// The table's first row is data
    #[arg(long, conflicts_with = "header", help_heading = READING)]
    pub no_header: bool,
    /// Turn every edge round
    #[arg(long, help_heading = READING)]
    pub reverse: bool,
    /// Have every edge go both ways
    #[arg(long, conflicts_with = "reverse", help_heading = READING)]
    pub undirected: bool,
    /// Such as windows-1251 or shift_jis, for a file that is not Unicode
    #[arg(long, value_name = "NAME", help_heading = READING)]
    pub encoding: Option<String>,
    /// A table of nodes that goes with FILE's edges
    #[arg(long, value_name = "FILE", help_heading = READING)]
    pub nodes: Option<PathBuf>,
}

#[derive(Args)]
pub struct Equilibria {
    #[command(flatten)]
    pub input: Input,
    /// List the strong equilibria instead
    #[arg(long)]
    pub strong: bool,
    /// Stop after N; with 1, this decides whether one exists
    #[arg(long, value_name = "N", value_parser = positive())]
    pub limit: Option<usize>,
    /// Only say how many there are; that can be far more than could be listed
    #[arg(long, conflicts_with = "limit")]
    pub count: bool,
}

#[derive(Args)]
pub struct Convert {
    #[command(flatten)]
    pub input: Input,
    #[arg(long, value_name = "FORMAT", value_parser = output_formats())]
    pub to: String,
    /// First replace whole weights by extra nodes
    #[arg(long)]
    pub unweighted: bool,
    /// For svg and tikz: the picture after N steps
    #[arg(long, value_name = "N")]
    pub frame: Option<usize>,
    /// For beamer: only these steps, both included, like 3-8
    #[arg(long, value_name = "FIRST-LAST")]
    pub steps: Option<String>,
    /// For beamer: an overlay for each iteration of Algorithm 1, not for each step
    #[arg(long)]
    pub by_iteration: bool,
    /// How a chain is shown [default: drawn for svg, history for tikz and beamer]
    #[arg(long)]
    pub view: Option<ChainView>,
    /// For tikz and beamer: without hues
    #[arg(long)]
    pub black_and_white: bool,
    #[command(flatten, next_help_heading = "The run that pictures show")]
    pub plan: PlanFlags,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum ChainView {
    /// Where the file has the nodes
    Drawn,
    /// In a straight line, with the guard and the prefix marked
    Straight,
    /// The same, with the last rows of grades and μ below
    History,
}

#[derive(Args)]
pub struct PlanFlags {
    #[arg(long, value_name = "NAME", default_value = "auto", value_parser = algorithms())]
    pub algorithm: String,
    /// Go on with coalitions, to a strong equilibrium
    #[arg(long)]
    pub strong: bool,
    /// Grade by the amended rule, under which μ is proved to rise
    #[arg(long)]
    pub amended: bool,
    /// Run Algorithm 1 on a chain even if it has bonuses or weights; no bound holds then
    #[arg(long)]
    pub anyway: bool,
    /// For the random schedule
    #[arg(long, default_value_t = 0)]
    pub seed: u64,
    /// Stop after N steps [default: 10,000,000]
    #[arg(long, value_name = "N")]
    pub max_steps: Option<usize>,
}

#[derive(Args)]
pub struct Run {
    #[command(flatten)]
    pub input: Input,
    #[command(flatten)]
    pub plan: PlanFlags,
    /// Leave out the steps and the iterations
    #[arg(long)]
    pub summary: bool,
    /// Print only the table of grades and μ
    #[arg(long, value_name = "FORMAT", conflicts_with_all = ["json", "summary"])]
    pub table: Option<TableFormat>,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum TableFormat {
    Csv,
    Latex,
}

#[derive(Args)]
pub struct Generate {
    #[arg(value_parser = families())]
    pub family: String,
    #[arg(long, default_value_t = 0)]
    pub seed: u64,
    /// For every family but chain and waves [default: 8]
    #[arg(long, conflicts_with_all = ["cycles", "sizes"])]
    pub nodes: Option<usize>,
    /// For a chain or waves [default: 5]
    #[arg(long)]
    pub cycles: Option<usize>,
    /// The nodes in each cycle of a chain, like 4 or 3-6
    #[arg(long, default_value = "3-5")]
    pub sizes: String,
    #[arg(long, alias = "colors", default_value_t = 3)]
    pub colours: usize,
    /// The colours on offer at each node [default: drawn per node]
    #[arg(long)]
    pub offered: Option<usize>,
    /// The most edges into a node, except in chains and cycles
    #[arg(long, default_value_t = 2)]
    pub in_degree: usize,
    /// How many edges get a weight
    #[arg(long, default_value_t = 0)]
    pub weighted: usize,
    /// The greatest weight; bonuses stay below it
    #[arg(long, default_value_t = 4)]
    pub max_weight: usize,
    /// How many nodes get a bonus
    #[arg(long, default_value_t = 0)]
    pub bonuses: usize,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Target {
    /// A game of in-degree at most 2 that is not c-weakly acyclic (Conjecture 1)
    Conjecture,
    /// An open chain on which an iteration does not raise the amended μ
    Mu,
}

#[derive(Args)]
pub struct Hunt {
    pub target: Target,
    /// Go through all games of this size in order, instead of random ones
    #[arg(long)]
    pub exhaustive: bool,
    /// Seeds, or places in the exhaustive list; END is left out [default: 0..100000, or the whole
    /// list]
    #[arg(long, value_name = "START..END")]
    pub seeds: Option<String>,
    #[arg(long, alias = "colors", default_value_t = 3)]
    pub colours: usize,
    /// For the conjecture
    #[arg(long, default_value_t = 4)]
    pub nodes: usize,
    /// The most edges into a node. The conjecture is about 2; with 3 there are counterexamples
    #[arg(long, default_value_t = 2)]
    pub in_degree: usize,
    /// For μ
    #[arg(long, default_value_t = 3)]
    pub cycles: usize,
    /// For μ: the nodes in each cycle [default: 3-5, or 3 if exhaustive]
    #[arg(long)]
    pub sizes: Option<String>,
    /// For μ: grade by the published rule, which has counterexamples
    #[arg(long)]
    pub published: bool,
    /// Where to save a find; an existing file is never overwritten
    #[arg(long, value_name = "FILE", default_value = "counterexample.json")]
    pub out: PathBuf,
}
