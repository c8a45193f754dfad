//! The `coordgame` command, run as a script would run it.
#![cfg(not(target_arch = "wasm32"))]

use serde_json::{Value, json};
use std::io::Write;
use std::process::{Command, Stdio};

/// A triangle with an edge out to a fourth node, in the text format. `*` marks a starting colour.
const CYCLE_WITH_TAIL: &str = "1: a* b\n2: b* c\n3: c* a\n4: a b*\n1 -> 2 -> 3 -> 1\n1 -> 4";

struct Output {
    status: i32,
    stdout: String,
    stderr: String,
}

/// Runs the command, with `input` as its standard input.
fn coordgame(arguments: &str, input: &str) -> Output {
    let mut child = Command::new(env!("CARGO_BIN_EXE_coordgame"))
        .args(arguments.split(' '))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // This may fail: a command that refuses its arguments reads nothing.
    let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    Output {
        status: output.status.code().unwrap(),
        stdout: String::from_utf8(output.stdout).unwrap(),
        stderr: String::from_utf8(output.stderr).unwrap(),
    }
}

/// The standard output of a command that must succeed.
#[track_caller]
fn text(arguments: &str, input: &str) -> String {
    let output = coordgame(arguments, input);
    assert_eq!(output.status, 0, "{arguments}: {}", output.stderr);
    output.stdout
}

/// The result of a command that must succeed, with `--json`.
#[track_caller]
fn report(arguments: &str, input: &str) -> Value {
    serde_json::from_str(&text(&format!("{arguments} --json"), input)).unwrap()
}

fn example(name: &str) -> String {
    text(&format!("example {name}"), "")
}

fn items(list: &Value) -> &[Value] {
    list.as_array().unwrap()
}

#[track_caller]
fn assert_contains(text: &str, part: &str) {
    assert!(text.contains(part), "{part:?} is not in:\n{text}");
}

/// Checks that the command exits with 2, prints no result, and names the cause.
#[track_caller]
fn assert_refused(arguments: &str, input: &str, cause: &str) {
    let output = coordgame(arguments, input);
    assert_eq!(output.status, 2, "{arguments}: {}", output.stderr);
    assert_eq!(output.stdout, "", "{arguments}");
    assert_contains(&output.stderr, cause);
}

#[test]
fn run_prints_steps_and_iterations() {
    let run = report("run www/games/figure-3.json", "");
    assert_eq!(run["algorithm"], "open-chain");
    assert_eq!(run["outcome"], "nash");
    assert_eq!(run["length"], 5);
    assert_eq!(run["final"]["4,3"], "red");
    assert_eq!(run["steps"][0], json!({"moves": {"1,2": "red"}}));

    let first = &run["iterations"][0];
    assert_eq!(first["after"], 0);
    assert_eq!(first["grades"], json!(["-", "U+", "?", "+", "U+"]));
    assert_eq!(first["mu"], json!([0, 1, 0, -1]));

    let printed = text("run -", &example("figure-3"));
    assert_contains(&printed, "grades U+ U+ ? + U+   μ = (2, 0, 3, −3)");
}

#[test]
fn a_summary_leaves_out_steps_and_iterations() {
    let game = example("figure-3");
    let summary = report("run - --summary", &game);
    assert_eq!(summary.get("steps"), None);
    assert_eq!(summary.get("iterations"), None);
    assert_eq!(summary["final"], report("run -", &game)["final"]);
}

#[test]
fn run_takes_its_flags() {
    let amended = report("run - --amended", &example("mu-dip"));
    assert_eq!(amended["iterations"][1]["mu"], json!([0, 1, 0, -2]));

    let strong = report("run - --strong", &example("example-25"));
    assert_eq!(strong["steps"], json!([{"moves": {"3": "a", "4": "a"}}]));

    let cut_short = report("run - --max-steps 2", &example("slow-chain"));
    assert_eq!(cut_short["outcome"], "limit");

    let table = text("run - --table csv", &example("figure-3"));
    assert_contains(&table, "\n0,0,minus,U plus,?,plus,U plus,1,0,2,0,1,0,-1\n");
}

