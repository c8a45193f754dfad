//! What the page says back to the user: notices, and the feedback to an answer.

use super::buttons::{Button, IconButton};
use super::icons::Icon;
use super::text::RichText;
use crate::studio::chrome::{ChromeMessage, Dialog, Notice};
use crate::teaching::feedback::Feedback;
use crate::teaching::markup;
use web_sys::HtmlElement;
use yew::prelude::*;

/// Pixels that stay in sight below new feedback, for the buttons there.
const ROOM_BELOW_FEEDBACK: i32 = 60;

#[derive(PartialEq, Properties)]
pub struct NoticeProps {
    pub notice: Notice,
}

/// The lines of a notice.
#[component]
pub fn Remarks(props: &NoticeProps) -> Html {
    let notice = &props.notice;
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
pub fn NoticeBox(props: &NoticeProps) -> Html {
    let open_preview = ChromeMessage::Open(Dialog::Preview);
    // A notice with no lines removes the current one.
    let dismiss = ChromeMessage::Inform(Vec::new());
    html! {
        <div class="notice">
            <Remarks notice={props.notice.clone()} />
            if props.notice.offers_preview {
                <Button class="whole" message={open_preview}>{ "Read it another way" }</Button>
            }
            <IconButton icon={Icon::CLOSE} label="Dismiss" message={dismiss} />
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct ResponseProps {
    pub feedback: Option<Feedback>,
    /// Whether the feedback is on a move in a puzzle. A refused move is not a wrong answer, so its
    /// feedback does not begin with "Not quite."
    #[prop_or_default]
    pub is_move: bool,
}

/// The feedback to an answer, which is scrolled into sight when it is new. Its container is always
/// in the page, so that screen readers announce the feedback when it appears.
#[component]
pub fn Response(props: &ResponseProps) -> Html {
    let paragraph = use_node_ref();
    let dependencies = (props.feedback.clone(), paragraph.clone());
    use_effect_with(dependencies, |(_, paragraph)| scroll_down_to(paragraph));
    html! {
        <div role="status">
            if let Some(feedback) = &props.feedback {
                <p ref={paragraph} class={classes!("response", verdict_class(feedback))}>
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

fn verdict_class(feedback: &Feedback) -> &'static str {
    if feedback.right { "right" } else { "wrong" }
}

/// Scrolls the panel that holds the paragraph, if that is needed to see its end.
fn scroll_down_to(paragraph: &NodeRef) {
    if let Some(paragraph) = paragraph.cast::<HtmlElement>()
        && let Some(panel) = paragraph.offset_parent()
    {
        let bottom = paragraph.offset_top() + paragraph.offset_height() + ROOM_BELOW_FEEDBACK;
        let least_scroll = bottom - panel.client_height();
        panel.set_scroll_top(panel.scroll_top().max(least_scroll));
    }
}
