//! Why a cycle has its grade, and why μ has its value.

use super::argument::component_name;
use super::{name, names};
use crate::game::{Colour, Node};
use crate::paths::open_chain::{Case, Component, Grade, Grades, Rule, grade};
use crate::shape::{Chain, CycleIndex, Model};

/// A definition, how it applies here, and what decides it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Explanation {
    pub title: String,
    pub definition: &'static str,
    pub verdict: String,
    pub nodes: Vec<Node>,
    pub cycles: Vec<CycleIndex>,
}

pub fn definition(grade: Grade) -> &'static str {
    match grade {
        Grade::UPlus => {
            "U+: every node plays a best response, and the last node has the colour of the first."
        }
        Grade::Plus => {
            "+: every node plays a best response, and the last node differs in colour from the first."
        }
        Grade::UMinus => {
            "U−: only the second node can do better, and the last node has the colour of the first."
        }
        Grade::Minus => {
            "−: only the second node can do better, and the last node differs in colour from the first."
        }
        Grade::Query => "?: some node other than the second can do better.",
    }
}

/// Whether the node plays a best response, with the payoffs that show it.
pub fn response(model: &Model, s: &[Colour], i: Node) -> String {
    let game = &model.game;
    let who = name(model, i);
    let now = model.game.exact_payoff(s, i);
    match game.improvement(s, i, None) {
        Some(colour) => {
            let better = game.exact(i, game.payoff_for(s, i, colour));
            format!(
                "{who} earns {now}, and would earn {better} with {}.",
                model.document.colour_name(colour)
            )
        }
        None => format!("{who} earns {now}, and none of its colours would pay more."),
    }
}

pub fn why_grade(
    model: &Model,
    chain: &Chain,
    s: &[Colour],
    j: CycleIndex,
    rule: Rule,
) -> Explanation {
    let cycle = chain.cycle(j);
    let grade = grade(&model.game, chain, s, j, rule);
    let unsettled: Vec<Node> = cycle
        .iter()
        .copied()
        .filter(|&i| !model.game.plays_best_response(s, i))
        .collect();
    let first = cycle[0];
    let last = cycle[cycle.len() - 1];
    let end = |i: Node| format!("{} is {}", name(model, i), model.document.colour_name(s[i]));
    let ends = format!(
        "The last node {} and the first node {}.",
        end(last),
        end(first)
    );
    let mut definition = definition(grade);
    let (verdict, nodes) = match grade {
        Grade::Query => {
            let culprits: Vec<Node> = unsettled.into_iter().filter(|&i| i != cycle[1]).collect();
            let others = (culprits.len() > 1)
                .then(|| format!(" So can {}.", names(model, culprits[1..].iter().copied())));
            (
                format!(
                    "A node other than the second can do better: {}{}",
                    response(model, s, culprits[0]),
                    others.unwrap_or_default()
                ),
                culprits,
            )
        }
        Grade::Minus | Grade::UMinus => (
            format!(
                "Only the second node can do better: {} {ends}",
                response(model, s, cycle[1])
            ),
            vec![cycle[1], last, first],
        ),
        _ if unsettled.is_empty() => (format!("No node can do better. {ends}"), vec![last, first]),
        _ => {
            definition = "+, amended: only the up-link can do better, and it is the second node of the next cycle.";
            (
                format!(
                    "{} It is left to cycle {}.",
                    response(model, s, first),
                    j.next()
                ),
                vec![first],
            )
        }
    };
    Explanation {
        title: format!("Cycle {j} has grade {}", grade.symbol()),
        definition,
        verdict,
        nodes,
        cycles: vec![j],
    }
}

