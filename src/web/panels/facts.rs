//! What the proof keeps track of, at this step.

use crate::drawing::LinkBonus;
use crate::studio::chrome::Tab;
use crate::studio::{Scene, Studio};
use crate::web::widgets::{Facts, Section};
use crate::words::proofs::{self, Fact};
use crate::words::{name, names, story};
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    (studio.tab() == Some(Tab::Run) && studio.editor().model().game.n() > 0)
        .then(|| html! { <AtThisStep scene={studio.scene()} /> })
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
}

#[component]
fn AtThisStep(Props { scene }: &Props) -> Html {
    let model = &*scene.model;
    let frame = &*scene.frame;
    let mut facts = vec![Fact {
        name: "Can do better",
        value: names(model, frame.unsettled().iter().copied()),
    }];
    if let Some(j) = frame.cycle() {
        let bonus = |LinkBonus { from, link }| {
            let colour = model.document.colour_name(frame.s()[from]);
            format!(
                "{} for {colour}, from {}",
                name(model, link),
                name(model, from)
            )
        };
        let bonuses: Vec<String> = scene.link_bonuses().into_iter().map(bonus).collect();
        facts.push(Fact {
            name: "Current cycle",
            value: j.to_string(),
        });
        facts.push(Fact {
            name: "Link bonuses",
            value: bonuses.join("; "),
        });
    }
    facts.extend(proofs::bookkeeping(
        model,
        frame.run(),
        frame.number(),
        frame.s(),
    ));
    if frame.is_concealed() {
        facts.remove(0);
    } else {
        facts.push(Fact {
            name: "The run's end",
            value: story::outcome(frame.run()),
        });
    }
    html! { <Section title="At this step"><Facts {facts} /></Section> }
}
