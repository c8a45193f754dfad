//! μ in large type, with the component that rose picked out, and the case of the iteration.

use crate::paths::open_chain::{Case, Component};
use crate::studio::Shared;
use crate::studio::playback::{Focus, PlaybackMessage, Recording};
use crate::web::widgets::Button;
use crate::words::argument::component_name;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub recording: Shared<Recording>,
    /// The last row that is true already.
    pub row: usize,
    pub focus: Option<Focus>,
}

#[component]
pub fn Meter(props: &Props) -> Html {
    let Some(table) = &props.recording.run.table else { return Html::default() };
    let (row, deciding) = (&table.rows[props.row], table.deciding_component(props.row));
    let component = |component: Component| {
        let before = || table.rows[props.row - 1].measure.mu.printed(component);
        // The first component that changes decides, so those after it do not count.
        let (class, note) = match deciding {
            Some(first) if first == component && table.fails_to_rise(props.row) => {
                ("fell", format!("▼ from {}", before()))
            }
            Some(first) if first == component => ("rose", format!("▲ from {}", before())),
            Some(first) if first.number() < component.number() => ("outranked", "outranked".into()),
            Some(_) => ("held", "same".into()),
            None => ("", String::new()),
        };
        let focus = Focus::Mu(component);
        html! {
            <Button class={classes!("component", class)} pressed={(props.focus == Some(focus)).then_some(true)}
                message={PlaybackMessage::ExplainAt { frame: row.after, focus }}>
                <span>{ component_name(component) }</span>
                <strong>{ row.measure.mu.printed(component) }</strong>
                <span>{ note }</span>
            </Button>
        }
    };
    html! {
        <div class={classes!("meter", (table.m() > 99).then_some("long"))} role="group" aria-label="μ now">
            <div class="cases">
                for case in [Case::Sweep, Case::Wave, Case::Catch] {
                    <Button class={classes!((table.case(props.row) == Some(case)).then_some("taken"))}
                        pressed={(props.focus == Some(Focus::Case(case))).then_some(true)}
                        message={PlaybackMessage::Explain(Focus::Case(case))}>
                        { case.name() }
                    </Button>
                }
            </div>
            <span class="symbol"><i class="math">{ "μ" }</i>{ " =" }</span>
            { for Component::ALL.map(component) }
        </div>
    }
}
