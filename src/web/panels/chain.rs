//! The panel that adds a cycle to an open chain, and chooses how its nodes are labelled.
//!
//! `[j,k]` is node k of cycle j. In every cycle but the last, `[j,1]` is the node shared with the
//! next cycle. In the last cycle, m, the user may choose `[m,1]`, which is called the head.

use crate::error::Error;
use crate::shape::Model;
use crate::studio::chrome::Tab;
use crate::studio::editor::Edit;
use crate::studio::{Shared, Studio};
use crate::web::widgets::{Button, Choice, Field, Form, Labelled, Section, Texts, nothing};
use crate::words;
use yew::prelude::*;

/// At most this many nodes are offered as the head.
const MAX_HEADS: usize = 60;
const SIZE_LABEL: &str = "Nodes in the new cycle";

pub fn panel(studio: &Studio) -> Option<Html> {
    if studio.tab() != Some(Tab::Game) {
        return None;
    }
    Some(html! { <ChainPanel model={studio.editor().model()} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    model: Shared<Model>,
}

#[component]
fn ChainPanel(Props { model }: &Props) -> Html {
    let Some(chain) = model.shape.chain() else {
        return nothing();
    };
    let mut heads: Vec<_> = chain.possible_heads().take(MAX_HEADS).collect();
    heads.sort_unstable();
    let head = chain.head();
    let chosen = heads.iter().position(|&i| i == head).unwrap_or(0);
    let options: Vec<String> = heads.iter().map(|&i| words::name(model, i)).collect();
    let choose_head = move |index: usize| Edit::Head(heads[index]).into();
    // The range is checked when the edit is applied. This only rejects text that is not a whole
    // number.
    let read = |texts: Texts| match texts.get(SIZE_LABEL).trim().parse() {
        Ok(size) => Ok(Edit::AddCycle(size).into()),
        Err(_) => Err(Error::new("a new cycle has 3 to 100 nodes")),
    };
    html! {
        <Section title="The chain">
            <Form class="row" submit="Add a cycle to this chain" {read}>
                <Labelled text="Nodes in it"><Field label={SIZE_LABEL} value="3" /></Labelled>
            </Form>
            <div class="row">
                <Button message={Edit::Flip}>{ "Flip the chain" }</Button>
                <Labelled text="[m,1] is">
                    <Choice label="[m,1] is" {options} {chosen} message={choose_head} />
                </Labelled>
            </div>
            <p class="hint">
                { "Either end can be cycle 1, and any node of the last cycle but its link can be \
                   [m,1]. " }
                { "The grades depend on both." }
            </p>
        </Section>
    }
}
