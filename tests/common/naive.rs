//! The paper's definitions, transcribed with no thought for speed. Nothing here calls the code
//! under test.

use super::plain::{Colour, Game, JointStrategy, Node, Payoff};

pub fn payoff(game: &Game, s: &[Colour], i: Node) -> Payoff {
    let bonus = game.nodes[i]
        .offers
        .iter()
        .find(|offer| offer.colour == s[i])
        .expect("the colour is on offer")
        .bonus;
    let paying = game
        .edges
        .iter()
        .filter(|edge| edge.target == i && s[edge.source] == s[i]);
    paying.map(|edge| edge.weight).sum::<Payoff>() + u128::from(bonus)
}

pub fn with(s: &[Colour], i: Node, colour: Colour) -> JointStrategy {
    let mut next = s.to_vec();
    next[i] = colour;
    next
}

pub fn joint_strategies(game: &Game) -> Vec<JointStrategy> {
    game.nodes.iter().fold(vec![Vec::new()], |all, node| {
        all.iter()
            .flat_map(|s| {
                node.offers
                    .iter()
                    .map(move |offer| [&s[..], &[offer.colour]].concat())
            })
            .collect()
    })
}

pub fn movers(s: &[Colour], next: &[Colour]) -> Vec<Node> {
    (0..s.len()).filter(|&i| s[i] != next[i]).collect()
}

pub fn is_profitable(game: &Game, s: &[Colour], next: &[Colour]) -> bool {
    s != next && (0..s.len()).all(|i| s[i] == next[i] || payoff(game, next, i) > payoff(game, s, i))
}

pub fn is_best_response(game: &Game, s: &[Colour], i: Node) -> bool {
    game.nodes[i]
        .offers
        .iter()
        .all(|offer| payoff(game, &with(s, i, offer.colour), i) <= payoff(game, s, i))
}

pub fn is_nash(game: &Game, s: &[Colour]) -> bool {
    (0..s.len()).all(|i| is_best_response(game, s, i))
}

/// The size of the smallest profitable coalition, of any colours.
pub fn smallest_coalition(game: &Game, s: &[Colour]) -> Option<usize> {
    joint_strategies(game)
        .iter()
        .filter(|next| is_profitable(game, s, next))
        .map(|next| movers(s, next).len())
        .min()
}

pub fn nash_equilibria(game: &Game) -> Vec<JointStrategy> {
    let mut all: Vec<_> = joint_strategies(game)
        .into_iter()
        .filter(|s| is_nash(game, s))
        .collect();
    all.sort();
    all
}

pub fn grades(game: &Game, cycles: &[Vec<Node>], s: &[Colour], amended: bool) -> Vec<&'static str> {
    let grade = |(j, cycle): (usize, &Vec<Node>)| {
        let unsettled: Vec<Node> = cycle
            .iter()
            .copied()
            .filter(|&i| !is_best_response(game, s, i))
            .collect();
        let u = s[*cycle.last().unwrap()] == s[cycle[0]];
        match unsettled[..] {
            [] => ["+", "U+"][usize::from(u)],
            [only] if only == cycle[1] => ["-", "U-"][usize::from(u)],
            [only]
                if amended
                    && only == cycle[0]
                    && cycles.get(j + 1).is_some_and(|next| next[1] == only) =>
            {
                "+"
            }
            _ => "?",
        }
    };
    cycles.iter().enumerate().map(grade).collect()
}

pub fn mu(grades: &[&str]) -> [i64; 4] {
    let bad = |grade: &&str| !grade.ends_with('+');
    let Some(nbr) = grades.iter().position(bad).map(|at| at as i64 + 1) else {
        return [grades.len() as i64 + 1, 0, 0, 0];
    };
    let guard = (1..=grades.len())
        .filter(|&j| grades[j - 1] == "U+" && !grades[..j].iter().any(bad))
        .max()
        .unwrap_or(0) as i64;
    let allowed = |prefix: &&[&str]| {
        prefix.iter().copied().filter(bad).count() <= 1
            && !prefix[..prefix.len() - 1].contains(&"?")
    };
    let prefix = (1..=grades.len())
        .rev()
        .map(|length| &grades[..length])
        .find(allowed)
        .unwrap();
    let promised = prefix.contains(&"U-")
        || prefix
            .iter()
            .skip_while(|&&grade| grade != "-")
            .any(|&grade| grade == "U+");
    if promised {
        [guard, 1, 0, -nbr]
    } else {
        [guard, 0, prefix.len() as i64, -nbr]
    }
}

/// A row of the table: the steps so far, the grades and μ.
pub type Row = (usize, Vec<&'static str>, [i64; 4]);

/// Algorithm 1: each repair plays the cycle alone, with the neighbouring cycles as bonuses.
pub fn algorithm_1(
    game: &Game,
    cycles: &[Vec<Node>],
    amended: bool,
) -> (Vec<(Node, Colour)>, Vec<Row>) {
    let mut s = game.start();
    let mut moves = Vec::new();
    let mut rows = Vec::new();
    loop {
        let grades = grades(game, cycles, &s, amended);
        rows.push((moves.len(), grades.clone(), mu(&grades)));
        let Some(j) = grades.iter().position(|grade| !grade.ends_with('+')) else {
            return (moves, rows);
        };
        let cycle = &cycles[j];
        let frozen = s.clone();
        let bonus = |i: Node, c: Colour| {
            game.edges
                .iter()
                .filter(|e| e.target == i && !cycle.contains(&e.source) && frozen[e.source] == c)
                .count()
        };
        let mut k = usize::from(j == 0);
        let mut passes = 0;
        while passes < cycle.len() {
            let i = cycle[k];
            let inner = s[cycle[(k + cycle.len() - 1) % cycle.len()]];
            let value = |c: Colour| bonus(i, c) + usize::from(c == inner);
            let best = game.nodes[i]
                .offers
                .iter()
                .rev()
                .map(|offer| offer.colour)
                .max_by_key(|&c| (value(c), c == inner))
                .unwrap();
            passes += 1;
            if value(best) > value(s[i]) {
                s[i] = best;
                passes = 0;
                moves.push((i, best));
            }
            k = (k + 1) % cycle.len();
        }
    }
}

/// The table of the three cases in docs/proof.md, for a repair of cycle `j`, counted from 0.
pub fn allows(case: &str, j: usize, before: &[&str], after: &[&str]) -> bool {
    let left = j.checked_sub(1).map(|left| (before[left], after[left]));
    let keeps_left = before[..j.saturating_sub(1)] == after[..j.saturating_sub(1)]
        && left.is_none_or(|(was, is)| if was == "U+" { is == "U+" } else { is != "?" });
    let fits = match case {
        "sweep" => before[j] == "?",
        "wave" => {
            before[j] != "?"
                && before[j + 1..] == after[j + 1..]
                && (before[j] == "-" || after[j] == "U+")
        }
        _ => before[j] != "?" && left.is_some_and(|(was, is)| was == "+" && is.starts_with('U')),
    };
    keeps_left && fits && after[j].ends_with('+')
}
