//! Sections, marked-up text and still pictures.

use super::terms::{Prose, with_terms};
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
    let mut pieces = Vec::new();
    for (style, text) in &props.text {
        pieces.push(match style {
            Style::Plain => words(text),
            Style::Term => html! { <strong>{ words(text) }</strong> },
            Style::Math => math(text),
        });
    }
    pieces.into_iter().collect()
}

/// Small letters are variables, and so italic; digits after one are its index; the rest stays
/// upright.
fn math(text: &str) -> Html {
    const VARIABLE: &str = "i";
    const INDEX: &str = "sub";
    const UPRIGHT: &str = "span";

    // Each run of characters that are set alike, after the HTML tag that sets it.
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

/// The project's own text, with the markup of lessons.
#[component]
pub fn Marked(props: &MarkedProps) -> Html {
    // Only a lesson has facts to fill in.
    let text = markup::render(&props.text, |_| Ok(String::new())).unwrap_or_default();
    html! { <RichText {text} /> }
}

#[derive(PartialEq, Properties)]
pub struct PictureProps {
    /// Made by `drawing`, which escapes all text.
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

/// The parts of a picture for paper, each at its own width.
#[component]
pub fn Tiles(props: &TilesProps) -> Html {
    html! {
        for Tile { svg, width } in props.tiles.clone() {
            <div class="tile" style={format!("width:{width:.0}px")}><Picture {svg} /></div>
        }
    }
}
