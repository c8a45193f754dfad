//! Marking the results that a lecturer has pasted.

use super::answers::{MarkedAnswer, mark_answer};
use super::result::{PREFIX, Submission, decode_result};
use crate::display::quote;
use crate::teaching::problem::Problem;
use crate::teaching::sheet::Sheet;

/// A spreadsheet takes a cell that begins with one of these as a formula.
const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];

/// One marked result.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Student {
    pub name: String,
    /// Per exercise, the answer if there is one.
    pub answers: Vec<Option<MarkedAnswer>>,
}

impl Student {
    /// Per exercise: whether the answer is right, if there is one.
    pub fn marks(&self) -> Vec<Option<bool>> {
        let mark = |answer: &Option<MarkedAnswer>| answer.as_ref().map(|answer| answer.is_right);
        self.answers.iter().map(mark).collect()
    }

    /// The number of right answers.
    pub fn score(&self) -> usize {
        self.answers
            .iter()
            .flatten()
            .filter(|answer| answer.is_right)
            .count()
    }
}

/// An exercise in words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Asked {
    pub wording: String,
    /// The right answer, or one of them.
    pub solution: String,
}

impl Asked {
    fn of(problem: &Problem) -> Self {
        let solution = problem.solution().map(|solution| solution.answer);
        Self {
            wording: problem.wording(),
            solution: solution.unwrap_or_default(),
        }
    }
}

/// The students who took one sheet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Class {
    pub sheet: Sheet,
    pub questions: Vec<Asked>,
    pub students: Vec<Student>,
}

impl Class {
    /// Whether more than one result has this student's name.
    pub fn is_repeated(&self, student: &Student) -> bool {
        let names = self.students.iter().map(|other| &other.name);
        names.filter(|&name| *name == student.name).count() > 1
    }

    /// The marks as a table. A right answer is 1, a wrong one 0, and none is blank.
    pub fn csv(&self) -> String {
        let mut csv = String::from("name,score");
        for number in 1..=self.sheet.count() {
            csv += &format!(",{number}");
        }
        csv += ",note\n";
        for student in &self.students {
            csv += &self.csv_line(student);
        }
        csv
    }

    fn csv_line(&self, student: &Student) -> String {
        let mut line = format!("{},{},", csv_text(&student.name), student.score());
        for mark in student.marks() {
            line += match mark {
                Some(true) => "1,",
                Some(false) => "0,",
                None => ",",
            };
        }
        if self.is_repeated(student) {
            line += "more than once";
        }
        line + "\n"
    }
}

/// The text as a quoted cell that no spreadsheet takes as a formula.
fn csv_text(text: &str) -> String {
    let escaped = text.replace('"', "\"\"");
    if text.starts_with(FORMULA_STARTS) {
        format!("\"'{escaped}\"")
    } else {
        format!("\"{escaped}\"")
    }
}

/// All that was found in the pasted text.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Marking {
    pub classes: Vec<Class>,
    /// A sentence for each result that could not be marked.
    pub faults: Vec<String>,
}

/// Finds the results in the pasted text, which may hold other words too, and marks their answers.
pub fn mark(pasted: &str) -> Marking {
    let mut marker = Marker::default();
    let mut faults = Vec::new();
    for (start, _) in pasted.match_indices(PREFIX) {
        let rest = &pasted[start + PREFIX.len()..];
        let was_marked = readings(rest).any(|word| marker.add(&word).is_some());
        if !was_marked {
            let line = pasted[..start].matches('\n').count() + 1;
            let word = rest.split_whitespace().next().unwrap_or_default();
            let result = quote(&format!("{PREFIX}{word}"));
            faults.push(format!("Line {line}: {result} is cut off or changed."));
        }
    }
    Marking {
        classes: marker.classes,
        faults,
    }
}

/// The first word of the text, then the first two joined, and so on, since mail breaks a long
/// result into lines. The checksum tells which reading is right.
fn readings(text: &str) -> impl Iterator<Item = String> {
    const MAX_PIECES: usize = 100;

    let pieces = text.split_whitespace().filter(|&piece| piece != ">");
    let mut joined = String::new();
    pieces.take(MAX_PIECES).map(move |piece| {
        joined += piece;
        joined.clone()
    })
}

/// Sorts results into classes, and generates each sheet's problems only once.
#[derive(Default)]
struct Marker {
    classes: Vec<Class>,
    /// Per class, the problems of its sheet.
    problems: Vec<Vec<Problem>>,
}

impl Marker {
    /// Marks a result, given without its prefix, and adds it to its class. `None` if it cannot be
    /// marked.
    fn add(&mut self, word: &str) -> Option<()> {
        let submission = decode_result(word)?;
        let index = self.class_index(&submission.sheet)?;
        let student = mark_submission(submission, &self.problems[index]);
        self.classes[index].students.push(student);
        Some(())
    }

    /// Finds the class that took this sheet, or starts it. `None` if the sheet cannot be generated.
    fn class_index(&mut self, sheet: &Sheet) -> Option<usize> {
        if let Some(index) = self.classes.iter().position(|class| class.sheet == *sheet) {
            return Some(index);
        }
        let problems = Problem::all(sheet).ok()?;
        self.classes.push(Class {
            sheet: sheet.clone(),
            questions: problems.iter().map(Asked::of).collect(),
            students: Vec::new(),
        });
        self.problems.push(problems);
        Some(self.classes.len() - 1)
    }
}

fn mark_submission(submission: Submission, problems: &[Problem]) -> Student {
    let answers = problems
        .iter()
        .zip(submission.answers)
        .map(|(problem, answer)| answer.map(|text| mark_answer(problem, text)))
        .collect();
    Student {
        name: submission.name,
        answers,
    }
}