pub fn why_mu(grades: &Grades, component: Component) -> Explanation {
    let measure = grades.measure();
    let title = format!(
        "In μ = {}, {} is {}",
        measure.mu,
        component_name(component),
        measure.mu.printed(component)
    );
    let symbol = |j: CycleIndex| grades[j].symbol();
    let prefix = measure.prefix;
    let guard = measure.guard;
    let in_prefix = CycleIndex::all(prefix);
    let after_prefix = CycleIndex::new(prefix);
    let (definition, verdict, cycles): (_, _, Vec<CycleIndex>) = match (measure.nbr, component) {
        (None, _) => (
            "At a Nash equilibrium μ is (m + 1, 0, 0, 0), above every other value.",
            format!("All m = {} cycles are settled.", grades.len()),
            Vec::new(),
        ),
        (Some(nbr), Component::Guard) => (
            "The guard is the last U+ before the first unsettled cycle, or 0 if there is none. Its link earns already \
             and never moves again, so no trouble gets past it to the left.",
            match guard {
                None => {
                    format!("Cycle {nbr} is the first unsettled one, and no U+ comes before it.")
                }
                Some(guard) => {
                    format!(
                        "Cycle {nbr} is the first unsettled one, and cycle {guard} is the last U+ before it."
                    )
                }
            },
            guard.into_iter().chain([nbr]).collect(),
        ),
        (Some(nbr), Component::Promise) => (
            "It is 1 if the prefix holds a U−, or a U+ somewhere after a −. A wave turns U− into U+ and spares all to \
             its right, and a catch makes a new U; so a U remains until the cycles before it settle, and it is the guard.",
            match measure.promise {
                Some(j) if j == nbr => format!("Cycle {nbr} is U−."),
                Some(j) => format!("Cycle {nbr} is −, and cycle {j}, still in the prefix, is U+."),
                None => format!("The prefix ends at cycle {prefix}, and holds neither."),
            },
            measure
                .promise
                .map_or(in_prefix.filter(|&j| j >= nbr).collect(), |j| {
                    [nbr, j].into()
                }),
        ),
        (Some(nbr), Component::Prefix) => (
            "The length of the prefix, or 0 if the promise is 1. The prefix is the longest start of the chain \
             with at most one unsettled cycle, and it stops after a ?.",
            match measure.promise {
                Some(_) => {
                    "The promise is 1, so the length does not count: a catch may shorten it.".into()
                }
                None if grades[nbr] == Grade::Query => {
                    format!("Cycle {nbr} is ?, so the prefix stops there.")
                }
                None if prefix == grades.len() => {
                    format!("Only cycle {nbr} is unsettled, so the prefix is the whole chain.")
                }
                None => format!(
                    "Cycle {} is {}, a second unsettled cycle, so the prefix stops before it.",
                    after_prefix,
                    symbol(after_prefix)
                ),
            },
            in_prefix.collect(),
        ),
        (Some(nbr), Component::MinusNbr) => (
            "Minus NBR (“not a best response”), the number of the first unsettled cycle: one graded −, U− or ?.",
            format!(
                "Cycle {nbr} is {}, and every cycle before it is settled.",
                symbol(nbr)
            ),
            [nbr].into(),
        ),
    };
    Explanation {
        title,
        definition,
        verdict,
        nodes: Vec::new(),
        cycles,
    }
}

/// What happens in this case of the proof, and why μ then rises.
pub fn why_case(case: Case) -> Explanation {
    let (verdict, definition) = match case {
        Case::Sweep => (
            "The cycle under repair is graded ?. It ends settled, and anything may happen to its right.",
            "The ? was the end of the prefix. So the prefix now reaches further; or it reaches as far, and NBR has \
             stepped left; or something that counts for more has risen.",
        ),
        Case::Wave => (
            "Only the cycle's second node can do better, and every move copies the colour of its first. Nothing to \
             its right changes.",
            "If the wave upsets the cycle on its left, the prefix stays and NBR steps left. If not, the whole prefix \
             is settled, so it grows, or a promised guard arrives.",
        ),
        Case::Catch => (
            "Only the cycle's second node can do better, but the link on its left takes the colour of the node \
             before it in the cycle on that side.",
            "That cycle ends as U+, which is a new guard, or as U−, which is a promise. Either counts for more than \
             the prefix, so it does not matter what happens on the right.",
        ),
    };
    Explanation {
        title: format!("A {case}"),
        definition,
        verdict: verdict.into(),
        ..Explanation::default()
    }
}
