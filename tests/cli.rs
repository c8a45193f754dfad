//! The `coordgame` command, run as a script would run it.
#![cfg(not(target_arch = "wasm32"))]

use serde_json::{Value, json};
use std::io::Write;
use std::process::{Command, Stdio};

/// The exit status, standard output and standard error.
fn coordgame(arguments: &str, input: &str) -> (i32, String, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_coordgame"));
    let mut child = command
        .args(arguments.split(' '))
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    // A command that refuses its arguments reads nothing.
    _ = child.stdin.take().unwrap().write_all(input.as_bytes());
    let output = child.wait_with_output().unwrap();
    (
        output.status.code().unwrap(),
        String::from_utf8(output.stdout).unwrap(),
        String::from_utf8(output.stderr).unwrap(),
    )
}

fn text(arguments: &str, input: &str) -> String {
    let (status, out, errors) = coordgame(arguments, input);
    assert_eq!(status, 0, "{arguments}: {errors}");
    out
}

fn data(arguments: &str, input: &str) -> Value {
    serde_json::from_str(&text(&format!("{arguments} --json"), input)).unwrap()
}

fn example(name: &str) -> String {
    text(&format!("example {name}"), "")
}

#[test]
fn run_prints_steps_and_iterations() {
    let run = data("run www/games/figure-3.json", "");
    assert_eq!(
        [
            &run["algorithm"],
            &run["outcome"],
            &run["length"],
            &run["final"]["4,3"]
        ],
        [
            &json!("open-chain"),
            &json!("nash"),
            &json!(5),
            &json!("red")
        ]
    );
    assert_eq!(run["steps"][0], json!({"moves": {"1,2": "red"}}));
    let first = &run["iterations"][0];
    assert_eq!(
        json!([first["after"], first["grades"], first["mu"]]),
        json!([0, ["-", "U+", "?", "+", "U+"], [0, 1, 0, -1]])
    );
    let summary = data("run - --summary", &example("figure-3"));
    assert!(summary.get("steps").is_none());
    assert!(summary.get("iterations").is_none());
    assert!(summary["final"] == run["final"]);
    assert!(
        text("run -", &example("figure-3")).contains("grades U+ U+ ? + U+   μ = (2, 0, 3, −3)")
    );
}

#[test]
fn run_takes_its_flags() {
    assert_eq!(
        data("run - --amended", &example("mu-dip"))["iterations"][1]["mu"],
        json!([0, 1, 0, -2])
    );
    assert!(
        coordgame("run -", &example("mu-dip"))
            .2
            .contains("--amended")
    );
    assert_eq!(
        data("run - --strong", &example("example-25"))["steps"],
        json!([{"moves": {"3": "a", "4": "a"}}])
    );
    assert_eq!(data("run -", &example("example-1"))["outcome"], "loop");
    assert_eq!(
        data("run - --max-steps 2", &example("slow-chain"))["outcome"],
        "limit"
    );
    let cycle = data("run -", &example("example-8"));
    assert_eq!(
        [&cycle["algorithm"], &cycle["construction"]],
        ["cycle", "theorem-9"]
    );
    assert!(
        text("run - --table csv", &example("figure-3"))
            .contains("\n0,0,minus,U plus,?,plus,U plus,1,0,2,0,1,0,-1\n")
    );
}

#[test]
fn each_iteration_has_its_case() {
    let cases = |arguments, name| {
        let run = data(arguments, &example(name));
        run["iterations"]
            .as_array()
            .unwrap()
            .iter()
            .map(|entry| entry["case"].clone())
            .collect::<Value>()
    };
    assert_eq!(cases("run -", "catch"), json!([null, "catch", "wave"]));
    assert_eq!(cases("run -", "mu-dip"), json!([null, null, "sweep"]));
    assert_eq!(
        cases("run - --amended", "mu-dip"),
        json!([null, "sweep", "wave"])
    );
    assert_eq!(
        cases(
            "run - --algorithm open-chain --anyway",
            "bonus-breaks-the-wall"
        ),
        json!([null, null, null])
    );
    assert!(
        text("run -", &example("catch"))
            .contains("A catch. While cycle 2 was repaired, the link [1,1] took green")
    );
}

