//! The paper's definitions, transcribed with no thought for speed. Nothing here calls the code
//! under test.
//!
//! `s` is a joint strategy. An open chain is given as `cycles`, each with its nodes in order; the
//! first node of a cycle is the one that it shares with the next cycle.

use super::plain::{Colour, Game, JointStrategy, Node, Payoff};
use std::cmp::Reverse;

/// The payoff of node `i`: `p_i(s)`.
pub fn payoff(game: &Game, s: &[Colour], i: Node) -> Payoff {
    let offers = &game.nodes[i].offers;
    let offer = offers.iter().find(|offer| offer.colour == s[i]);
    let bonus = offer.expect("the colour is on offer").bonus;
    let mut payoff = Payoff::from(u128::from(bonus));
    for edge in &game.edges {
        if edge.target == i && s[edge.source] == s[i] {
            payoff += edge.weight;
        }
    }
    payoff
}

/// `s` with node `i` switched to the colour.
pub fn with(s: &[Colour], i: Node, colour: Colour) -> JointStrategy {
    let mut next = s.to_vec();
    next[i] = colour;
    next
}

pub fn joint_strategies(game: &Game) -> Vec<JointStrategy> {
    let mut all = vec![Vec::new()];
    for node in &game.nodes {
        let mut longer = Vec::new();
        for s in &all {
            for offer in &node.offers {
                longer.push([s.as_slice(), &[offer.colour]].concat());
            }
        }
        all = longer;
    }
    all
}

/// The nodes whose colours differ in the two.
pub fn movers(s: &[Colour], next: &[Colour]) -> Vec<Node> {
    (0..s.len()).filter(|&i| s[i] != next[i]).collect()
}

/// Whether somebody moves, and all who move gain.
pub fn is_profitable(game: &Game, s: &[Colour], next: &[Colour]) -> bool {
    let gains = |i: Node| payoff(game, next, i) > payoff(game, s, i);
    s != next && (0..s.len()).all(|i| s[i] == next[i] || gains(i))
}

/// Whether each step is a profitable deviation, of one node or of several.
pub fn is_improvement_path(game: &Game, path: &[JointStrategy]) -> bool {
    path.windows(2)
        .all(|pair| is_profitable(game, &pair[0], &pair[1]))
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

/// All the Nash equilibria, sorted.
pub fn nash_equilibria(game: &Game) -> Vec<JointStrategy> {
    let mut all: Vec<_> = joint_strategies(game)
        .into_iter()
        .filter(|s| is_nash(game, s))
        .collect();
    all.sort();
    all
}

/// The grade of each cycle (Section 5), written `U+`, `+`, `U-`, `-` or `?`. If `amended`, it
/// follows the amended rule of docs/proof.md and not the paper's.
pub fn grades(game: &Game, cycles: &[Vec<Node>], s: &[Colour], amended: bool) -> Vec<&'static str> {
    let mut grades = Vec::new();
    for (j, cycle) in cycles.iter().enumerate() {
        let unsettled: Vec<Node> = cycle
            .iter()
            .copied()
            .filter(|&i| !is_best_response(game, s, i))
            .collect();
        let ends_agree = s[cycle[cycle.len() - 1]] == s[cycle[0]];
        let rules_can_differ_on = cycles.get(j + 1).is_some_and(|next| next[1] == cycle[0]);
        let grade = if unsettled.is_empty() {
            if ends_agree { "U+" } else { "+" }
        } else if unsettled == [cycle[1]] {
            if ends_agree { "U-" } else { "-" }
        } else if amended && unsettled == [cycle[0]] && rules_can_differ_on {
            "+"
        } else {
            "?"
        };
        grades.push(grade);
    }
    grades
}

/// Whether the grade is `+` or `U+`.
pub fn is_settled(grade: &str) -> bool {
    grade.ends_with('+')
}

/// The first unsettled cycle, counted from 0.
pub fn first_unsettled(grades: &[&str]) -> Option<usize> {
    grades.iter().position(|grade| !is_settled(grade))
}

/// The last `U+` that has only settled cycles before it, counted from 1; or 0.
fn guard(grades: &[&str]) -> usize {
    let all_settled_up_to = |j: usize| grades[..j].iter().all(|grade| is_settled(grade));
    (1..=grades.len())
        .filter(|&j| grades[j - 1] == "U+" && all_settled_up_to(j))
        .max()
        .unwrap_or(0)
}

