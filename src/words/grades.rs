//! Explanations of why a cycle of a chain has its grade, and why the progress measure μ has its
//! value. The texts themselves define the terms: guard, promise, prefix and NBR.

use super::argument::component_name;
use super::names::{name, names};
use crate::game::{Colour, Node};
use crate::paths::open_chain::{Case, Component, Grade, Grades, Measure, Rule, grade};
use crate::shape::{Chain, CycleIndex, Model};

/// A definition, how it applies here, and what decides it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Explanation {
    pub title: String,
    pub definition: &'static str,
    pub verdict: String,
    /// The nodes and cycles to highlight.
    pub nodes: Vec<Node>,
    pub cycles: Vec<CycleIndex>,
}

/// What the grade means.
pub fn definition(grade: Grade) -> &'static str {
    match grade {
        Grade::UPlus => {
            "U+: every node plays a best response, and the last node has the colour of the first."
        }
        Grade::Plus => {
            "+: every node plays a best response, and the last node differs in colour from the \
             first."
        }
        Grade::UMinus => {
            "U−: only the second node can do better, and the last node has the colour of the first."
        }
        Grade::Minus => {
            "−: only the second node can do better, and the last node differs in colour from the \
             first."
        }
        Grade::Query => "?: some node other than the second can do better.",
    }
}

/// Whether the node plays a best response, with the payoffs that show it.
pub fn response(model: &Model, s: &[Colour], i: Node) -> String {
    let game = &model.game;
    let who = name(model, i);
    let now = game.exact_payoff(s, i);
    match game.improvement(s, i, None) {
        Some(colour) => {
            let better = game.exact(i, game.payoff_for(s, i, colour));
            let colour = model.document.colour_name(colour);
            format!("{who} earns {now}, and would earn {better} with {colour}.")
        }
        None => format!("{who} earns {now}, and none of its colours would pay more."),
    }
}

/// Why cycle `j` has its grade at `s`.
pub fn why_grade(
    model: &Model,
    chain: &Chain,
    s: &[Colour],
    j: CycleIndex,
    rule: Rule,
) -> Explanation {
    let cycle = chain.cycle(j);
    let first = cycle[0];
    let second = cycle[1];
    let last = cycle[cycle.len() - 1];
    let can_do_better = |&i: &Node| !model.game.plays_best_response(s, i);
    let mut unsettled: Vec<Node> = cycle.iter().copied().filter(can_do_better).collect();

    let grade = grade(&model.game, chain, s, j, rule);
    let mut why = Explanation {
        title: format!("Cycle {j} has grade {}", grade.symbol()),
        definition: definition(grade),
        cycles: vec![j],
        ..Explanation::default()
    };
    match grade {
        Grade::Query => {
            unsettled.retain(|&i| i != second);
            why.verdict = others_can_do_better(model, s, &unsettled);
            why.nodes = unsettled;
        }
        Grade::Minus | Grade::UMinus => {
            let response = response(model, s, second);
            let ends = colours_of_ends(model, s, last, first);
            why.verdict = format!("Only the second node can do better: {response} {ends}");
            why.nodes = vec![second, last, first];
        }
        Grade::Plus | Grade::UPlus if unsettled.is_empty() => {
            let ends = colours_of_ends(model, s, last, first);
            why.verdict = format!("No node can do better. {ends}");
            why.nodes = vec![last, first];
        }
        // Only under the amended rule can a cycle be graded `+` while a node can do better.
        Grade::Plus | Grade::UPlus => {
            let response = response(model, s, first);
            why.definition = "+, amended: only the up-link can do better, and it is the second \
                              node of the next cycle.";
            why.verdict = format!("{response} It is left to cycle {}.", j.next());
            why.nodes = vec![first];
        }
    }
    why
}

/// The verdict on a cycle that has the grade `?` because these nodes can do better.
fn others_can_do_better(model: &Model, s: &[Colour], nodes: &[Node]) -> String {
    let response = response(model, s, nodes[0]);
    let mut verdict = format!("A node other than the second can do better: {response}");
    if nodes.len() > 1 {
        verdict += &format!(" So can {}.", names(model, nodes[1..].iter().copied()));
    }
    verdict
}

/// The two colours that decide whether a grade has a `U`.
fn colours_of_ends(model: &Model, s: &[Colour], last: Node, first: Node) -> String {
    let plays = |i: Node| format!("{} is {}", name(model, i), model.document.colour_name(s[i]));
    format!(
        "The last node {} and the first node {}.",
        plays(last),
        plays(first)
    )
}

/// Why a component of μ has its value.
pub fn why_mu(grades: &Grades, component: Component) -> Explanation {
    let measure = grades.measure();
    let mut why = match measure.nbr {
        None => why_all_settled(grades),
        Some(nbr) => match component {
            Component::Guard => why_guard(measure, nbr),
            Component::Promise => why_promise(measure, nbr),
            Component::Prefix => why_prefix(grades, measure, nbr),
            Component::MinusNbr => why_nbr(grades, nbr),
        },
    };
    let mu = measure.mu;
    let name = component_name(component);
    why.title = format!("In μ = {mu}, {name} is {}", mu.printed(component));
    why
}

