//! The latest reply of a search.

use super::buttons::Button;
use crate::studio::Shared;
use crate::studio::searches::{Reply, Search, SearchMessage};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct SearchReplyProps {
    pub search: Option<Shared<Search>>,
    /// What the panel makes of the answer.
    pub children: Html,
}

/// The verdict of a search, or its progress. It is always in the page, so that screen readers
/// notice when it fills.
#[component]
pub fn SearchReply(props: &SearchReplyProps) -> Html {
    let reply = props.search.as_ref().map(|search| &search.reply);
    html! {
        <div class="reply">
            <p class="verdict" role="status">{ reply.map(Reply::verdict) }</p>
            if let Some(Reply::Progress { text, share }) = reply {
                <div class="row">
                    <progress aria-label="Progress" value={share.map(|share| share.to_string())} />
                    <Button message={SearchMessage::Cancel}>{ "Cancel" }</Button>
                </div>
                <p class="hint">{ text }</p>
            }
            { props.children.clone() }
        </div>
    }
}
