//! Every value of μ in rising order, with those that the run has taken.

use crate::paths::open_chain::Mu;
use crate::studio::Shared;
use crate::studio::learning::LearningMessage;
use crate::studio::playback::Recording;
use crate::teaching::odometer::{Middle, Odometer};
use crate::teaching::question::Pick;
use crate::web::dispatch::use_dispatch;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub recording: Shared<Recording>,
    /// The last row that is true already.
    pub row: usize,
    /// Whether a click on a value answers a question.
    pub is_asking: bool,
}

#[component]
pub fn Values(props: &Props) -> Html {
    let dispatch = use_dispatch();
    let m = props
        .recording
        .run
        .table
        .as_ref()
        .map_or(0, |table| table.m());
    let odometer = use_memo(m, |&m| Odometer::new(m));
    let Some(table) = &props.recording.run.table else {
        return Html::default();
    };
    let place = |mu: Option<Mu>, text: String| {
        let taken = table.rows[..=props.row]
            .iter()
            .position(|row| Some(row.measure.mu) == mu);
        let class = match taken {
            Some(row) if row == props.row => "now-at",
            Some(_) => "taken",
            None if mu.is_none() => "unused",
            None => "",
        };
        let onclick = mu
            .filter(|_| props.is_asking)
            .map(|mu| dispatch.on(LearningMessage::Pick(Pick::Value(mu))));
        html! {
            <span class={classes!(class, onclick.is_some().then_some("pickable"))} {onclick}
                title={mu.map(|mu| format!("μ = {mu}"))}>
                { mu.map(|_| text) }
            </span>
        }
    };
    html! {
        <div class="odometer">
            <table aria-label="All values of μ">
                <thead><tr>
                    <td />
                    for middle in odometer.middles() {
                        <th scope="col">{ heading(middle) }</th>
                    }
                </tr></thead>
                <tbody>
                    for guard in 0..m {
                        <tr>
                            <th scope="row">{ format!("guard {guard}") }</th>
                            for middle in odometer.middles() {
                                <td>
                                    for nbr in (1..=m).rev() {
                                        { place(odometer.value(guard, middle, nbr), format!("−{nbr}")) }
                                    }
                                </td>
                            }
                        </tr>
                    }
                    <tr>
                        <th scope="row">{ "all settled" }</th>
                        <td>{ place(odometer.top(), "end".into()) }</td>
                    </tr>
                </tbody>
            </table>
            <p class="hint">{ "Each box is a value of μ, marked with its −NBR. They rise in reading order." }</p>
        </div>
    }
}

fn heading(middle: Middle) -> String {
    if let Middle::Prefix(length) = middle {
        format!("prefix {length}")
    } else {
        "promise".into()
    }
}
