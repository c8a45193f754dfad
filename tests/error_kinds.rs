//! Each `ErrorKind` is given where its documentation says.

use coordgame::{Algorithm, ErrorKind, Format, Game, GameBuilder, Plan, Result};

#[track_caller]
fn assert_kind<T>(result: Result<T>, kind: ErrorKind) {
    let error = result.err().expect("it should have been refused");
    assert_eq!(error.kind(), kind, "{error}");
}

#[test]
fn malformed_input_is_invalid() {
    assert_kind(Game::read(r#"{"nodes": ["#), ErrorKind::InvalidInput);
    assert_kind(Game::read("digraph { a -> "), ErrorKind::InvalidInput);
    assert_kind(Game::read("a -> b : -1"), ErrorKind::InvalidInput);
}

#[test]
fn input_that_describes_no_game_is_invalid() {
    assert_kind(Game::read(""), ErrorKind::InvalidInput);
    assert_kind(Game::read("digraph {}"), ErrorKind::InvalidInput);
    let without_nodes = GameBuilder::new().edge("a", "b").build();
    assert_kind(without_nodes, ErrorKind::InvalidInput);
}

#[test]
fn content_that_no_reader_takes_is_of_an_unknown_format() {
    assert_kind(Game::read("a b c d\ne f g h"), ErrorKind::UnknownFormat);
    assert_kind(Game::read("binary\0data"), ErrorKind::UnknownFormat);
    let from_the_future = r#"{"graph": {"format": "coordgame", "version": 99}, "nodes": []}"#;
    assert_kind(Game::read(from_the_future), ErrorKind::UnknownFormat);
}

#[test]
fn a_format_that_is_known_and_not_read_is_an_unknown_format() {
    assert_kind(Game::read("%PDF-1.7"), ErrorKind::UnknownFormat);
    assert_kind(Game::read("<gexf></gexf>"), ErrorKind::UnknownFormat);
}

#[test]
fn a_name_that_no_example_has_is_unknown() {
    assert_kind(Game::example("example-0"), ErrorKind::UnknownName);
}

#[test]
fn an_algorithm_is_not_applicable_outside_its_class() {
    let cycle = Game::example("example-2").unwrap();
    for algorithm in [Algorithm::Dag, Algorithm::OpenChain] {
        assert_kind(cycle.run(Plan::new(algorithm)), ErrorKind::NotApplicable);
    }
}

#[test]
fn a_format_is_not_applicable_to_a_game_that_it_cannot_hold() {
    let without_players = GameBuilder::new().build().unwrap();
    assert_kind(without_players.write(Format::Nfg), ErrorKind::NotApplicable);
}

#[test]
fn a_game_beyond_a_limit_is_too_large() {
    let many_colours = GameBuilder::new().node("a", 0..=10_000).build();
    assert_kind(many_colours, ErrorKind::TooLarge);
    assert_kind(Game::read("*Vertices 999999999"), ErrorKind::TooLarge);
}

#[test]
fn a_coordinate_beyond_its_limit_is_too_large() {
    let far_away = r#"{"nodes": [{"id": "a", "x": 1e10, "y": 0}]}"#;
    assert_kind(Game::read(far_away), ErrorKind::TooLarge);
}

#[test]
fn a_weight_beyond_its_limit_is_too_large() {
    assert_kind(
        Game::read("source,target,weight\na,b,1e99"),
        ErrorKind::TooLarge,
    );
}

#[test]
fn a_result_beyond_a_limit_is_too_large() {
    let chain = Game::example("slow-chain").unwrap();
    assert_kind(chain.write(Format::Nfg), ErrorKind::TooLarge);
}
