//! The latest reply of a search.

use super::buttons::Button;
use crate::studio::Shared;
use crate::studio::searches::{Reply, Search, SearchMessage};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct SearchReplyProps {
    pub search: Option<Shared<Search>>,
    /// The panel's own view of the result, shown below the verdict.
    pub children: Html,
}

/// The verdict of a search, or its progress. The element is in the page even before a search, so
/// that screen readers announce the verdict when it appears.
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