#[test]
fn run_says_what_it_chose_and_how_that_went() {
    let cycle = report("run -", &example("example-8"));
    assert_eq!(cycle["algorithm"], "cycle");
    assert_eq!(cycle["construction"], "theorem-9");

    assert_eq!(report("run -", &example("example-1"))["outcome"], "loop");
    assert_contains(&coordgame("run -", &example("mu-dip")).stderr, "--amended");
}

/// For each row of the table of a run on an example, its case in the proof of docs/proof.md. The
/// first row is the start, and has none.
fn proof_cases(arguments: &str, name: &str) -> Value {
    let run = report(arguments, &example(name));
    let iterations = items(&run["iterations"]).iter();
    iterations
        .map(|iteration| iteration["case"].clone())
        .collect()
}

#[test]
fn each_iteration_has_its_case() {
    assert_eq!(
        proof_cases("run -", "catch"),
        json!([null, "catch", "wave"])
    );
    assert_eq!(proof_cases("run -", "mu-dip"), json!([null, null, "sweep"]));
    assert_eq!(
        proof_cases("run - --amended", "mu-dip"),
        json!([null, "sweep", "wave"])
    );

    let anyway = "run - --algorithm open-chain --anyway";
    assert_eq!(
        proof_cases(anyway, "bonus-breaks-the-wall"),
        json!([null, null, null])
    );

    assert_contains(
        &text("run -", &example("catch")),
        "A catch. While cycle 2 was repaired, the link [1,1] took green",
    );
}

#[test]
fn a_chain_with_bonuses_or_weights_runs_only_when_asked_to_anyway() {
    let game = example("repair-never-ends");
    let run = report("run - --algorithm open-chain --anyway", &game);
    assert_eq!(run["algorithm"], "open-chain");
    assert_eq!(run["outcome"], "loop");
    assert_eq!(run["bound"], Value::Null);

    let output = coordgame("run - --anyway", &game);
    assert_contains(&output.stdout, "The repair of cycle 2 never ends");
    assert_contains(&output.stderr, "node \"1,1\": it has a bonus");

    assert_refused("run - --algorithm open-chain", &game, "does not apply");
    assert_eq!(report("run -", &game)["algorithm"], "round-robin");
}

#[test]
fn anyway_changes_nothing_else() {
    let chain = example("figure-3");
    assert_eq!(report("run - --anyway", &chain), report("run -", &chain));
    assert_refused("run - --anyway", &example("example-6"), "does not apply");
    assert_refused(
        "run - --algorithm random --anyway",
        &chain,
        "only open-chain",
    );
}

#[test]
fn waves_take_m_squared_moves() {
    let waves = |m: usize| text(&format!("generate waves --cycles {m}"), "");
    for m in [2, 3, 12, 41] {
        let run = report("run -", &waves(m));
        // The first entry is the start, and not an iteration.
        assert_eq!(items(&run["iterations"]).len() - 1, m * (m + 1) / 2);
        assert_eq!(run["length"], m * m);
    }
    let as_text = |game: &str| text("convert - --to text", game);
    assert_eq!(as_text(&waves(4)), as_text(&example("waves")));
    assert_refused(
        "generate waves --cycles 1",
        "",
        "cycles: 1 is not between 2",
    );
}

#[test]
fn check_gives_payoffs_and_verdicts() {
    let check = report("check -", "1: a* b+1\n2: a\n2 -> 1 : 1/3");
    assert_eq!(check["nodes"], 2);
    assert_eq!(check["edges"], 1);
    assert_eq!(check["payoffs"], json!({"1": "1/3", "2": "0"}));
    assert_eq!(check["nash"], false);
    assert_eq!(check["strong"], false);

    let game = example("example-25");
    assert_eq!(report("check - -k 1", &game)["within"]["equilibrium"], true);
    assert_eq!(
        report("check - -k 2", &game)["within"]["equilibrium"],
        false
    );
}

