//! The side of the page: its tabs, and the panels that they hold.

use super::panels;
use super::widgets::{Button, Icon, IconButton};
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
    let has_feedback = activity.feedback().is_some();
    let is_straight = studio.canvas().is_straight();
    html! {
        <section class="side" aria-label="Details">
            if studio.is_editable() {
                <Tabs chosen={studio.tab()} {is_straight} />
            }
            <Panels {subject} {has_feedback}>{ panels::view(studio) }</Panels>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct TabsProps {
    chosen: Option<Tab>,
    is_straight: bool,
}

#[component]
fn Tabs(props: &TabsProps) -> Html {
    let tab = |tab: Tab, icon: Icon, name: &'static str| {
        html! {
            <Button pressed={props.chosen == Some(tab)} message={ChromeMessage::Tab(tab)}>
                { icon.draw() }{ name }
            </Button>
        }
    };
    let closes_only_on_phone = !props.is_straight;
    html! {
        <div class="tabs">
            { tab(Tab::Run, Icon::RUN, "Run") }
            { tab(Tab::Game, Icon::GAME, "Game") }
            { tab(Tab::Text, Icon::TEXT, "Text") }
            { tab(Tab::Analyse, Icon::ANALYSE, "Analyse") }
            if props.is_straight {
                { tab(Tab::Figures, Icon::FIGURES, "Figures 4–8") }
            }
            if props.chosen.is_some() {
                <IconButton icon={Icon::CLOSE} label="Close the panel"
                    class={classes!(closes_only_on_phone.then_some("on-phone"))}
                    message={ChromeMessage::FoldSide} />
            }
        </div>
    }
}

/// What the panels are about. When it changes, they scroll back to the top.
#[derive(Clone, Copy, PartialEq)]
struct Subject {
    tab: Option<Tab>,
    screen: Option<usize>,
    has_selection: bool,
}

#[derive(PartialEq, Properties)]
struct PanelsProps {
    subject: Subject,
    has_feedback: bool,
    children: Html,
}

/// The scrolling box round the panels. It scrolls to the top when the subject changes, unless that
/// would hide the feedback on an answer.
#[component]
fn Panels(props: &PanelsProps) -> Html {
    let panel = use_node_ref();
    let keeps_place = props.has_feedback && !props.subject.has_selection;
    use_effect_with((props.subject, panel.clone()), move |(_, panel)| {
        if !keeps_place && let Some(panel) = panel.cast::<Element>() {
            panel.set_scroll_top(0);
        }
    });
    html! { <div class="panel" ref={panel} tabindex="0">{ props.children.clone() }</div> }
}
