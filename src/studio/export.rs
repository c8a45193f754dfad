//! Files to download. A game is written with its initial joint strategy; a picture shows the
//! current frame.

use super::errand::{Errand, Shown};
use super::message::Effect;
use super::scene::Scene;
use crate::drawing::pen::LeastType;
use crate::error::{Error, Result};
use crate::paths::Plan;
use crate::slides::{Deck, Excerpt, View};
use crate::writing::{Format, Showing, grade_table};

/// In all the pictures of one download, so that the page does not run out of memory.
const MAX_MARKS: usize = 200_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Export {
    Game(Format),
    Picture(PictureFormat),
    Tikz {
        is_grey: bool,
    },
    Beamer {
        excerpt: Excerpt,
        is_grey: bool,
    },
    /// A zip of numbered pictures.
    Pictures(PictureFormat, Excerpt),
    TableCsv,
    TableLatex,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PictureFormat {
    Svg,
    Png,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct File {
    pub name: String,
    pub text: String,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Download {
    /// With a name for a zip, they go into that; without, there is one.
    pub files: Vec<File>,
    pub zip: Option<String>,
    /// Whether they are SVG that the browser is to turn into PNG.
    pub as_png: bool,
}

impl Download {
    pub fn text(name: impl Into<String>, text: String) -> Self {
        Self {
            files: vec![File {
                name: name.into(),
                text,
            }],
            zip: None,
            as_png: false,
        }
    }
}

/// A title as the stem of a file name.
fn stem(title: &str) -> String {
    let words: Vec<&str> = title
        .split(|c: char| !c.is_alphanumeric())
        .filter(|word| !word.is_empty())
        .take(8)
        .collect();
    if words.is_empty() {
        "game".into()
    } else {
        words
            .join("-")
            .to_ascii_lowercase()
            .chars()
            .take(60)
            .collect()
    }
}

impl PictureFormat {
    fn extension(self) -> &'static str {
        if self == Self::Png { "png" } else { "svg" }
    }
}

impl Export {
    /// `game` is the game file. Pictures show a chain as the screen does: straight or as drawn.
    pub fn effect(self, scene: &Scene, game: &str, plan: Plan) -> Result<Effect> {
        let model = &*scene.model;
        let run = scene.frame.run();
        let stem = stem(&scene.model.document.title);
        let frame = scene.frame.number();
        let view = scene
            .layout
            .strip
            .map_or(View::Drawn, |_| View::WithHistory);
        let table = || {
            run.table.as_ref().ok_or(Error::new(
                "only a run of Algorithm 1 has a table of grades",
            ))
        };
        let file = |ending: &str, text| Download::text(format!("{stem}{ending}"), text);
        let write = |format: Format, ending: &str, shown: Option<(Excerpt, bool)>| {
            let shown = shown.map(|(excerpt, is_grey)| {
                Shown::new(
                    scene.frame.recording(),
                    plan,
                    Showing {
                        excerpt,
                        view: Some(view),
                        is_grey,
                    },
                )
            });
            let file_name = format!("{stem}{ending}.{}", format.extension());
            Ok(Effect::Errand(Errand::Write {
                game: game.into(),
                format: format.name().into(),
                shown,
                file_name,
            }))
        };
        let frames = |excerpt: Excerpt| match excerpt.frames(run)? {
            frames if frames.len() * (model.game.n() + model.document.edges.len()) > MAX_MARKS => {
                Err(Error::new(
                    "that is too many pictures of so large a game; choose fewer steps",
                ))
            }
            frames => Ok(frames),
        };
        Ok(Effect::Download(match self {
            Self::Game(Format::Json) => file(".json", game.into()),
            Self::Game(format) => return write(format, "", None),
            Self::Picture(format) => {
                let svg = Deck::new(model, run, view).svg(frame, LeastType::default());
                Download {
                    as_png: format == PictureFormat::Png,
                    ..file(&format!(".{}", format.extension()), svg)
                }
            }
            Self::Tikz { is_grey } => {
                return write(
                    Format::Tikz,
                    "",
                    Some((
                        Excerpt {
                            first: frame,
                            ..Excerpt::default()
                        },
                        is_grey,
                    )),
                );
            }
            Self::Beamer { excerpt, is_grey } => {
                frames(excerpt)?;
                return write(Format::Beamer, "-slides", Some((excerpt, is_grey)));
            }
            Self::Pictures(format, excerpt) => {
                let deck = Deck::new(model, run, view);
                let digits = run.len().to_string().len().max(3);
                let picture = |frame: usize| File {
                    name: format!("step-{frame:0digits$}.{}", format.extension()),
                    text: deck.svg(frame, LeastType::default()),
                };
                let files = frames(excerpt)?.into_iter().map(picture).collect();
                Download {
                    files,
                    zip: Some(format!("{stem}.zip")),
                    as_png: format == PictureFormat::Png,
                }
            }
            Self::TableCsv => file("-grades.csv", grade_table::csv(table()?)?),
            Self::TableLatex => file("-grades.tex", grade_table::latex(table()?)?),
        }))
    }
}