#[test]
fn a_chain_with_bonuses_or_weights_runs_only_when_asked_to_anyway() {
    let game = example("repair-never-ends");
    let run = data("run - --algorithm open-chain --anyway", &game);
    assert_eq!(
        json!([run["algorithm"], run["outcome"], run["bound"]]),
        json!(["open-chain", "loop", null])
    );
    let (_, told, notes) = coordgame("run - --anyway", &game);
    assert!(told.contains("The repair of cycle 2 never ends"));
    assert!(notes.contains("node \"1,1\": it has a bonus"));
    assert_eq!(coordgame("run - --algorithm open-chain", &game).0, 2);
    assert_eq!(data("run -", &game)["algorithm"], "round-robin");
    assert_eq!(
        data("run - --anyway", &example("figure-3")),
        data("run -", &example("figure-3"))
    );
    for (arguments, name) in [
        ("run - --anyway", "example-6"),
        ("run - --algorithm random --anyway", "catch"),
    ] {
        assert_eq!(coordgame(arguments, &example(name)).0, 2);
    }
}

#[test]
fn waves_take_m_squared_moves() {
    for m in [2, 3, 12, 41] {
        let run = data("run -", &text(&format!("generate waves --cycles {m}"), ""));
        assert_eq!(
            run["iterations"].as_array().unwrap().len() - 1,
            m * (m + 1) / 2
        );
        assert_eq!(&run["length"], &json!(m * m));
    }
    let as_text = |game: &str| text("convert - --to text", game);
    assert_eq!(
        as_text(&text("generate waves --cycles 4", "")),
        as_text(&example("waves"))
    );
    assert!(
        coordgame("generate waves --cycles 1", "")
            .2
            .contains("cycles: 1 is not between 2")
    );
}

#[test]
fn check_and_equilibria_answer() {
    let check = data("check -", "1: a* b+1\n2: a\n2 -> 1 : 1/3");
    assert_eq!(
        json!([
            check["nodes"],
            check["edges"],
            check["payoffs"],
            check["nash"],
            check["strong"]
        ]),
        json!([2, 1, {"1": "1/3", "2": "0"}, false, false])
    );
    let within = |k| {
        data(&format!("check - -k {k}"), &example("example-25"))["within"]["equilibrium"].clone()
    };
    assert_eq!([within(1), within(2)], [true, false]);
    let none = data("equilibria -", &example("example-1"));
    assert_eq!(
        json!([none["equilibria"], none["complete"]]),
        json!([[], true])
    );
    let some = data("equilibria - --strong --limit 5", &example("example-27"));
    assert_eq!(some["equilibria"].as_array().unwrap().len(), 5);
    assert_eq!(&some["complete"], &json!(false));
}

#[test]
fn the_other_questions_are_answered() {
    let analysis = data("analyse -", &example("example-2"));
    assert_eq!(
        [
            &analysis["fip"]["holds"],
            &analysis["weakly_acyclic"]["holds"]
        ],
        [false, true]
    );
    assert_eq!(
        data("coalition - --colour a", &example("example-25"))["coalitions"][0]["members"],
        json!(["3", "4"])
    );
    assert!(
        text("guarantees -", &example("example-4"))
            .contains("Theorem 3: a Nash equilibrium within 2n − 1 = 11 steps")
    );
    assert_eq!(
        data("reduce (x|y)&(!x) --solve", ""),
        json!({"satisfiable": true, "assignment": {"x": false, "y": true}})
    );
    assert_eq!(
        data("reduce - --solve", "p cnf 1 2\n1 0\n-1 0\n")["satisfiable"],
        false
    );
    assert_eq!(
        data(
            "check -",
            &text("convert - --to dot --unweighted", &example("example-6"))
        )["nodes"],
        9
    );
    assert_eq!(
        data(
            "run - --summary",
            &text("generate chain --cycles 300 --sizes 3-6 --seed 4", "")
        )["outcome"],
        "nash"
    );
}

#[test]
fn hunt_reports_what_it_covered_and_saves_a_find_without_overwriting() {
    let covered = data(
        "hunt conjecture --nodes 3 --colours 2 --exhaustive --seeds 100..9999",
        "",
    );
    assert_eq!(
        json!([
            covered["start"],
            covered["end"],
            covered["complete"],
            covered["found"]
        ]),
        json!([100, 1728, false, null])
    );
    let file = "target/hunted.json";
    _ = std::fs::remove_file(file);
    std::fs::create_dir_all("target").unwrap();
    let hunt = format!("hunt mu --published --cycles 4 --out {file}");
    assert_eq!(data(&hunt, "")["saved"], file);
    assert_eq!(data(&format!("run {file}"), "")["mu_rises"], false);
    assert!(coordgame(&hunt, "").2.contains("could not be saved"));
}

