//! The panel that lists facts about the current step: which nodes can do better, and the values
//! that the proof keeps track of.

use crate::display;
use crate::drawing::LinkBonus;
use crate::studio::chrome::Tab;
use crate::studio::{Scene, Studio, narration};
use crate::web::widgets::{Facts, Section};
use crate::words::proofs::{self, Fact};
use crate::words::{name, names, story};
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    if studio.tab() != Some(Tab::Run) || studio.editor().model().game.n() == 0 {
        return None;
    }
    Some(html! { <AtThisStep scene={studio.scene()} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
}

#[component]
fn AtThisStep(Props { scene }: &Props) -> Html {
    let model = &*scene.model;
    // The frame is the point of the run that is on screen. It is concealed if a lesson or the
    // lecturer hides what comes next.
    let frame = &*scene.frame;
    let mut facts = Vec::new();
    if !frame.is_concealed() {
        facts.push(Fact {
            name: "Can do better",
            value: names(model, frame.unsettled().iter().copied()),
        });
    }
    if let Some(j) = frame.cycle() {
        facts.push(Fact {
            name: "Current cycle",
            value: j.to_string(),
        });
        facts.push(Fact {
            name: "Link bonuses",
            value: link_bonuses(scene),
        });
    }
    let bookkeeping = proofs::bookkeeping(model, frame.run(), frame.number(), frame.s());
    facts.extend(bookkeeping);
    if !frame.is_concealed() {
        facts.push(Fact {
            name: "The run's end",
            value: story::outcome(frame.run()),
        });
    }
    if let Some(bound) = frame.run().bound {
        facts.push(Fact {
            name: "The theorem's bound",
            value: display::steps(bound),
        });
    }
    html! {
        <Section title="At this step">
            if frame.number() > 0 {
                <p>
                    { story::step(model, frame.run(), frame.number(), frame.s()) }{ " " }
                    { narration::proof_remarks(scene).join(" ") }
                </p>
            }
            <Facts {facts} />
        </Section>
    }
}

/// The current cycle's link bonuses, in words. A link node is shared with a neighbouring cycle, and
/// the edge into it from that cycle acts as a bonus for the colour of the edge's source.
fn link_bonuses(scene: &Scene) -> String {
    let model = &*scene.model;
    let describe = |bonus: LinkBonus| {
        let link = name(model, bonus.link);
        let colour = model.document.colour_name(scene.frame.s()[bonus.from]);
        let from = name(model, bonus.from);
        format!("{link} for {colour}, from {from}")
    };
    let bonuses: Vec<String> = scene.link_bonuses().into_iter().map(describe).collect();
    bonuses.join("; ")
}
