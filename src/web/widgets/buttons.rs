//! Buttons. Each is given the message that it sends.

use super::icons::Icon;
use crate::studio::Message;
use crate::web::dispatch::use_dispatch;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct ButtonProps {
    pub message: Message,
    pub children: Html,
    /// The tooltip and the name for screen readers, if the content does not say enough.
    #[prop_or_default]
    pub label: Option<AttrValue>,
    #[prop_or_default]
    pub class: Classes,
    /// For a button that toggles, whether it is on.
    #[prop_or_default]
    pub pressed: Option<bool>,
    /// Whether the button is disabled. It stays focusable, so that the keyboard focus is not lost.
    #[prop_or_default]
    pub off: bool,
}

#[component]
pub fn Button(props: &ButtonProps) -> Html {
    let send = use_dispatch().on(props.message.clone());
    let onclick = if props.off { None } else { Some(send) };
    let pressed = props
        .pressed
        .map(|pressed| if pressed { "true" } else { "false" });
    let disabled = props.off.then_some("true");
    html! {
        <button type="button" class={props.class.clone()} aria-label={props.label.clone()}
            title={props.label.clone()} aria-pressed={pressed} aria-disabled={disabled} {onclick}>
            { props.children.clone() }
        </button>
    }
}

#[derive(PartialEq, Properties)]
pub struct IconButtonProps {
    pub icon: Icon,
    pub label: AttrValue,
    pub message: Message,
    #[prop_or_default]
    pub class: Classes,
    #[prop_or_default]
    pub pressed: Option<bool>,
    #[prop_or_default]
    pub off: bool,
}

/// A button that shows only an icon. Its label is the tooltip.
#[component]
pub fn IconButton(props: &IconButtonProps) -> Html {
    html! {
        <Button class={classes!("icon", props.class.clone())} label={props.label.clone()}
            message={props.message.clone()} pressed={props.pressed} off={props.off}>
            { props.icon.draw() }
        </Button>
    }
}

#[derive(PartialEq, Properties)]
pub struct CardProps {
    pub title: AttrValue,
    pub description: AttrValue,
    /// The markup of an `svg` element. It is inserted unescaped, so it must come from
    /// `crate::drawing`, which escapes all text.
    #[prop_or_default]
    pub thumbnail: Option<AttrValue>,
    pub message: Message,
}

/// A large button with a line of description.
#[component]
pub fn Card(props: &CardProps) -> Html {
    html! {
        <Button class="card" message={props.message.clone()}>
            { props.thumbnail.clone().map(Html::from_html_unchecked) }
            <strong>{ &props.title }</strong>
            <span>{ &props.description }</span>
        </Button>
    }
}
