use super::exercises::answers;
use crate::studio::learning::LearningMessage;
use crate::studio::testing::{Browser, open};
use crate::teaching::exercise::{Answer, Kind};
use crate::teaching::hand_in::{self, Problem, mark};
use crate::teaching::sheet::Sheet;

const SHEET: &str = "sheet=ngmrspfc-16-5-end";

/// Answers each exercise as `is_right` says, and then rightly.
fn result(name: &str, is_right: impl Fn(usize) -> Option<bool>) -> String {
    let browser = Browser::default();
    for index in 0..16 {
        let Some(is_right) = is_right(index) else {
            continue;
        };
        for wanted in [is_right, true] {
            let mut studio = browser.tab(&format!("screen={}&{SHEET}", index + 1));
            let answer = match index % 8 {
                3 if !wanted => LearningMessage::Answer(Answer::Colours),
                _ => {
                    answers(&mut studio)
                        .into_iter()
                        .find(|&(_, right)| right == wanted)
                        .unwrap()
                        .0
                }
            };
            studio.must(answer);
        }
    }
    let mut studio = browser.tab(&format!("screen=17&{SHEET}"));
    studio.must(LearningMessage::Sign(name.into()));
    studio.learning().homework().unwrap().result()
}

#[test]
fn first_answers_are_handed_in_and_marked_again() {
    let mixed = |index: usize| (index != 9).then_some(index >= 8);
    let ada = result("Ada  Lövelace", |_| Some(true));
    let eve = result("=1+1: \"x\"", mixed);
    let changed = ada.replacen("Ada", "Bob", 1);
    let marking = mark(&format!(
        "Dear lecturer, here: {ada}. Thanks\n\"{eve}\",\n{changed}\n{}",
        &ada[..ada.len() - 9]
    ));
    let [class] = &marking.classes[..] else {
        panic!("one sheet")
    };
    assert_eq!(class.students[0].name.as_str(), "Ada Lövelace");
    assert_eq!(class.students[0].score(), 16);
    assert_eq!(
        class.students[1].marks,
        (0..16).map(mixed).collect::<Vec<_>>()
    );
    assert!(
        class
            .csv()
            .ends_with("\"'=1+1 \"\"x\"\"\",7,0,0,0,0,0,0,0,0,1,,1,1,1,1,1,1,\n"),
        "{}",
        class.csv()
    );
    assert!(
        matches!(&marking.faults[..], [a, b] if a.starts_with("Line 3") && b.starts_with("Line 4"))
    );
    assert!(
        include_str!("../../../../tests/fixtures/results.txt")
            .lines()
            .eq([&ada, &eve]),
        "{ada}\n{eve}"
    );
}

#[test]
fn a_forged_answer_that_is_no_answer_is_wrong() {
    let sheet = Sheet::new(Kind::ALL.into(), 8, 1).unwrap();
    for forged in [
        "",
        "99",
        "-1",
        "0,99",
        "99,0",
        "9,9,9,9,9,9,9",
        "0,1,1",
        "é",
    ] {
        let marking = mark(&hand_in::encode_result(
            "Eve",
            &sheet,
            &vec![Some(forged.into()); 8],
        ));
        assert_eq!(marking.classes[0].students[0].score(), 0, "{forged}");
    }
}

#[test]
fn every_exercise_has_a_picture_or_grades_and_a_solution_on_paper() {
    for problem in (0..4)
        .flat_map(|seed| Problem::all(&Sheet::new(Kind::ALL.into(), 24, seed).unwrap()).unwrap())
    {
        assert!(problem.picture().is_some() == problem.rows().is_empty());
        assert!(problem.solution().is_some());
    }
}

#[test]
fn a_link_to_a_sheet_that_is_cut_off_is_refused() {
    assert!(open(SHEET).learning().homework().is_some());
    for length in "sheet=".len()..SHEET.len() {
        assert!(
            Browser::default()
                .tab(&SHEET[..length])
                .chrome()
                .notice()
                .is_some()
        );
    }
}
