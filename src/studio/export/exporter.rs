//! Making the files of an export, or asking the worker to.

use super::files::{Download, Export, File, PictureFormat};
use crate::drawing::pen::MinFontSize;
use crate::error::{Error, Result};
use crate::paths::Plan;
use crate::paths::open_chain::Table;
use crate::slides::{Deck, Excerpt, View};
use crate::studio::message::Effect;
use crate::studio::scene::Scene;
use crate::studio::worker::{Request, ShownRun, WriteJob};
use crate::writing::{Format, Showing, grade_table};

/// The most nodes and edges that all the pictures of one download may hold together, so that the
/// page does not run out of memory.
const MAX_DRAWN_ITEMS: usize = 200_000;
/// The most words of the title that go into a file's name.
const MAX_STEM_WORDS: usize = 8;
/// The most characters of the title that go into a file's name.
const MAX_STEM_LENGTH: usize = 60;
/// Step numbers in file names are padded with zeros to at least this many digits.
const MIN_STEP_DIGITS: usize = 3;

/// A title as the stem of a file name.
fn stem(title: &str) -> String {
    let words: Vec<&str> = title
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .take(MAX_STEM_WORDS)
        .collect();
    if words.is_empty() {
        return "game".into();
    }
    let stem = words.join("-").to_ascii_lowercase();
    stem.chars().take(MAX_STEM_LENGTH).collect()
}

impl Export {
    /// The download, or the request to the worker that will write it.
    ///
    /// `game` is the text of the game file.
    pub fn effect(self, scene: &Scene, game: &str, plan: Plan) -> Result<Effect> {
        let exporter = Exporter {
            scene,
            game,
            plan,
            stem: stem(&scene.model.document.title),
        };
        let effect = match self {
            Self::Game(Format::Json) => exporter.text(".json", game.into()),
            Self::Game(format) => exporter.in_worker(format, "", None),
            Self::Picture(format) => exporter.picture(format),
            Self::Tikz { is_grey } => exporter.tikz(is_grey),
            Self::Beamer { excerpt, is_grey } => exporter.beamer(excerpt, is_grey)?,
            Self::Pictures(format, excerpt) => exporter.pictures(format, excerpt)?,
            Self::TableCsv => exporter.text("-grades.csv", grade_table::csv(exporter.table()?)?),
            Self::TableLatex => {
                exporter.text("-grades.tex", grade_table::latex(exporter.table()?)?)
            }
        };
        Ok(effect)
    }
}

/// What all exports are made from.
struct Exporter<'a> {
    scene: &'a Scene,
    /// The text of the game file.
    game: &'a str,
    plan: Plan,
    /// How each file's name begins.
    stem: String,
}

impl Exporter<'_> {
    /// Downloads the text as a file whose name is the stem followed by `ending`.
    fn text(&self, ending: &str, text: String) -> Effect {
        Effect::Download(Download::text(format!("{}{ending}", self.stem), text))
    }

    fn picture(&self, format: PictureFormat) -> Effect {
        let name = format!("{}.{}", self.stem, format.extension());
        let svg = self
            .deck()
            .svg(self.scene.frame.number(), MinFontSize::default());
        Effect::Download(Download {
            as_png: format == PictureFormat::Png,
            ..Download::text(name, svg)
        })
    }

    fn pictures(&self, format: PictureFormat, excerpt: Excerpt) -> Result<Effect> {
        let run = self.scene.frame.run();
        let frames = excerpt.frames(run)?;
        self.check_size(frames.len())?;
        // All numbers get the width of the last, so that the files sort in order.
        let last_step = run.len().to_string();
        let digits = last_step.len().max(MIN_STEP_DIGITS);
        let deck = self.deck();
        let mut files = Vec::new();
        for frame in frames {
            files.push(File {
                name: format!("step-{frame:0digits$}.{}", format.extension()),
                text: deck.svg(frame, MinFontSize::default()),
            });
        }
        Ok(Effect::Download(Download {
            files,
            zip: Some(format!("{}.zip", self.stem)),
            as_png: format == PictureFormat::Png,
        }))
    }

    fn tikz(&self, is_grey: bool) -> Effect {
        let excerpt = Excerpt {
            first: self.scene.frame.number(),
            ..Excerpt::default()
        };
        self.in_worker(Format::Tikz, "", Some(self.shown_run(excerpt, is_grey)))
    }

    fn beamer(&self, excerpt: Excerpt, is_grey: bool) -> Result<Effect> {
        let frames = excerpt.frames(self.scene.frame.run())?;
        self.check_size(frames.len())?;
        let run = self.shown_run(excerpt, is_grey);
        Ok(self.in_worker(Format::Beamer, "-slides", Some(run)))
    }

    /// Asks the worker to write the file. `suffix` goes between the stem of its name and its
    /// extension.
    fn in_worker(&self, format: Format, suffix: &str, run: Option<ShownRun>) -> Effect {
        let job = WriteJob {
            game: self.game.into(),
            format,
            run,
            file_name: format!("{}{suffix}.{}", self.stem, format.extension()),
        };
        Effect::AskWorker(Request::Write(job))
    }

    fn shown_run(&self, excerpt: Excerpt, is_grey: bool) -> ShownRun {
        let recording = self.scene.frame.recording();
        ShownRun {
            plan: self.plan,
            start: recording.run.start.clone(),
            by_hand: recording.by_hand.clone(),
            showing: Showing {
                excerpt,
                view: Some(self.view()),
                is_grey,
            },
        }
    }

    /// Pictures use the layout that is on screen. A chain that is laid out straight there has the
    /// history of its grades under it, so it has that in the pictures too.
    fn view(&self) -> View {
        let is_straight = self.scene.layout.strip.is_some();
        if is_straight {
            View::WithHistory
        } else {
            View::Drawn
        }
    }

    /// The pictures of the run, one for each frame.
    fn deck(&self) -> Deck<'_> {
        Deck::new(&self.scene.model, self.scene.frame.run(), self.view())
    }

    /// Fails if pictures of this many frames would be too large together.
    fn check_size(&self, frame_count: usize) -> Result<()> {
        let document = &self.scene.model.document;
        let items_per_picture = document.nodes.len() + document.edges.len();
        if frame_count * items_per_picture > MAX_DRAWN_ITEMS {
            return Err(Error::too_large(
                "that is too many pictures of so large a game; choose fewer steps",
            ));
        }
        Ok(())
    }

    fn table(&self) -> Result<&Table> {
        let table = self.scene.frame.run().table.as_ref();
        table
            .ok_or_else(|| Error::not_applicable("only a run of Algorithm 1 has a table of grades"))
    }
}
