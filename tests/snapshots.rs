//! What the command prints, word for word. `docs/architecture.md` says how to review a change.
#![cfg(not(target_arch = "wasm32"))]

use insta::assert_snapshot;
use std::fmt::Write;
use std::process::Command;

/// Runs the command lines in the gallery's folder, and returns each followed by all that it prints.
fn transcript(command_lines: &[&str]) -> String {
    let mut transcript = String::new();
    for line in command_lines {
        let output = Command::new(env!("CARGO_BIN_EXE_coordgame"))
            .current_dir("www/games")
            .args(line.split(' '))
            .output()
            .unwrap();
        writeln!(transcript, "$ coordgame {line}").unwrap();
        transcript.push_str(&String::from_utf8(output.stdout).unwrap());
        transcript.push_str(&String::from_utf8(output.stderr).unwrap());
        transcript.push('\n');
    }
    transcript
}

#[test]
fn runs_as_text() {
    let printed = transcript(&[
        "run figure-3.json",
        "run mu-dip.json",
        "run catch.json --table latex",
        "run example-2.json --algorithm round-robin",
        "run example-6.json",
        "run example-25.json --strong",
    ]);
    assert_snapshot!(printed);
}

#[test]
fn answers_as_text() {
    let printed = transcript(&[
        "check example-25.json -k 2",
        "coalition example-25.json",
        "equilibria example-2.json",
        "equilibria figure-12.json",
        "welfare example-25.json",
        "analyse example-2.json",
        "guarantees figure-12.json",
    ]);
    assert_snapshot!(printed);
}

#[test]
fn answers_as_json() {
    let printed = transcript(&[
        "run catch.json --json",
        "check catch.json -k 2 --json",
        "equilibria example-2.json --json",
        "welfare example-2.json --json",
        "analyse example-2.json --json",
        "guarantees figure-12.json --json",
    ]);
    assert_snapshot!(printed);
}

#[test]
fn refusals() {
    let printed = transcript(&[
        "run figure-12.json --algorithm open-chain",
        "run figure-12.json --algorithm theorem-3",
        "run bonus-breaks-the-wall.json --algorithm open-chain",
        "convert catch.json --to svg --frame 99",
        "check catch.json --from dot",
    ]);
    assert_snapshot!(printed);
}

#[test]
fn svg() {
    let printed = transcript(&["convert figure-12.json --to svg --frame 1"]);
    assert_snapshot!(printed);
}

#[test]
fn tikz() {
    let printed = transcript(&["convert catch.json --to tikz --frame 2"]);
    assert_snapshot!(printed);
}

#[test]
fn beamer() {
    let printed = transcript(&["convert example-2.json --to beamer --steps 0-1"]);
    // The snapshot of TikZ shows how shapes are drawn.
    let is_shape = |line: &&str| line.starts_with("\\path[");
    let lines: Vec<&str> = printed.lines().filter(|line| !is_shape(line)).collect();
    let printed = lines.join("\n");
    assert_snapshot!(printed);
}