/// The longest prefix that has at most one unsettled cycle, and nothing after a `?`.
fn prefix<'a>(grades: &'a [&'a str]) -> &'a [&'a str] {
    let is_allowed = |prefix: &[&str]| {
        let unsettled = prefix.iter().filter(|grade| !is_settled(grade)).count();
        unsettled <= 1 && !prefix[..prefix.len() - 1].contains(&"?")
    };
    let length = (1..=grades.len()).rfind(|&length| is_allowed(&grades[..length]));
    &grades[..length.unwrap()]
}

/// Algorithm 1's measure of progress, `μ(s)`, from the grades of the cycles.
pub fn mu(grades: &[&str]) -> [i64; 4] {
    let Some(j) = first_unsettled(grades) else {
        return [grades.len() as i64 + 1, 0, 0, 0];
    };
    let nbr = j as i64 + 1;
    let guard = guard(grades) as i64;
    let prefix = prefix(grades);
    let mut from_minus_on = prefix.iter().skip_while(|&&grade| grade != "-");
    if prefix.contains(&"U-") || from_minus_on.any(|&grade| grade == "U+") {
        [guard, 1, 0, -nbr]
    } else {
        [guard, 0, prefix.len() as i64, -nbr]
    }
}

/// A row of the table: the steps so far, the grades and μ.
pub type Row = (usize, Vec<&'static str>, [i64; 4]);

/// A node, and the colour that it takes.
pub type Move = (Node, Colour);

/// The moves and the table of Algorithm 1.
pub fn algorithm_1(game: &Game, cycles: &[Vec<Node>], amended: bool) -> (Vec<Move>, Vec<Row>) {
    let mut s = game.start();
    let mut moves = Vec::new();
    let mut rows = Vec::new();
    loop {
        let grades = grades(game, cycles, &s, amended);
        rows.push((moves.len(), grades.clone(), mu(&grades)));
        let Some(j) = first_unsettled(&grades) else {
            return (moves, rows);
        };
        // The first cycle starts at its second node (Theorem 3), and the others at their first.
        let first_position = if j == 0 { 1 } else { 0 };
        moves.extend(repair(game, &cycles[j], first_position, &mut s));
    }
}

/// Plays the cycle alone, with the neighbouring cycles as bonuses, until nobody moves for a round.
fn repair(game: &Game, cycle: &[Node], first_position: usize, s: &mut [Colour]) -> Vec<Move> {
    let start = s.to_vec();
    // `β_j^s(i, c)`: the number of edges into `i` from outside nodes that hold `c`.
    let bonus = |i: Node, c: Colour| {
        game.edges
            .iter()
            .filter(|edge| edge.target == i && !cycle.contains(&edge.source))
            .filter(|edge| start[edge.source] == c)
            .count()
    };
    let v = cycle.len();
    let mut moves = Vec::new();
    let mut k = first_position;
    let mut turns_without_a_move = 0;
    while turns_without_a_move < v {
        let i = cycle[k];
        let inner = s[cycle[(k + v - 1) % v]];
        let payoff = |c: Colour| bonus(i, c) + if c == inner { 1 } else { 0 };
        // A tie goes to the predecessor's colour, and failing that to the first on offer.
        let colours = game.nodes[i].offers.iter().map(|offer| offer.colour);
        let best = colours
            .min_by_key(|&c| Reverse((payoff(c), c == inner)))
            .unwrap();
        if payoff(best) > payoff(s[i]) {
            s[i] = best;
            moves.push((i, best));
            turns_without_a_move = 0;
        } else {
            turns_without_a_move += 1;
        }
        k = (k + 1) % v;
    }
    moves
}

/// Whether the table of the three cases in docs/proof.md allows this change of grades, for a repair
/// of cycle `j`, counted from 0.
pub fn allows(case: &str, j: usize, before: &[&str], after: &[&str]) -> bool {
    let fits_case = match case {
        "sweep" => before[j] == "?",
        "wave" => {
            before[j] != "?"
                && before[j + 1..] == after[j + 1..]
                && (before[j] == "-" || after[j] == "U+")
        }
        "catch" => {
            before[j] != "?" && j > 0 && before[j - 1] == "+" && after[j - 1].starts_with('U')
        }
        _ => panic!("there is no case {case}"),
    };
    fits_case && allows_to_the_left(j, before, after) && is_settled(after[j])
}

/// What all three cases say of the cycles before `j`.
fn allows_to_the_left(j: usize, before: &[&str], after: &[&str]) -> bool {
    let Some(left) = j.checked_sub(1) else {
        return true;
    };
    if before[..left] != after[..left] {
        return false;
    }
    if before[left] == "U+" {
        after[left] == "U+"
    } else {
        after[left] != "?"
    }
}
