//! Links and other text for the user to pass on.

use super::browser;
use super::widgets::{Button, Field, Labelled};
use crate::studio::Effect;
use crate::studio::navigation::{NavigationMessage, sharing};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct LinkProps {
    pub base: Option<String>,
    pub fragment: String,
}

/// The link, or why there is none.
#[component]
pub fn SharedLink(LinkProps { base, fragment }: &LinkProps) -> Html {
    match sharing::link(&base.clone().unwrap_or_else(browser::address), fragment) {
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

#[component]
pub fn BaseAddress(BaseProps { base }: &BaseProps) -> Html {
    html! {
        <>
            <Labelled text="Address of a published copy">
                <Field label="Address of a published copy" value={base.clone().unwrap_or_default()}
                    message={|text| NavigationMessage::BaseAddress(text).into()} />
            </Labelled>
            <p class="hint">
                { "Set it once, and this browser remembers it. Leave it empty to link to this very page." }
            </p>
        </>
    }
}

pub fn copyable(label: &'static str, text: String) -> Html {
    html! {
        <div class="row">
            <input type="text" readonly=true aria-label={label} value={text.clone()} />
            <Button message={Effect::Copy(text)}>{ format!("Copy {}", label.to_ascii_lowercase()) }</Button>
        </div>
    }
}