#[test]
fn equilibria_says_whether_its_list_is_complete() {
    let none = report("equilibria -", &example("example-1"));
    assert_eq!(none["equilibria"], json!([]));
    assert_eq!(none["complete"], true);

    let some = report("equilibria - --strong --limit 5", &example("example-27"));
    assert_eq!(items(&some["equilibria"]).len(), 5);
    assert_eq!(some["complete"], false);
}

#[test]
fn equilibria_are_counted() {
    let game = example("example-27");
    let strong = report("equilibria - --count --strong", &game);
    assert_eq!(strong, json!({"count": "99"}));

    let listed = items(&report("equilibria -", &game)["equilibria"]).len();
    let counted = report("equilibria - --count", &game);
    assert_eq!(counted["count"], listed.to_string());
}

#[test]
fn welfare_gives_the_prices_of_anarchy_and_stability() {
    // If both nodes are on a, the welfare is 1 + 1. On b it is 1 + 1 plus the bonus. Both are
    // equilibria.
    let pair = r#"{
        "nodes": [
            {"id": "1", "colours": ["a", "b"], "bonuses": {"b": 1}},
            {"id": "2", "colours": ["a", "b"]}
        ],
        "edges": [{"source": "1", "target": "2"}, {"source": "2", "target": "1"}]
    }"#;
    let prices = report("welfare -", pair);
    assert_eq!(
        prices["worst"],
        json!({"welfare": "2", "strategy": {"1": "a", "2": "a"}})
    );
    assert_eq!(prices["price_of_anarchy"], "3/2");
    assert_eq!(prices["price_of_stability"], "1");

    let without_equilibrium = report("welfare -", &example("example-6"));
    assert!(without_equilibrium["best"].is_null());
    assert!(without_equilibrium["price_of_anarchy"].is_null());
    assert!(without_equilibrium["optimum"].is_object());
}

#[test]
fn analyse_decides_each_property() {
    let analysis = report("analyse -", &example("example-2"));
    assert_eq!(analysis["fip"]["holds"], false);
    assert_eq!(analysis["weakly_acyclic"]["holds"], true);
}

#[test]
fn coalition_lists_the_members() {
    let to_a = report("coalition - --colour a", &example("example-25"));
    assert_eq!(to_a["coalitions"][0]["members"], json!(["3", "4"]));
}

#[test]
fn guarantees_work_out_the_bound() {
    assert_contains(
        &text("guarantees -", &example("example-4")),
        "Theorem 3: a Nash equilibrium within 2n − 1 = 11 steps",
    );
}

#[test]
fn reduce_solves_a_formula_or_a_dimacs_file() {
    assert_eq!(
        report("reduce (x|y)&(!x) --solve", ""),
        json!({"satisfiable": true, "assignment": {"x": false, "y": true}})
    );
    let contradiction = report("reduce - --solve", "p cnf 1 2\n1 0\n-1 0\n");
    assert_eq!(contradiction["satisfiable"], false);
}

#[test]
fn one_command_reads_what_another_writes() {
    let unweighted = text("convert - --to dot --unweighted", &example("example-6"));
    assert_eq!(report("check -", &unweighted)["nodes"], 9);

    let chain = text("generate chain --cycles 300 --sizes 3-6 --seed 4", "");
    assert_eq!(report("run - --summary", &chain)["outcome"], "nash");
}

#[test]
fn hunt_reports_what_it_covered() {
    let hunt = "hunt conjecture --nodes 3 --colours 2 --exhaustive --seeds 100..9999";
    let covered = report(hunt, "");
    assert_eq!(covered["start"], 100);
    // The exhaustive search has only 1,728 games, so it ends before seed 9999.
    assert_eq!(covered["end"], 1728);
    assert_eq!(covered["complete"], false);
    assert_eq!(covered["found"], Value::Null);
}

