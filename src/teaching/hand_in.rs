//! A student's result as one word, and the marking of many. A result holds the answers, and no
//! score.
//!
//! `cg1:NAME:SHEET:ANSWERS:CHECK`, with `/` between the answers. The check finds a result that was
//! cut off or mistyped. Anyone can compute it, so it is no proof against cheating.

use super::exercise::{Answer, Exercise, Kind};
use super::facts::Facts;
use super::question::Pick;
use super::sheet::Sheet;
use crate::display::quote;
use crate::error::Result;
use crate::game::{Colour, Deviation};
use crate::paths::{self, Plan, Run};
use crate::shape::Model;

const MARK: &str = "cg1:";
const UNANSWERED: &str = "x";

/// An exercise with its game and that game's run.
pub struct Problem {
    pub exercise: Exercise,
    pub model: Model,
    run: Run,
}

impl Problem {
    pub fn all(sheet: &Sheet) -> Result<Vec<Self>> {
        let problem = |(exercise, model)| {
            Ok(Self {
                run: paths::run(&model, Plan::default())?,
                exercise,
                model,
            })
        };
        sheet.exercises()?.into_iter().map(problem).collect()
    }

    pub fn facts(&self) -> Facts<'_> {
        Facts {
            model: &self.model,
            run: &self.run,
            frame: 0,
        }
    }

    /// `None` if the text is no answer to it at all.
    fn is_right(&self, text: &str) -> Option<bool> {
        let Self {
            exercise, model, ..
        } = self;
        let subject = exercise.subject(self.facts());
        let start = model.document.start();
        if let Some(question) = exercise.question() {
            return Some(
                question
                    .mark(
                        subject,
                        *question.picks(subject).get(text.parse::<usize>().ok()?)?,
                    )
                    .ok()?
                    .right,
            );
        }
        let words: Vec<&str> = text.split(',').collect();
        let numbers = || {
            words
                .iter()
                .map(|word| word.parse().ok())
                .collect::<Option<Vec<usize>>>()
        };
        let (answer, s) = match exercise.kind {
            Kind::Mu => (
                Answer::Mu(<[&str; 4]>::try_from(&words[..]).ok()?.map(String::from)),
                start,
            ),
            Kind::Recolour => (
                Answer::Colours,
                numbers()?.into_iter().map(Colour::new).collect(),
            ),
            _ => {
                let numbers =
                    numbers().filter(|numbers| numbers[1..].is_sorted_by(|a, b| a < b))?;
                let is_known = numbers[0] < model.document.colours.len()
                    && numbers[1..].iter().all(|&i| i < model.game.n());
                (
                    Answer::Coalition(is_known.then(|| Deviation {
                        colour: Colour::new(numbers[0]),
                        members: numbers[1..].into(),
                    })?),
                    start,
                )
            }
        };
        let is_joint_strategy =
            s.len() == model.game.n() && model.game.nodes().all(|i| model.game.allows(i, s[i]));
        is_joint_strategy
            .then(|| exercise.mark(model, &s, &answer).ok())?
            .map(|feedback| feedback.right)
    }
}

/// By its place among the answers on offer.
pub fn written_pick(picks: &[Pick], pick: Pick) -> String {
    picks
        .iter()
        .position(|&other| other == pick)
        .unwrap_or(picks.len())
        .to_string()
}

/// `s` is the joint strategy on the screen. The answer has been marked, so its numbers are numbers.
pub fn written_answer(answer: &Answer, s: &[Colour]) -> String {
    let words: Vec<String> = match answer {
        Answer::Mu(texts) => {
            let number = |text: &String| {
                text.trim()
                    .replace('−', "-")
                    .parse::<i64>()
                    .map_or("?".into(), |n| n.to_string())
            };
            texts.iter().map(number).collect()
        }
        Answer::Colours => s.iter().map(|colour| colour.index().to_string()).collect(),
        Answer::Coalition(Deviation { colour, members }) => [&colour.index()]
            .into_iter()
            .chain(members)
            .map(usize::to_string)
            .collect(),
    };
    words.join(",")
}

fn check(text: &str) -> String {
    format!(
        "{:04x}",
        miniz_oxide::mz_adler32_oxide(1, text.as_bytes()) >> 16
    )
}

