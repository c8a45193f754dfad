//! The results of the searches in words. The wording keeps "none exists" apart from "the search was
//! stopped".

use super::names::{equilibrium_kind, list, name};
use crate::display::{self, count, printable, thousands};
use crate::families::reduction;
use crate::game::{Colour, Deviation, JointStrategy, PayoffChange};
use crate::paths::Algorithm;
use crate::search::{Analysis, End, Prices, Progress, Walk, Witness};
use crate::shape::Model;
use num_bigint::BigUint;
use num_rational::Ratio;

/// How many equilibria a search found, and whether those are all.
pub fn equilibria(number: usize, end: End, strong: bool) -> String {
    let kind = equilibrium_kind(strong);
    let noun = if number == 1 {
        "equilibrium"
    } else {
        "equilibria"
    };
    let found = format!("{} {kind} {noun}", thousands(number as u128));
    match end {
        End::Complete if number == 0 => format!("No {kind} equilibrium exists."),
        End::Complete => format!("The game has exactly {found}."),
        End::Limit => format!("Found {found}; there may be more."),
        End::TooMany => {
            format!("Stopped after {found}, the most that can be listed; there may be more.")
        }
        End::Stopped => format!("Stopped before finishing, with {found} found; there may be more."),
    }
}

/// The result of a count. The number is given by its digits, since it can have any length.
pub fn counted(digits: &str, strong: bool) -> String {
    if let Ok(number) = digits.parse() {
        return equilibria(number, End::Complete, strong);
    }
    let kind = equilibrium_kind(strong);
    // The number is too large for a `usize`, so its first three digits are also given in scientific
    // notation.
    let mantissa = format!("{}.{}", &digits[..1], &digits[1..3]);
    let exponent = digits.len() - 1;
    format!("The game has exactly {digits} {kind} equilibria, about {mantissa} × 10^{exponent}.")
}

/// The joint strategies that determine the prices of anarchy and of stability, each with its name.
pub fn witnesses(prices: &Prices) -> impl Iterator<Item = (&'static str, &Witness)> {
    let mut witnesses = vec![("optimum", &prices.optimum)];
    if let Some(best) = &prices.best {
        witnesses.push(("best equilibrium", best));
    }
    if let Some(worst) = &prices.worst {
        witnesses.push(("worst equilibrium", worst));
    }
    witnesses.into_iter()
}

/// The prices of anarchy and of stability.
pub fn prices(prices: &Prices) -> String {
    if let Some(best) = &prices.best
        && let Some(worst) = &prices.worst
    {
        let anarchy = price(prices.of_anarchy(), &prices.optimum, worst);
        let stability = price(prices.of_stability(), &prices.optimum, best);
        format!("The price of anarchy is {anarchy}. The price of stability is {stability}.")
    } else {
        "No Nash equilibrium exists, so there is no price of anarchy or of stability.".into()
    }
}

/// A price with the division that gives it.
fn price(value: Option<Ratio<BigUint>>, optimum: &Witness, equilibrium: &Witness) -> String {
    let value = match value {
        Some(value) => with_decimal(&value),
        None => "not defined".into(),
    };
    format!("{value} ({} ÷ {})", optimum.welfare, equilibrium.welfare)
}

/// A fraction followed by its value to two decimal places, as in `1/3 ≈ 0.33`. A whole number
/// stands alone.
pub fn with_decimal(value: &Ratio<BigUint>) -> String {
    if value.is_integer() {
        return value.to_string();
    }
    let scaled = value.numer() * 100u8;
    let denominator = value.denom();
    let is_exact = &scaled % denominator == BigUint::ZERO;
    let sign = if is_exact { '=' } else { '≈' };

    // Adding half the denominator rounds to the nearest hundredth.
    let hundredths = (scaled + denominator / 2u8) / denominator;
    let digits = format!("{:0>3}", hundredths.to_string());
    let (whole, places) = digits.split_at(digits.len() - 2);
    format!("{value} {sign} {whole}.{places}")
}

/// A bound on the number of steps from the paper's Table 1, as its formula and its value.
/// `delimiter` is put on either side of a mathematical formula.
pub fn bound(algorithm: Algorithm, formula: &str, steps: u128, delimiter: &str) -> String {
    let steps = display::steps(steps);
    if algorithm == Algorithm::Components {
        // This bound is described in words.
        format!("{steps}, {formula}")
    } else {
        format!("{delimiter}{formula}{delimiter} = {steps}")
    }
}

