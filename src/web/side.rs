//! The side of the page: its tabs, and the panels that they hold.

use super::panels;
use super::widgets::Button;
use crate::studio::Studio;
use crate::studio::chrome::{ChromeMessage, Tab};
use web_sys::Element;
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    let activity = studio.learning().activity();
    let subject = Subject {
        tab: studio.tab(),
        screen: activity.screen().map(|screen| screen.index),
        has_selection: !studio.canvas().selection().is_empty(),
    };
    html! {
        <section class="side" aria-label="Details">
            if studio.is_editable() {
                <Tabs chosen={studio.chrome().tab()} />
            }
            <Panels {subject} has_response={activity.has_response()}>{ panels::view(studio) }</Panels>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct TabsProps {
    chosen: Tab,
}

#[component]
fn Tabs(props: &TabsProps) -> Html {
    let tabs = [(Tab::Run, "Run"), (Tab::Game, "Game"), (Tab::Text, "Text"), (Tab::Analyse, "Analyse")];
    html! {
        <div class="tabs">
            for (tab, name) in tabs {
                <Button pressed={props.chosen == tab} message={ChromeMessage::Tab(tab)}>{ name }</Button>
            }
        </div>
    }
}

/// What the panels are about.
#[derive(Clone, Copy, PartialEq)]
struct Subject {
    tab: Option<Tab>,
    screen: Option<usize>,
    has_selection: bool,
}

#[derive(PartialEq, Properties)]
struct PanelsProps {
    subject: Subject,
    has_response: bool,
    children: Html,
}

/// A new subject is shown from its top, unless that would take the response to an answer out of sight.
#[component]
fn Panels(props: &PanelsProps) -> Html {
    let panel = use_node_ref();
    let keeps_place = props.has_response && !props.subject.has_selection;
    use_effect_with((props.subject, panel.clone()), move |(_, panel)| {
        if let Some(panel) = panel.cast::<Element>().filter(|_| !keeps_place) {
            panel.set_scroll_top(0);
        }
    });
    html! { <div class="panel" ref={panel} tabindex="0">{ props.children.clone() }</div> }
}