#[test]
fn hunt_saves_a_find_without_overwriting() {
    let file = "target/hunted.json";
    std::fs::create_dir_all("target").unwrap();
    if std::fs::exists(file).unwrap() {
        std::fs::remove_file(file).unwrap();
    }
    let hunt = format!("hunt mu --published --cycles 4 --out {file}");
    assert_eq!(report(&hunt, "")["saved"], file);
    assert_eq!(report(&format!("run {file}"), "")["mu_rises"], false);
    assert_contains(&coordgame(&hunt, "").stderr, "could not be saved");
}

#[test]
fn bad_input_exits_with_2_and_prints_nothing() {
    assert_refused("run missing.json", "", "missing.json: it cannot be read");
    assert_refused(
        "check -",
        "a -> b : -1",
        "standard input, line 1: the weight \"-1\" is negative",
    );
    assert_refused(
        "run - --algorithm dag",
        "a <-> b",
        "dag does not apply: node \"a\": it lies on a cycle",
    );
    assert_refused("convert - --to png", "a -> b", "possible values");
    assert_refused("equilibria - --limit 0", "a -> b", "--limit");
    assert_refused("generate chain --sizes 2", "", "sizes: 2 is not between 3");
}

#[test]
fn a_limit_that_the_user_did_not_set_exits_with_3() {
    assert_eq!(coordgame("analyse -", &example("slow-chain")).status, 3);
}

#[test]
fn convert_draws_any_frame() {
    let catch = example("catch");
    for (frame, green_nodes) in [(0, 1), (1, 1), (2, 2), (3, 3)] {
        let svg = text(&format!("convert - --to svg --frame {frame}"), &catch);
        let green_discs = svg.matches(r##"class="disc" fill="#2fb58c""##);
        assert_eq!(green_discs.count(), green_nodes, "frame {frame}");
    }
    let tikz = text("convert - --to tikz --frame 2", &catch);
    assert_contains(&tikz, "{prefix, with a promise}");

    let green = "2FB58C";
    let grey = text("convert - --to tikz --black-and-white", &catch);
    assert!(!grey.contains(green));
}

#[test]
fn slides_have_an_overlay_for_each_step_or_iteration() {
    let catch = example("catch");
    let overlays = |arguments| text(arguments, &catch).matches("\\only<").count();
    assert_eq!(overlays("convert - --to beamer"), 4);
    assert_eq!(overlays("convert - --to beamer --by-iteration"), 3);
    assert_eq!(overlays("convert - --to beamer --steps 1-2"), 2);
}

#[test]
fn convert_refuses_flags_that_do_not_fit() {
    let catch = example("catch");
    for (flags, cause) in [
        (
            "svg --frame 4",
            "the run has 3 steps, so there is no step 4",
        ),
        ("json --frame 1", "--frame: only for --to svg or tikz"),
        ("dot --amended", "only for --to svg"),
        ("beamer --steps 2", "no range like 3-8"),
    ] {
        assert_refused(&format!("convert - --to {flags}"), &catch, cause);
    }
}

#[test]
fn auto_points_to_components_which_names_each_theorem() {
    let auto = coordgame("run - --json", CYCLE_WITH_TAIL);
    assert_contains(&auto.stdout, "round-robin");
    assert_contains(&auto.stderr, "--algorithm components");

    let by_components = "run - --algorithm components";
    let run = report(by_components, CYCLE_WITH_TAIL);
    // 2n − 1 for the cycle, and one step for the tail.
    assert_eq!(run["bound"], "6");
    assert_eq!(run["outcome"], "nash");
    assert_eq!(run["components"][0]["construction"], "theorem-3");
    assert_eq!(run["components"][1]["nodes"], json!(["4"]));

    let guarantees = report("guarantees -", CYCLE_WITH_TAIL);
    assert_eq!(guarantees["has_potential"], false);
    assert_refused(by_components, &example("example-6"), "does not apply");
}
