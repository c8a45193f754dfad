//! The six facts about a repair.

use crate::teaching::laws::Law;
use crate::web::widgets::Prose;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// The one that the adversary need not obey.
    #[prop_or_default]
    pub lifted: Option<Law>,
    /// The one that has just forbidden something.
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
