//! Requests and replies, through the JSON in which they travel.

use super::*;
use crate::paths::open_chain::Rule;
use crate::paths::{Algorithm, Plan};
use crate::studio::binary_file::{BinaryFile, Bytes};
use crate::writing::{Format, Showing};
use std::io::{Cursor, Read};

/// The cause with which the worker refuses this request. `drop` ignores reports of progress.
fn failure(request: &str) -> String {
    match serve(request, &drop) {
        Reply::Failed(cause) => cause,
        other => panic!("a failure, not {other:?}"),
    }
}

#[test]
fn an_unknown_request_is_an_error() {
    let request = Request::Zip(Vec::new()).to_json().replace("Zip", "Unzip");
    assert!(failure(&request).contains("unknown variant `Unzip`"));
    assert!(failure("[]").contains("does not know this request"));
}

#[test]
fn a_request_from_another_release_is_an_error() {
    let request = Request::Zip(Vec::new()).to_json();
    let request = request.replace(env!("CARGO_PKG_VERSION"), "0.0.0");
    assert!(failure(&request).contains("different releases"));
}

#[test]
fn a_plan_arrives_whole() {
    let plan = Plan::new(Algorithm::Random)
        .with_coalitions(true)
        .with_rule(Rule::Amended)
        .with_anyway(true)
        .with_seed(u64::MAX)
        .with_max_steps(7);
    let run = ShownRun {
        plan,
        start: Vec::new(),
        by_hand: Vec::new(),
        showing: Showing::default(),
    };
    let request = Request::Write(WriteJob {
        game: String::new(),
        format: Format::Beamer,
        run: Some(run),
        file_name: "slides.tex".into(),
    });
    assert_eq!(Request::from_json(&request.to_json()), Ok(request));
}

#[test]
fn a_zip_holds_the_bytes_that_were_sent() {
    let content: Vec<u8> = (0..=u8::MAX).collect();
    let file = BinaryFile::new("step-001.png", content.clone());
    let reply = serve(&Request::Zip(vec![file]).to_json(), &drop);
    let Ok(Reply::Zipped(Bytes(archive))) = Reply::from_json(&reply.to_json()) else {
        panic!("a zip, not {reply:?}");
    };

    let mut archive = zip::ZipArchive::new(Cursor::new(archive)).unwrap();
    let mut unpacked = Vec::new();
    archive
        .by_name("step-001.png")
        .unwrap()
        .read_to_end(&mut unpacked)
        .unwrap();
    assert_eq!(unpacked, content);
}
