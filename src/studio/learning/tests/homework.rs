//! A homework sheet is answered, submitted, marked and printed.

use super::answer_key::{current_exercise, possible_answers};
use crate::error::Result;
use crate::studio::Studio;
use crate::studio::learning::LearningMessage;
use crate::studio::testing::{Browser, open};
use crate::teaching::exercise::{Answer, Kind};
use crate::teaching::results::{Problem, encode_result, mark};
use crate::teaching::sheet::Sheet;
use crate::testing::example;

/// The link to a sheet of 16 exercises of all eight kinds, with the seed 5.
const SHEET: &str = "sheet=ngmrspfc-16-5-end";
const EXERCISES: usize = 16;

fn open_page(browser: &Browser, index: usize) -> Studio {
    browser.tab(&format!("screen={}&{SHEET}", index + 1))
}

fn answer_rightly(studio: &mut Studio) {
    let answers = possible_answers(studio);
    let right = answers.into_iter().find(|answer| answer.is_right);
    studio.must(right.unwrap().message);
}

fn answer_wrongly(studio: &mut Studio) {
    if current_exercise(studio).kind == Kind::Recolour {
        // The colours are wrong as long as no node has moved.
        studio.must(LearningMessage::Answer(Answer::Colours));
    } else {
        let answers = possible_answers(studio);
        let wrong = answers.into_iter().find(|answer| !answer.is_right);
        studio.must(wrong.unwrap().message);
    }
}

/// The result of a student whose first answers are right, wrong or missing as `marks` says. Each
/// answer is followed by a right one in a new tab, which must not count.
fn result_of_student(name: &str, marks: &[Option<bool>]) -> String {
    let browser = Browser::default();
    for (index, mark) in marks.iter().enumerate() {
        match mark {
            Some(true) => answer_rightly(&mut open_page(&browser, index)),
            Some(false) => answer_wrongly(&mut open_page(&browser, index)),
            None => continue,
        }
        answer_rightly(&mut open_page(&browser, index));
    }
    let result_page = EXERCISES;
    let mut studio = open_page(&browser, result_page);
    studio.must(LearningMessage::SetStudentName(name.into()));
    studio.learning().homework().unwrap().result()
}

#[test]
fn first_answers_are_submitted_and_marked_again() {
    let ada = result_of_student("Ada  Lövelace", &[Some(true); EXERCISES]);
    let mut eves_marks = [Some(true); EXERCISES];
    eves_marks[..8].fill(Some(false));
    eves_marks[9] = None;
    // A spreadsheet would take this name as a formula, and its quotes need escaping.
    let eve = result_of_student("=1+1: \"x\"", &eves_marks);
    let pinned = include_str!("../../../../tests/fixtures/results.txt");
    assert_eq!(pinned.lines().collect::<Vec<_>>(), [&ada, &eve]);

    let changed = ada.replacen("Ada", "Bob", 1);
    let lost_characters = 9;
    let cut_off = &ada[..ada.len() - lost_characters];
    let pasted = format!("Dear lecturer, here: {ada}. Thanks\n\"{eve}\",\n{changed}\n{cut_off}");
    let marking = mark(&pasted);

    assert_eq!(marking.classes.len(), 1);
    let class = &marking.classes[0];
    assert_eq!(class.students[0].name, "Ada Lövelace");
    assert_eq!(class.students[0].score(), EXERCISES);
    assert_eq!(class.students[1].marks(), eves_marks);

    let csv = class.csv();
    let eves_line = "\"'=1+1 \"\"x\"\"\",7,0,0,0,0,0,0,0,0,1,,1,1,1,1,1,1,\n";
    assert!(csv.ends_with(eves_line), "{csv}");

    assert_eq!(marking.faults.len(), 2);
    assert!(marking.faults[0].starts_with("Line 3"));
    assert!(marking.faults[1].starts_with("Line 4"));
}

#[test]
fn a_forged_answer_that_is_no_answer_is_wrong() {
    let seed = 1;
    let sheet = Sheet::new(Kind::ALL.into(), Kind::ALL.len(), seed).unwrap();
    let forgeries = [
        "",
        "99",
        "-1",
        "0,99",
        "99,0",
        "9,9,9,9,9,9,9",
        "0,1,1",
        "é",
    ];
    for forged in forgeries {
        let answers = vec![Some(forged.into()); sheet.count()];
        let marking = mark(&encode_result("Eve", &sheet, &answers));
        assert_eq!(marking.classes[0].students[0].score(), 0, "{forged}");
    }
}

