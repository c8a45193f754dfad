//! Saying what keeps a drawing from being an open chain.

use super::names::{list, name};
use crate::shape::Model;
use crate::shape::near_chain::{Fault, NearChain};

/// What is wrong with a graph that is nearly an open chain.
pub fn sentence(model: &Model, near: &NearChain) -> String {
    match near {
        NearChain::Faults(faults) => {
            let faults = list(faults.iter().map(|&fault| clause(model, fault)));
            format!("Nearly an open chain: {faults}.")
        }
        NearChain::Misjoined(why) => {
            let cause = why.error(&model.document, &model.game);
            format!("Not an open chain, because of {cause}.")
        }
    }
}

fn clause(model: &Model, fault: Fault) -> String {
    let edge = |from, to| format!("the edge {} → {}", name(model, from), name(model, to));
    match fault {
        Fault::MissingEdge(from, to) => format!("{} is missing", edge(from, to)),
        Fault::ExtraEdge(from, to) => format!("{} is one too many", edge(from, to)),
        Fault::WrongWay(from, to) => format!("{} points the wrong way", edge(from, to)),
        Fault::StrayNode(i) => format!("node {} is on no cycle", name(model, i)),
    }
}
