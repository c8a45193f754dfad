//! How to read the picture, and the shortcuts.

use crate::studio::shortcuts::SHEET;
use crate::web::widgets::{Marked, Section};
use yew::prelude::*;

const PICTURE: &str = "\
    A node shows the colour that it plays, and beside it the colours on offer with their bonuses. \
    The number on its rim is its *payoff*: its bonus, plus the weights of the incoming edges from \
    nodes of its colour. A *!* means that it could do better.";

const DRAWING: &str = "\
    *Drag* a node by its middle to move it, and from its rim to draw an edge; let go on empty \
    space for a new node. *Double-click* a node or an edge to edit it, or empty space to add a \
    node. *Right-click* or hold a node, an edge, a cycle or the canvas for its menu. *Click a \
    chip* to take that colour: the switch above the canvas says whether that edits the start or \
    makes a move.";

const CHAIN: &str = "\
    Each row under the chain holds the grades after one repair, with column $j$ under cycle $j$. \
    The thick line is the *guard*, the shaded part is the *prefix*, and the filled grade is *NBR*. \
    Click a grade, a case or a component of *μ* for its reason.";

#[component]
pub fn Help() -> Html {
    html! {
        <>
            <Section title="Reading the picture">
                <p><Marked text={PICTURE} /></p>
                <p class="hint">
                    { "Drag empty space to pan; scroll or pinch to zoom. Shift adds to the \
                       selection." }
                </p>
            </Section>
            <Section title="Drawing">
                <p><Marked text={DRAWING} /></p>
            </Section>
            <Section title="Reading a straight chain">
                <p><Marked text={CHAIN} /></p>
            </Section>
            <Section title="Shortcuts">
                <dl class="facts keys">
                    for shortcut in &SHEET {
                        <dt>
                            for key in shortcut.keys.split(' ') {
                                <kbd>{ key }</kbd>
                            }
                        </dt>
                        <dd>{ shortcut.does }</dd>
                    }
                </dl>
            </Section>
            <Section title="The paper">
                <p>
                    { "Krzysztof R. Apt, Sunil Simon and Dominik Wojtczak, " }
                    <a href="https://arxiv.org/abs/1910.02693" target="_blank" rel="noopener">
                        { "Coordination Games on Weighted Directed Graphs" }
                    </a>
                    { "." }
                </p>
            </Section>
        </>
    }
}
