//! Saying what keeps a drawing from being an open chain.

use super::{list, name};
use crate::shape::Model;
use crate::shape::near_chain::{Fault, NearChain};

pub fn sentence(model: &Model, near: &NearChain) -> String {
    let edge = |a, b| format!("the edge {} → {}", name(model, a), name(model, b));
    let fault = |&fault: &Fault| match fault {
        Fault::MissingEdge(a, b) => format!("{} is missing", edge(a, b)),
        Fault::ExtraEdge(a, b) => format!("{} is one too many", edge(a, b)),
        Fault::WrongWay(a, b) => format!("{} points the wrong way", edge(a, b)),
        Fault::StrayNode(i) => format!("node {} is on no cycle", name(model, i)),
    };
    match near {
        NearChain::But(faults) => {
            format!("Nearly an open chain: {}.", list(faults.iter().map(fault)))
        }
        NearChain::Misjoined(why) => {
            format!(
                "Not an open chain, because of {}.",
                why.error(&model.document, &model.game)
            )
        }
    }
}
