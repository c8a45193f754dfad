//! Links and other text for the user to pass on.

use super::browser;
use super::widgets::{Button, Field, Labelled};
use crate::studio::Effect;
use crate::studio::navigation::{NavigationMessage, sharing};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct LinkProps {
    /// The address of a published copy of the page, if the user gave one.
    pub base: Option<String>,
    pub fragment: String,
}

/// The link, or why there is none.
#[component]
pub fn SharedLink(props: &LinkProps) -> Html {
    let page = props.base.clone().unwrap_or_else(browser::address);
    match sharing::link(&page, &props.fragment) {
        Ok(link) => html! {
            <>
                for warning in link.warnings {
                    <p class="callout">{ warning }</p>
                }
                { copyable("Link", link.address) }
            </>
        },
        Err(why) => html! { <p class="callout">{ why.to_string() }</p> },
    }
}

#[derive(PartialEq, Properties)]
pub struct BaseProps {
    pub base: Option<String>,
}

/// The field for the address that links point to.
#[component]
pub fn BaseAddress(props: &BaseProps) -> Html {
    let label = "Address of a published copy";
    let value = props.base.clone().unwrap_or_default();
    let message = |text| NavigationMessage::BaseAddress(text).into();
    let hint =
        "Set it once, and this browser remembers it. Leave it empty to link to this very page.";
    html! {
        <>
            <Labelled text={label}>
                <Field {label} {value} {message} />
            </Labelled>
            <p class="hint">{ hint }</p>
        </>
    }
}

/// Text in a read-only field, with a button that copies it.
pub fn copyable(label: &'static str, text: String) -> Html {
    let action = format!("Copy {}", label.to_ascii_lowercase());
    html! {
        <div class="row">
            <input type="text" readonly=true aria-label={label} value={text.clone()} />
            <Button message={Effect::Copy(text)}>{ action }</Button>
        </div>
    }
}