pub fn result(name: &str, sheet: &Sheet, answers: &[Option<String>]) -> String {
    let name = name
        .split(|c: char| c.is_whitespace() || c.is_control() || c == ':')
        .filter(|word| !word.is_empty());
    let answers: Vec<&str> = answers
        .iter()
        .map(|answer| answer.as_deref().unwrap_or(UNANSWERED))
        .collect();
    let body = format!(
        "{}:{}:{}",
        name.collect::<Vec<_>>().join("_"),
        sheet.code(),
        answers.join("/")
    );
    format!("{MARK}{body}:{}", check(&body))
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Student {
    pub name: String,
    /// Per exercise: whether the answer is right, if there is one.
    pub marks: Vec<Option<bool>>,
}

impl Student {
    pub fn score(&self) -> usize {
        self.marks
            .iter()
            .filter(|&&mark| mark == Some(true))
            .count()
    }
}

/// Those who took one sheet.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Class {
    pub sheet: Sheet,
    pub students: Vec<Student>,
}

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Marking {
    pub classes: Vec<Class>,
    /// What could not be marked, each with its line.
    pub faults: Vec<String>,
}

/// Finds the results in whatever else was pasted with them, and marks them afresh.
pub fn mark(pasted: &str) -> Marking {
    let mut marking = Marking::default();
    let mut problems = Vec::new();
    for (number, line) in (1..).zip(pasted.lines()) {
        for word in line
            .split(MARK)
            .skip(1)
            .map(|rest| rest.split_whitespace().next().unwrap_or_default())
        {
            if marking.add(word, &mut problems).is_none() {
                marking.faults.push(format!(
                    "Line {number}: {} is cut off or changed.",
                    quote(&format!("{MARK}{word}"))
                ));
            }
        }
    }
    marking
}

impl Marking {
    /// `problems` has an entry for each class.
    fn add(&mut self, word: &str, problems: &mut Vec<Vec<Problem>>) -> Option<()> {
        let [name, code, answers, rest] = word.splitn(4, ':').collect::<Vec<_>>()[..] else {
            return None;
        };
        let sheet = Sheet::from_code(code)
            .filter(|_| rest.starts_with(&check(&format!("{name}:{code}:{answers}"))))?;
        let answers = Some(answers.split('/').collect::<Vec<_>>())
            .filter(|answers| answers.len() == sheet.count())?;
        let at = self
            .classes
            .iter()
            .position(|class| class.sheet == sheet)
            .unwrap_or(self.classes.len());
        if at == self.classes.len() {
            problems.push(Problem::all(&sheet).ok()?);
            self.classes.push(Class {
                sheet,
                students: Vec::new(),
            });
        }
        let mark = |(problem, answer): (&Problem, &str)| {
            (answer != UNANSWERED).then(|| problem.is_right(answer) == Some(true))
        };
        let marks = problems[at].iter().zip(answers).map(mark).collect();
        self.classes[at].students.push(Student {
            name: name.replace('_', " "),
            marks,
        });
        Some(())
    }
}

impl Class {
    pub fn is_repeated(&self, student: &Student) -> bool {
        self.students
            .iter()
            .filter(|other| other.name == student.name)
            .count()
            > 1
    }

    /// A right answer is 1, a wrong one 0, and none is blank. No name is left for a spreadsheet to
    /// take as a formula.
    pub fn csv(&self) -> String {
        let numbers: String = (1..=self.sheet.count())
            .map(|number| format!(",{number}"))
            .collect();
        let line = |student: &Student| {
            let guard = if student.name.starts_with(['=', '+', '-', '@']) {
                "'"
            } else {
                ""
            };
            let note = if self.is_repeated(student) {
                "more than once"
            } else {
                ""
            };
            let marks: String = student
                .marks
                .iter()
                .map(|mark| mark.map_or(",", |right| if right { ",1" } else { ",0" }))
                .collect();
            format!(
                "\"{guard}{}\",{}{marks},{note}\n",
                student.name.replace('"', "\"\""),
                student.score()
            )
        };
        format!(
            "name,score{numbers},note\n{}",
            self.students.iter().map(line).collect::<String>()
        )
    }
}