/// The truth values that `s` assigns to the variables, if the game encodes a formula as in Theorem
/// 36.
pub fn assignment(model: &Model, s: &[Colour]) -> Option<String> {
    let values = reduction::assignment(&model.document, s);
    if values.is_empty() {
        return None;
    }
    let equations: Vec<String> = values
        .iter()
        .map(|(variable, value)| format!("{} = {value}", printable(variable)))
        .collect();
    Some(equations.join(", "))
}

/// Who would move where, and what each would earn before and after.
pub fn deviation(model: &Model, s: &[Colour], deviation: &Deviation) -> String {
    let game = &model.game;
    let member = |change: PayoffChange| {
        let before = game.exact(change.node, change.before);
        let after = game.exact(change.node, change.after);
        format!("{} ({before} → {after})", name(model, change.node))
    };
    let members = list(deviation.payoffs(game, s).into_iter().map(member));
    let colour = model.document.colour_name(deviation.colour);
    format!("{members} to {colour}")
}

/// Which kinds of equilibrium `s` is, given its smallest profitable coalition.
pub fn strength(model: &Model, s: &[Colour], smallest: Option<&Deviation>) -> String {
    let Some(smallest) = smallest else {
        return "A strong equilibrium: no coalition of any size can profit.".into();
    };
    let verdict = match smallest.members.len() {
        1 => "Not a Nash equilibrium".into(),
        2 => "A Nash equilibrium, but no 2-equilibrium".into(),
        k => format!(
            "A Nash equilibrium and a {}-equilibrium, but no {k}-equilibrium",
            k - 1
        ),
    };
    let deviation = deviation(model, s, smallest);
    format!("{verdict}. This move profits: {deviation}.")
}

/// A property of the improvement graph, and whether the game has it.
pub struct Property {
    /// Its key in the command's JSON.
    pub key: &'static str,
    pub name: &'static str,
    pub verdict: String,
    /// The joint strategies of a counterexample. It is empty if the property holds.
    pub witness: Walk,
}

/// The four properties that an analysis decides. FIP is the finite improvement property, and the
/// prefix `c-` means that coalitions may move too.
pub fn properties(analysis: &Analysis) -> [Property; 4] {
    const PATH: &str = "improvement path";
    const C_PATH: &str = "c-improvement path";
    [
        Property {
            key: "fip",
            name: "FIP",
            verdict: finiteness(PATH, analysis.cycle.as_ref()),
            witness: analysis.cycle.clone().unwrap_or_default(),
        },
        Property {
            key: "c_fip",
            name: "c-FIP",
            verdict: finiteness(C_PATH, analysis.c_cycle.as_ref()),
            witness: analysis.c_cycle.clone().unwrap_or_default(),
        },
        Property {
            key: "weakly_acyclic",
            name: "Weakly acyclic",
            verdict: weak_acyclicity(PATH, analysis.trap.as_ref()),
            witness: analysis.trap.iter().cloned().collect(),
        },
        Property {
            key: "c_weakly_acyclic",
            name: "c-weakly acyclic",
            verdict: weak_acyclicity(C_PATH, analysis.c_trap.as_ref()),
            witness: analysis.c_trap.iter().cloned().collect(),
        },
    ]
}

/// Says whether every path of this kind ends. `cycle` is a path that loops, if there is one.
fn finiteness(path: &str, cycle: Option<&Walk>) -> String {
    match cycle {
        Some(cycle) => {
            let steps = cycle.len() - 1;
            format!("No: some {path} is back where it began after {steps} steps.")
        }
        None => format!("Yes: every {path} ends."),
    }
}

/// Says whether some path of this kind ends from every start. `trap` is a start from which no path
/// ends, if there is one.
fn weak_acyclicity(path: &str, trap: Option<&JointStrategy>) -> String {
    match trap {
        Some(_) => format!("No: from some start no {path} ends."),
        None => format!("Yes: from every start some {path} ends."),
    }
}

/// How far the nearest Nash equilibrium is, given a shortest path to it.
pub fn distance_to_equilibrium(shortest_path: Option<&Walk>) -> String {
    match shortest_path {
        Some(walk) => {
            let steps = count(walk.len() - 1, "step");
            format!("The shortest improvement path from here to a Nash equilibrium has {steps}.")
        }
        None => "No improvement path from here reaches a Nash equilibrium.".into(),
    }
}

/// How far a search has come.
pub fn progress(progress: Progress) -> String {
    let mut text = thousands(progress.done.into());
    if let Some(total) = progress.total {
        text += &format!(" of {}", thousands(total.into()));
    }
    text += &format!(" {}", progress.what);
    if let Some(share) = progress.estimate {
        let percent = (100.0 * share) as u8;
        text += &format!("; roughly {percent}% done");
    }
    text
}
