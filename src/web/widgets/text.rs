//! Sections, marked-up text, and what the page says back to the user.

use super::buttons::{Button, IconButton};
use super::icons::Icon;
use super::terms::{Prose, with_terms};
use crate::slides::tiles::Tile;
use crate::studio::chrome::{ChromeMessage, Dialog, Notice};
use crate::teaching::feedback::Feedback;
use crate::teaching::glossary::{Finder, Term};
use crate::teaching::markup::{self, Rich, Style};
use crate::words::proofs::Fact;
use web_sys::HtmlElement;
use yew::prelude::*;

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
    /// A button can hold no links.
    #[prop_or_default]
    pub is_label: bool,
}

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
    let piece = |(style, piece): &(Style, String)| match style {
        Style::Plain => words(piece),
        Style::Term => html! { <strong>{ words(piece) }</strong> },
        Style::Math => math(piece),
    };
    props.text.iter().map(piece).collect()
}

/// Small letters are variables, and so italic; digits after one are its index; the rest stays
/// upright.
fn math(text: &str) -> Html {
    let mut runs: Vec<(&'static str, String)> = Vec::new();
    for c in text.chars() {
        let previous = runs.last().map_or("span", |&(tag, _)| tag);
        let tag = match c {
            _ if c.is_lowercase() => "i",
            '0'..='9' if previous != "span" => "sub",
            _ => "span",
        };
        match runs.last_mut() {
            Some((_, run)) if tag == previous => run.push(c),
            _ => runs.push((tag, c.into())),
        }
    }
    html! {
        <span class={classes!("math", (text.chars().count() < 20).then_some("short"))}>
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
    html! { <RichText text={markup::render(&props.text, |_| Ok(String::new())).unwrap_or_default()} /> }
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

#[derive(PartialEq, Properties)]
pub struct NoticeProps {
    pub notice: Notice,
}

#[component]
pub fn Remarks(NoticeProps { notice }: &NoticeProps) -> Html {
    let role = if notice.is_error { "alert" } else { "status" };
    html! {
        <div class={classes!("remarks", notice.is_error.then_some("error"))} {role}>
            for line in &notice.lines {
                <p>{ line }</p>
            }
        </div>
    }
}

/// Remarks that can be dismissed.
#[component]
pub fn NoticeBox(NoticeProps { notice }: &NoticeProps) -> Html {
    html! {
        <div class="notice">
            <Remarks notice={notice.clone()} />
            if notice.offers_preview {
                <Button class="whole" message={ChromeMessage::Open(Dialog::Preview)}>{ "Read it another way" }</Button>
            }
            <IconButton icon={Icon::CLOSE} label="Dismiss" message={ChromeMessage::Inform(Vec::new())} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct ResponseProps {
    pub feedback: Option<Feedback>,
    /// On a board, a move that is refused is no mistake.
    #[prop_or_default]
    pub is_move: bool,
}

/// Always in the page, so that screen readers notice when it fills. New feedback is scrolled into
/// sight.
#[component]
pub fn Response(props: &ResponseProps) -> Html {
    /// Pixels for the buttons below it.
    const ROOM: i32 = 60;
    let paragraph = use_node_ref();
    use_effect_with(
        (props.feedback.clone(), paragraph.clone()),
        |(_, paragraph)| {
            if let Some(response) = paragraph.cast::<HtmlElement>()
                && let Some(panel) = response.offset_parent()
            {
                let bottom = response.offset_top() + response.offset_height() + ROOM;
                panel.set_scroll_top(panel.scroll_top().max(bottom - panel.client_height()));
            }
        },
    );
    html! {
        <div role="status">
            if let Some(feedback) = &props.feedback {
                <p ref={paragraph} class={classes!("response", if feedback.right { "right" } else { "wrong" })}>
                    if !feedback.right && !props.is_move {
                        <strong>{ "Not quite. " }</strong>
                    } else if markup::is_blank(&feedback.text) {
                        { "Right." }
                    }
                    <RichText text={feedback.text.clone()} />
                </p>
            }
        </div>
    }
}