fn why_all_settled(grades: &Grades) -> Explanation {
    Explanation {
        definition: "At a Nash equilibrium μ is (m + 1, 0, 0, 0), above every other value.",
        verdict: format!("All m = {} cycles are settled.", grades.len()),
        ..Explanation::default()
    }
}

fn why_guard(measure: Measure, nbr: CycleIndex) -> Explanation {
    let mut why = Explanation {
        definition: "The guard is the last U+ before the first unsettled cycle, or 0 if there is \
                     none. Its link earns already and never moves again, so no trouble gets past \
                     it to the left.",
        ..Explanation::default()
    };
    if let Some(guard) = measure.guard {
        why.verdict = format!(
            "Cycle {nbr} is the first unsettled one, and cycle {guard} is the last U+ before it."
        );
        why.cycles = vec![guard, nbr];
    } else {
        why.verdict = format!("Cycle {nbr} is the first unsettled one, and no U+ comes before it.");
        why.cycles = vec![nbr];
    }
    why
}

fn why_promise(measure: Measure, nbr: CycleIndex) -> Explanation {
    let prefix = measure.prefix;
    let verdict = match measure.promise {
        Some(j) if j == nbr => format!("Cycle {nbr} is U−."),
        Some(j) => format!("Cycle {nbr} is −, and cycle {j}, still in the prefix, is U+."),
        None => format!("The prefix ends at cycle {prefix}, and holds neither."),
    };
    let cycles = match measure.promise {
        Some(j) => vec![nbr, j],
        None => CycleIndex::all(prefix).filter(|&j| j >= nbr).collect(),
    };
    Explanation {
        definition: "It is 1 if the prefix holds a U−, or a U+ somewhere after a −. A wave turns \
                     U− into U+ and spares all to its right, and a catch makes a new U; so a U \
                     remains until the cycles before it settle, and it is the guard.",
        verdict,
        cycles,
        ..Explanation::default()
    }
}

fn why_prefix(grades: &Grades, measure: Measure, nbr: CycleIndex) -> Explanation {
    let verdict = if measure.promise.is_some() {
        "The promise is 1, so the length does not count: a catch may shorten it.".into()
    } else if grades[nbr] == Grade::Query {
        format!("Cycle {nbr} is ?, so the prefix stops there.")
    } else if measure.prefix == grades.len() {
        format!("Only cycle {nbr} is unsettled, so the prefix is the whole chain.")
    } else {
        let next = CycleIndex::new(measure.prefix);
        let grade = grades[next].symbol();
        format!("Cycle {next} is {grade}, a second unsettled cycle, so the prefix stops before it.")
    };
    Explanation {
        definition: "The length of the prefix, or 0 if the promise is 1. The prefix is the \
                     longest start of the chain with at most one unsettled cycle, and it stops \
                     after a ?.",
        verdict,
        cycles: CycleIndex::all(measure.prefix).collect(),
        ..Explanation::default()
    }
}

fn why_nbr(grades: &Grades, nbr: CycleIndex) -> Explanation {
    let grade = grades[nbr].symbol();
    Explanation {
        definition: "Minus NBR (“not a best response”), the number of the first unsettled cycle: \
                     one graded −, U− or ?.",
        verdict: format!("Cycle {nbr} is {grade}, and every cycle before it is settled."),
        cycles: vec![nbr],
        ..Explanation::default()
    }
}

/// What happens in this case of the proof, and why μ then rises.
pub fn why_case(case: Case) -> Explanation {
    Explanation {
        title: format!("A {case}"),
        definition: why_mu_rises(case),
        verdict: what_happens(case).into(),
        ..Explanation::default()
    }
}

fn what_happens(case: Case) -> &'static str {
    match case {
        Case::Sweep => {
            "The cycle under repair is graded ?. It ends settled, and anything may happen to its \
             right."
        }
        Case::Wave => {
            "Only the cycle's second node can do better, and every move copies the colour of its \
             first. Nothing to its right changes."
        }
        Case::Catch => {
            "Only the cycle's second node can do better, but the link on its left takes the colour \
             of the node before it in the cycle on that side."
        }
    }
}

fn why_mu_rises(case: Case) -> &'static str {
    match case {
        Case::Sweep => {
            "The ? was the end of the prefix. So the prefix now reaches further; or it reaches as \
             far, and NBR has stepped left; or something that counts for more has risen."
        }
        Case::Wave => {
            "If the wave upsets the cycle on its left, the prefix stays and NBR steps left. If \
             not, the whole prefix is settled, so it grows, or a promised guard arrives."
        }
        Case::Catch => {
            "That cycle ends as U+, which is a new guard, or as U−, which is a promise. Either \
             counts for more than the prefix, so it does not matter what happens on the right."
        }
    }
}