#[test]
fn every_exercise_has_a_picture_or_grades_and_a_solution_on_paper() {
    for seed in 0..4 {
        let three_of_each_kind = 3 * Kind::ALL.len();
        let sheet = Sheet::new(Kind::ALL.into(), three_of_each_kind, seed).unwrap();
        for problem in Problem::all(&sheet).unwrap() {
            assert_eq!(problem.picture().is_some(), problem.rows().is_empty());
            assert!(problem.solution().is_some());
        }
    }
}

#[test]
fn a_link_to_a_sheet_that_is_cut_off_is_refused() {
    assert!(open(SHEET).learning().homework().is_some());
    for length in "sheet=".len()..SHEET.len() {
        let link = &SHEET[..length];
        let studio = Browser::default().tab(link);
        assert!(studio.chrome().notice().is_some(), "{link}");
    }
}

/// The link to a sheet on this example, or why there can be none.
fn own_sheet(name: &str, kinds: &[Kind]) -> Result<String> {
    let seed = 3;
    let random = Sheet::new(kinds.to_vec(), 2 * kinds.len(), seed)?;
    let sheet = random.on_game(&example(name))?;
    sheet.check_game()?;
    Ok(format!("sheet={}-end", sheet.code()))
}

#[test]
fn a_sheet_on_ones_own_game_is_marked_from_the_result_alone() {
    let kinds = [
        Kind::Grade,
        Kind::NextMove,
        Kind::Mu,
        Kind::Recolour,
        Kind::Case,
        Kind::Component,
    ];
    let link = own_sheet("waves", &kinds).unwrap();
    let own_game = example("waves").document;
    let browser = Browser::default();
    let page = |index: usize| browser.tab(&format!("screen={}&{link}", index + 1));
    assert_eq!(page(0).document().start(), own_game.start());

    let count = 2 * kinds.len();
    for index in 0..count {
        let mut studio = page(index);
        assert_eq!(studio.document().edges, own_game.edges);
        if index < kinds.len() {
            answer_rightly(&mut studio);
        } else {
            answer_wrongly(&mut studio);
        }
    }
    let studio = page(count);
    let homework = studio.learning().homework().unwrap();
    assert_eq!(homework.marked().unwrap().score(), kinds.len());

    let result: Vec<char> = homework.result().chars().collect();
    let mailed_lines: Vec<String> = result.chunks(72).map(String::from_iter).collect();
    let class = &mark(&mailed_lines.join("\n> ")).classes[0];
    assert_eq!(
        class.students[0].marks(),
        [[Some(true); 6], [Some(false); 6]].concat()
    );
    // Cycle j of Waves starts as − whatever j is.
    assert_eq!(class.questions[0].solution, "−");
    assert_eq!(class.students[0].answers[0].as_ref().unwrap().text, "−");
}

#[test]
fn a_game_that_has_no_such_question_is_refused_with_the_kind_and_the_cause() {
    let refusal = |name, kind| own_sheet(name, &[kind]).unwrap_err().to_string();
    assert!(refusal("example-25", Kind::Grade).contains("cycle”: it needs an open chain"));
    assert!(refusal("example-1", Kind::Coalition).contains("makes a fair question"));
    assert!(own_sheet("example-25", &[Kind::Coalition]).is_ok());
}

#[test]
fn a_tap_on_a_node_hands_nothing_in() {
    let mut studio = open("sheet=n-1-1-end");
    studio.tap(studio.pixel("1,2"));
    assert!(!studio.learning().homework().unwrap().is_answered(0));
    assert!(studio.learning().activity().feedback().is_none());
}

#[test]
fn a_forgotten_minus_sign_hands_nothing_in() {
    let mut studio = open("sheet=m-1-1-end");
    let typed = ["1", "1", "0", "4"].map(String::from);
    let refusal = studio.refusal(LearningMessage::Answer(Answer::Mu(typed)));
    assert!(refusal.contains("did you mean −4?"), "{refusal}");
    assert!(!studio.learning().homework().unwrap().is_answered(0));
}
