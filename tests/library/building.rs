//! Games made in code, and joint strategies changed by hand.

use crate::{assert_contains, example, parse, refusal};
use coordgame::{Format, GameBuilder, Outcome, Plan};

#[test]
fn a_built_game_is_the_one_that_its_text_gives() {
    let mut builder = GameBuilder::new();
    builder
        .weighted_edge(2, 1, 0.1)
        .edge(1, 2)
        .start(1, "b")
        .bonus(1, "a", 3)
        .node(1, ["a", "b"])
        .node(2, ["b"]);
    let typed = parse("1: a+3 b*\n2: b\n2 -> 1 : 1/10\n1 -> 2");
    let built = builder.build().unwrap();
    assert_eq!(built.write(Format::Json), typed.write(Format::Json));

    let with_self_loop = builder.edge(1, 1).build().unwrap();
    assert_eq!(with_self_loop.notes(), ["1 self-loop dropped"]);
}

/// Why a sound game of the nodes `p` and `q` is refused after this change.
fn refusal_after(change: fn(&mut GameBuilder) -> &mut GameBuilder) -> String {
    let mut builder = GameBuilder::new();
    builder.node("p", ["a"]).node("q", ["a"]);
    refusal(change(&mut builder).build())
}

#[test]
fn a_faulty_game_is_refused_with_place_and_cause() {
    assert_eq!(
        refusal_after(|game| game.node("p", ["b"])),
        r#"the id "p" is used twice"#
    );
    const NO_COLOURS: [&str; 0] = [];
    assert_eq!(
        refusal_after(|game| game.node("r", NO_COLOURS)),
        r#"node "r": its list of colours is empty"#
    );
    assert_eq!(
        refusal_after(|game| game.start("q", "b")),
        r#"node "q": the strategy "b" is not one of its colours"#
    );
    assert_eq!(
        refusal_after(|game| game.bonus("r", "a", 1)),
        r#"there is no node "r""#
    );
    assert_eq!(
        refusal_after(|game| game.edge("p", "r")),
        r#"there is no node "r""#
    );
    assert_eq!(
        refusal_after(|game| game.weighted_edge("p", "q", -1)),
        r#"edge "p" → "q": the weight "-1" is negative"#
    );
}

#[test]
fn a_path_starts_from_any_joint_strategy_of_its_own_game() {
    let game = parse("1: a* b\n2: a* b\n3: c\n1 -> 2");
    let mut s = game.start();
    let first = game.node("1").unwrap();
    let not_on_offer = game.colour("c").unwrap();
    let error = refusal(s.set(first, not_on_offer));
    assert_eq!(error, r#"node "1": it cannot choose c"#);
    assert_eq!(s, game.start());

    s.set(first, game.colour("b").unwrap()).unwrap();
    let run = game.run_from(&s, Plan::default()).unwrap();
    assert_eq!(run.last().to_string(), "1=b 2=b 3=c");
    let cut_short = game
        .run_from(&s, Plan::default().with_max_steps(0))
        .unwrap();
    assert_eq!(cut_short.outcome(), Outcome::Limit);

    let error = refusal(example("figure-3").run_from(&s, Plan::default()));
    assert_contains(&error, "another game");
}
