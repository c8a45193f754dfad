//! The list of the six laws that every iteration of Algorithm 1 obeys.

use crate::teaching::laws::Law;
use crate::web::widgets::Prose;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The law that the reader need not obey. It is struck out.
    #[prop_or_default]
    pub lifted: Option<Law>,
    /// The law that has just forbidden the reader's row. It is highlighted.
    #[prop_or_default]
    pub invoked: Option<Law>,
}

#[component]
pub fn Laws(&Props { lifted, invoked }: &Props) -> Html {
    html! {
        <div class="laws">
            <h2>{ "What we know about a repair" }</h2>
            <ol>
                for law in Law::ALL {
                    <li class={classes!((invoked == Some(law)).then_some("invoked"))}>
                        if lifted == Some(law) {
                            <s>{ law.statement() }</s>{ " " }<strong>{ "Lifted." }</strong>
                        } else {
                            <Prose text={law.statement()} />
                        }
                    </li>
                }
            </ol>
            <p class="hint">
                <Prose text="Repairing a ? is a sweep, and may change anything to its right." />
            </p>
        </div>
    }
}
