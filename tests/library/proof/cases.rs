//! The basic facts of docs/proof.md, and its parts 1 and 2: what an iteration of Algorithm 1 does
//! to moves and [grades](coordgame::Grade).
//!
//! `it` is an iteration, which repairs cycle `it.j`; the cycles before that are to its left. A node
//! is *content* if it plays a best response.

use super::iteration::{amended, amended_where};
use crate::common::naive::{self, is_settled};
use crate::common::plain::{self, Node};
use coordgame::Case;

fn has_edge(game: &plain::Game, source: Node, target: Node) -> bool {
    game.edges
        .iter()
        .any(|edge| edge.source == source && edge.target == target)
}

#[test]
fn a_node_that_earns_anything_is_content() {
    for it in amended() {
        let s = it.first();
        for i in 0..s.len() {
            if naive::payoff(it.game, s, i) > 0.into() {
                assert!(it.is_content(s, i), "seed {}", it.seed);
            }
        }
    }
}

#[test]
fn a_move_copies_a_predecessor_contents_the_mover_and_upsets_only_its_successors() {
    for it in amended_where(|it| it.seed < 4_000) {
        let seed = it.seed;
        let n = it.game.nodes.len();
        for change in it.moves() {
            let mover = change.node;
            let is_copied = |i| has_edge(it.game, i, mover) && change.before[i] == change.to;
            assert!((0..n).any(is_copied), "seed {seed}");
            assert!(it.is_content(change.after, mover), "seed {seed}");
            for i in 0..n {
                if it.is_content(change.before, i) && !it.is_content(change.after, i) {
                    assert!(has_edge(it.game, mover, i), "seed {seed}");
                }
            }
        }
    }
}

#[test]
fn a_repair_moves_only_its_own_nodes_and_contents_them_within_3v_moves() {
    for it in amended() {
        let seed = it.seed;
        let movers = it.movers();
        assert!(movers.iter().all(|i| it.cycle().contains(i)), "seed {seed}");
        assert!(movers.len() <= 3 * it.cycle().len(), "seed {seed}");
        for &i in it.cycle() {
            assert!(it.is_content(it.last(), i), "seed {seed}");
        }
        assert!(is_settled(it.after[it.j]), "seed {seed}");
    }
}

#[test]
fn the_amended_rule_hides_no_work() {
    let mut regraded = 0;
    for it in amended() {
        let seed = it.seed;
        let cycles = &it.game.cycles;
        let is_amended = false;
        let published = naive::grades(it.game, cycles, it.last(), is_amended);
        for j in (0..cycles.len()).filter(|&j| published[j] != it.after[j]) {
            assert_eq!(published[j], "?", "seed {seed}");
            assert_eq!(it.after[j], "+", "seed {seed}");
            assert!(!is_settled(it.after[j + 1]), "seed {seed}");
            // The first node of cycle `j` is the second node of the next cycle.
            assert_eq!(cycles[j + 1][1], cycles[j][0], "seed {seed}");
            regraded += 1;
        }
        let all_settled = it.after.iter().all(|grade| is_settled(grade));
        let is_nash = naive::is_nash(it.game, it.last());
        assert_eq!(all_settled, is_nash, "seed {seed}");
    }
    assert!(regraded > 100);
}

#[test]
fn cycles_two_or_more_to_the_left_keep_their_grades() {
    for it in amended_where(|it| it.j >= 2) {
        let far_left = ..it.j - 1;
        assert_eq!(it.before[far_left], it.after[far_left], "seed {}", it.seed);
    }
}

#[test]
fn the_cycle_to_the_left_stays_u_plus_or_does_not_become_a_query() {
    for it in amended_where(|it| it.j > 0 && it.before[it.j - 1] == "U+") {
        assert_eq!(it.after[it.j - 1], "U+", "seed {}", it.seed);
        assert!(!it.movers().contains(&it.link()), "seed {}", it.seed);
    }
    for it in amended_where(|it| it.j > 0 && it.before[it.j - 1] == "+") {
        assert_ne!(it.after[it.j - 1], "?", "seed {}", it.seed);
    }
}

#[test]
fn a_wave_leaves_the_up_link_and_all_to_the_right_alone() {
    for it in amended_where(|it| it.case == Case::Wave) {
        let seed = it.seed;
        let up_link = it.cycle()[0];
        for s in &it.frames {
            assert_eq!(s[up_link], it.first()[up_link], "seed {seed}");
            assert!(it.is_content(s, up_link), "seed {seed}");
        }
        let movers = it.movers();
        assert_eq!(movers, it.cycle()[1..=movers.len()], "seed {seed}");
        assert_eq!(it.before[it.j + 1..], it.after[it.j + 1..], "seed {seed}");
    }
    for it in amended_where(|it| it.case == Case::Wave && it.before[it.j] == "U-") {
        assert_eq!(it.after[it.j], "U+", "seed {}", it.seed);
    }
}

#[test]
fn in_a_catch_the_link_takes_the_colour_behind_it_and_stays() {
    for it in amended_where(|it| it.case == Case::Catch) {
        let seed = it.seed;
        let up_link_colour = it.first()[it.cycle()[0]];
        let behind_link = *it.game.cycles[it.j - 1].last().unwrap();
        let mut moves = it.moves().skip_while(|change| change.to == up_link_colour);
        let catch = moves.next().unwrap();
        assert_eq!(catch.node, it.link(), "seed {seed}");
        assert_eq!(catch.to, catch.before[behind_link], "seed {seed}");
        assert!(moves.all(|later| later.node != it.link()), "seed {seed}");
        assert_eq!(it.before[it.j - 1], "+", "seed {seed}");
        assert!(it.after[it.j - 1].starts_with('U'), "seed {seed}");
    }
}

#[test]
fn a_catch_can_be_the_very_first_move() {
    let at_once = amended_where(|it| it.case == Case::Catch && it.movers()[0] == it.link());
    assert!(!at_once.is_empty());
}