#[test]
fn bad_input_exits_with_2_and_prints_nothing() {
    for (arguments, input, cause) in [
        ("run missing.json", "", "missing.json: it cannot be read"),
        (
            "check -",
            "a -> b : -1",
            "standard input, line 1: the weight \"-1\" is negative",
        ),
        (
            "run - --algorithm dag",
            "a <-> b",
            "dag does not apply: node \"a\": it lies on a cycle",
        ),
        ("convert - --to png", "a -> b", "possible values"),
        ("equilibria - --limit 0", "a -> b", "--limit"),
        ("generate chain --sizes 2", "", "sizes: 2 is not between 3"),
    ] {
        let (status, out, errors) = coordgame(arguments, input);
        assert!(status == 2, "{arguments}: {status} {errors}");
        assert!(out.is_empty(), "{arguments}: {status} {errors}");
        assert!(errors.contains(cause), "{arguments}: {status} {errors}");
    }
}

#[test]
fn a_limit_that_the_user_did_not_set_exits_with_3() {
    assert_eq!(coordgame("analyse -", &example("slow-chain")).0, 3);
}

#[test]
fn convert_writes_any_frame_and_the_slides() {
    let catch = example("catch");
    let greens = |frame: usize| {
        let svg = text(&format!("convert - --to svg --frame {frame}"), &catch);
        svg.matches(r##"class="disc" fill="#2fb58c""##).count()
    };
    assert_eq!([0, 1, 2, 3].map(greens), [1, 1, 2, 3]);
    assert!(text("convert - --to tikz --frame 2", &catch).contains("{prefix 2, with a promise}"));
    assert!(!text("convert - --to tikz --black-and-white", &catch).contains("2FB58C"));
    let overlays = |flags: &str| {
        text(&format!("convert - --to beamer{flags}"), &catch)
            .matches("\\only<")
            .count()
    };
    assert_eq!(
        ["", " --by-iteration", " --steps 1-2"].map(overlays),
        [4, 3, 2]
    );
    for (flags, cause) in [
        (
            "svg --frame 4",
            "the run has 3 steps, so there is no step 4",
        ),
        ("json --frame 1", "--frame: only for --to svg or tikz"),
        ("dot --amended", "only for --to svg"),
        ("beamer --steps 2", "no range like 3-8"),
    ] {
        let (status, out, errors) = coordgame(&format!("convert - --to {flags}"), &catch);
        assert!(status == 2, "{errors}");
        assert!(out.is_empty(), "{errors}");
        assert!(errors.contains(cause), "{errors}");
    }
}

const CYCLE_WITH_TAIL: &str = "1: a* b\n2: b* c\n3: c* a\n4: a b*\n1 -> 2 -> 3 -> 1\n1 -> 4";

#[test]
fn auto_points_to_components_which_names_each_theorem() {
    let (_, out, errors) = coordgame("run - --json", CYCLE_WITH_TAIL);
    assert!(out.contains("round-robin"), "{errors}");
    assert!(errors.contains("--algorithm components"), "{errors}");
    let run = data("run - --algorithm components", CYCLE_WITH_TAIL);
    // 2n − 1 for the cycle, and one step for the tail.
    assert_eq!(&run["bound"], &json!("6"));
    assert_eq!(&run["outcome"], &json!("nash"));
    assert_eq!(run["components"][0]["construction"], "theorem-3");
    assert_eq!(run["components"][1]["nodes"], json!(["4"]));
    assert_eq!(
        data("guarantees -", CYCLE_WITH_TAIL)["has_potential"],
        false
    );
    assert_eq!(
        coordgame("run - --algorithm components", &example("example-6")).0,
        2
    );
}

#[test]
fn equilibria_are_counted_and_priced() {
    let figure_11 = example("example-27");
    assert_eq!(
        data("equilibria - --count --strong", &figure_11),
        json!({"count": "99"})
    );
    let listed = data("equilibria -", &figure_11)["equilibria"]
        .as_array()
        .unwrap()
        .len();
    assert_eq!(
        data("equilibria - --count", &figure_11)["count"],
        listed.to_string()
    );
    // Both on a gives 1 + 1; both on b gives 1 + 1 and a bonus, and neither leaves the other.
    let pair = r#"{"nodes": [{"id": "1", "colours": ["a", "b"], "bonuses": {"b": 1}}, {"id": "2", "colours": ["a", "b"]}],
        "edges": [{"source": "1", "target": "2"}, {"source": "2", "target": "1"}]}"#;
    let prices = data("welfare -", pair);
    assert_eq!(
        prices["worst"],
        json!({"welfare": "2", "strategy": {"1": "a", "2": "a"}})
    );
    assert_eq!(&prices["price_of_anarchy"], &json!("3/2"));
    assert_eq!(&prices["price_of_stability"], &json!("1"));
    let none = data("welfare -", &example("example-6"));
    assert!(none["best"].is_null());
    assert!(none["price_of_anarchy"].is_null());
    assert!(none["optimum"].is_object());
}
