//! Sections, marked-up text and still pictures.

use super::nothing::nothing;
use super::terms::{Prose, badge, with_terms};
use crate::slides::tiles::Tile;
use crate::teaching::glossary::{Finder, Term};
use crate::teaching::markup::{self, Rich, Style};
use crate::words::proofs::Fact;
use yew::prelude::*;

/// A formula of fewer characters than this is kept on one line.
const SHORT_FORMULA: usize = 20;

#[derive(PartialEq, Properties)]
pub struct SectionProps {
    pub title: AttrValue,
    pub children: Html,
}

#[component]
pub fn Section(props: &SectionProps) -> Html {
    html! { <section><h2>{ &props.title }</h2>{ props.children.clone() }</section> }
}

#[derive(PartialEq, Properties)]
pub struct FactsProps {
    pub facts: Vec<Fact>,
}

/// A list of names and values.
#[component]
pub fn Facts(props: &FactsProps) -> Html {
    html! {
        <dl class="facts">
            for fact in &props.facts {
                <dt><Prose text={fact.name} /></dt>
                <dd>{ &fact.value }</dd>
            }
        </dl>
    }
}

#[derive(PartialEq, Properties)]
pub struct RichTextProps {
    pub text: Rich,
    /// The term that this text defines, and so does not link to.
    #[prop_or_default]
    pub defines: Option<Term>,
    /// Whether it is the label of a button, which can hold no links.
    #[prop_or_default]
    pub is_label: bool,
}

/// Text with bold terms, formulas, and links to the glossary.
#[component]
pub fn RichText(props: &RichTextProps) -> Html {
    let mut finder = Finder::without(props.defines);
    let mut words = |text: &str| {
        if props.is_label {
            html! { text }
        } else {
            with_terms(text, &mut finder)
        }
    };
    let mut pieces = vec![nothing()];
    for (style, text) in &props.text {
        pieces.push(match style {
            Style::Plain => words(text),
            Style::Term => html! { <strong>{ words(text) }</strong> },
            Style::Math => math(text),
            Style::Mark => badge(text),
        });
    }
    pieces.into_iter().collect()
}

/// Typesets a formula. Lower-case letters are variables, in italics. Digits that follow a variable
/// are its subscript. Everything else is upright.
fn math(text: &str) -> Html {
    const VARIABLE: &str = "i";
    const INDEX: &str = "sub";
    const UPRIGHT: &str = "span";

    // The runs of characters that share a style, as pairs of an HTML tag and its text.
    let mut runs: Vec<(&'static str, String)> = Vec::new();
    let mut previous_tag = UPRIGHT;
    for c in text.chars() {
        let tag = if c.is_lowercase() {
            VARIABLE
        } else if c.is_ascii_digit() && previous_tag != UPRIGHT {
            INDEX
        } else {
            UPRIGHT
        };
        match runs.last_mut() {
            Some((_, run)) if tag == previous_tag => run.push(c),
            _ => runs.push((tag, c.into())),
        }
        previous_tag = tag;
    }
    let is_short = text.chars().count() < SHORT_FORMULA;
    html! {
        <span class={classes!("math", is_short.then_some("short"))}>
            for (tag, run) in runs {
                <@{tag}>{ run }</@>
            }
        </span>
    }
}

#[derive(PartialEq, Properties)]
pub struct MarkedProps {
    pub text: AttrValue,
}

/// Renders text that is written in the lessons' markup, such as `$j + 1$` for a formula. Malformed
/// markup renders as nothing, so this is only for text that the program supplies.
#[component]
pub fn Marked(props: &MarkedProps) -> Html {
    // The callback fills in a lesson's placeholders, and this text has none.
    let text = markup::render(&props.text, |_| Ok(String::new())).unwrap_or_default();
    html! { <RichText {text} /> }
}

#[derive(PartialEq, Properties)]
pub struct PictureProps {
    /// SVG markup. It is inserted unescaped, so it must come from `crate::drawing`, which escapes
    /// all text.
    pub svg: AttrValue,
}

#[component]
pub fn Picture(props: &PictureProps) -> Html {
    html! { <div class="picture">{ Html::from_html_unchecked(props.svg.clone()) }</div> }
}

#[derive(PartialEq, Properties)]
pub struct TilesProps {
    pub tiles: Vec<Tile>,
}

/// A picture that is cut into tiles for printing, each shown at its own width.
#[component]
pub fn Tiles(props: &TilesProps) -> Html {
    html! {
        for Tile { svg, width } in props.tiles.clone() {
            <div class="tile" style={format!("width:{width:.0}px")}><Picture {svg} /></div>
        }
    }
}
