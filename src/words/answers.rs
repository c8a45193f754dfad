//! What the searches found, said so that "none exists" and "stopped" cannot be confused.

use super::{list, name};
use crate::display::{printable, thousands};
use crate::families::reduction;
use crate::game::{Colour, Deviation, PayoffChange};
use crate::paths::Algorithm;
use crate::search::{Analysis, End, Prices, Progress, Walk, Witness};
use crate::shape::Model;
use num_bigint::BigUint;
use num_rational::Ratio;

pub fn equilibria(number: usize, end: End, strong: bool) -> String {
    let kind = if strong { "strong" } else { "Nash" };
    let found = format!(
        "{} {kind} {}",
        thousands(number as u128),
        if number == 1 {
            "equilibrium"
        } else {
            "equilibria"
        }
    );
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

/// The number is in decimal, since it can have any length.
pub fn counted(number: &str, strong: bool) -> String {
    match number.parse() {
        Ok(few) => equilibria(few, End::Complete, strong),
        Err(_) => {
            let rough = format!(
                "about {}.{} × 10^{}",
                &number[..1],
                &number[1..3],
                number.len() - 1
            );
            format!(
                "The game has exactly {number} {} equilibria, {rough}.",
                if strong { "strong" } else { "Nash" }
            )
        }
    }
}

pub fn witnesses(prices: &Prices) -> impl Iterator<Item = (&'static str, &Witness)> {
    let all = [
        ("optimum", Some(&prices.optimum)),
        ("best equilibrium", prices.best.as_ref()),
        ("worst equilibrium", prices.worst.as_ref()),
    ];
    all.into_iter()
        .filter_map(|(name, witness)| Some((name, witness?)))
}

pub fn prices(prices: &Prices) -> String {
    let Some((best, worst)) = prices.best.as_ref().zip(prices.worst.as_ref()) else {
        return "No Nash equilibrium exists, so there is no price of anarchy or of stability."
            .into();
    };
    let price = |name: &str, price: Option<Ratio<BigUint>>, below: &Witness| {
        let quotient = format!("{} ÷ {}", prices.optimum.welfare, below.welfare);
        let value = price.as_ref().map_or("not defined".into(), with_decimal);
        format!("The price of {name} is {value} ({quotient}).")
    };
    format!(
        "{} {}",
        price("anarchy", prices.of_anarchy(), worst),
        price("stability", prices.of_stability(), best)
    )
}

/// A fraction with its value to two places, unless it is whole.
pub fn with_decimal(value: &Ratio<BigUint>) -> String {
    if value.is_integer() {
        return value.to_string();
    }
    let above = value.numer() * 100u8;
    let below = value.denom();
    let hundredths = format!("{:0>3}", ((&above + below / 2u8) / below).to_string());
    let (whole, places) = hundredths.split_at(hundredths.len() - 2);
    format!(
        "{value} {} {whole}.{places}",
        if above % below == BigUint::ZERO {
            '='
        } else {
            '≈'
        }
    )
}

/// A bound of Table 1 with its value. `mark` stands on either side of mathematics.
pub fn within(algorithm: Algorithm, formula: &str, steps: u128, mark: &str) -> String {
    let steps = crate::display::steps(steps);
    if algorithm == Algorithm::Components {
        format!("{steps}, {formula}")
    } else {
        format!("{mark}{formula}{mark} = {steps}")
    }
}

/// For a game of Theorem 36, the truth values in `s`.
pub fn assignment(model: &Model, s: &[Colour]) -> Option<String> {
    let values = reduction::assignment(&model.document, s);
    let said: Vec<String> = values
        .iter()
        .map(|(variable, value)| format!("{} = {value}", printable(variable)))
        .collect();
    (!said.is_empty()).then(|| said.join(", "))
}

/// Who would move where, and what each would earn before and after.
pub fn deviation(model: &Model, s: &[Colour], deviation: &Deviation) -> String {
    let game = &model.game;
    let member = |PayoffChange {
                      node: i,
                      before,
                      after,
                  }| {
        format!(
            "{} ({} → {})",
            name(model, i),
            game.exact(i, before),
            game.exact(i, after)
        )
    };
    let members = list(deviation.payoffs(game, s).into_iter().map(member));
    format!(
        "{members} to {}",
        model.document.colour_name(deviation.colour)
    )
}

/// Which kinds of equilibrium `s` is, given its smallest profitable coalition.
pub fn strength(model: &Model, s: &[Colour], smallest: Option<&Deviation>) -> String {
    let Some(witness) = smallest else {
        return "A strong equilibrium: no coalition of any size can profit.".into();
    };
    let verdict = match witness.members.len() {
        1 => "Not a Nash equilibrium".into(),
        2 => "A Nash equilibrium, but no 2-equilibrium".into(),
        k => format!(
            "A Nash equilibrium and a {}-equilibrium, but no {k}-equilibrium",
            k - 1
        ),
    };
    format!(
        "{verdict}. This move profits: {}.",
        deviation(model, s, witness)
    )
}

pub struct Property {
    /// In the command's JSON.
    pub key: &'static str,
    pub name: &'static str,
    pub verdict: String,
    /// Empty if the property holds.
    pub witness: Walk,
}

pub fn properties(analysis: &Analysis) -> [Property; 4] {
    let finite = |key, name, path: &str, cycle: &Option<Walk>| Property {
        key,
        name,
        verdict: cycle
            .as_ref()
            .map_or(format!("Yes: every {path} ends."), |cycle| {
                format!(
                    "No: some {path} is back where it began after {} steps.",
                    cycle.len() - 1
                )
            }),
        witness: cycle.clone().unwrap_or_default(),
    };
    let weak = |key, name, path: &str, trap: &Option<Vec<Colour>>| Property {
        key,
        name,
        verdict: if trap.is_some() {
            format!("No: from some start no {path} ends.")
        } else {
            format!("Yes: from every start some {path} ends.")
        },
        witness: trap.iter().cloned().collect(),
    };
    [
        finite("fip", "FIP", "improvement path", &analysis.cycle),
        finite("c_fip", "c-FIP", "c-improvement path", &analysis.c_cycle),
        weak(
            "weakly_acyclic",
            "Weakly acyclic",
            "improvement path",
            &analysis.trap,
        ),
        weak(
            "c_weakly_acyclic",
            "c-weakly acyclic",
            "c-improvement path",
            &analysis.c_trap,
        ),
    ]
}

pub fn shortest(analysis: &Analysis) -> String {
    analysis.shortest.as_ref().map_or(
        "No improvement path from here reaches a Nash equilibrium.".into(),
        |walk| {
            format!(
                "The shortest improvement path from here to a Nash equilibrium has {}.",
                crate::display::count(walk.len() - 1, "step")
            )
        },
    )
}

pub fn progress(progress: Progress) -> String {
    let total = progress.total.map_or(String::new(), |total| {
        format!(" of {}", thousands(total.into()))
    });
    let estimate = progress
        .estimate
        .map(|share| format!("; roughly {}% done", (100.0 * share) as u8));
    format!(
        "{}{total} {}{}",
        thousands(progress.done.into()),
        progress.what,
        estimate.unwrap_or_default()
    )
}
