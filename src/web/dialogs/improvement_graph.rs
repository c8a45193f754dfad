//! The improvement graph of a small game.

use crate::studio::{Scene, Studio, pictures};
use crate::web::widgets::Picture;
use crate::words;
use yew::prelude::*;

pub fn view(studio: &Studio) -> Html {
    html! { <ImprovementGraph scene={studio.scene()} /> }
}

#[derive(PartialEq, Properties)]
struct Props {
    scene: Scene,
}

#[component]
fn ImprovementGraph(Props { scene }: &Props) -> Html {
    let key = format!(
        "Each pill is a joint strategy: the colours of {}. Arrows are profitable moves of one node, and heavy ones \
         are the current run. The ringed pill is this step; filled pills are Nash equilibria.",
        words::called(&scene.model, scene.model.game.free_nodes().into_iter(), false)
    );
    match pictures::improvement_graph(scene) {
        Ok(svg) => html! { <section><p class="hint">{ key }</p><Picture {svg} /></section> },
        Err(why) => html! { <section><p>{ why.to_string() }</p></section> },
    }
}
