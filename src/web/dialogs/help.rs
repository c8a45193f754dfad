//! How to read the picture, and the shortcuts.

use crate::studio::shortcuts::SHEET;
use crate::web::widgets::{Marked, Section};
use yew::prelude::*;

const PICTURE: &str = "\
    A node shows the colour that it plays, and its *ring* the colours that it may take. Its \
    *payoff* is its bonus for its colour, plus the weights of the incoming edges from nodes of \
    that colour; those edges are drawn dark. A *!* means that it could do better. Point at a node \
    for its payoff and the letters of its ring.";

const DRAWING: &str = "\
    *Drag* a node by its middle to move it, and from its rim to draw an edge; let go on empty \
    space for a new node. *Click* a node or an edge to edit it. *Double-click* empty space to add \
    a node, or the title to rename the game. *Right-click* or hold anything for its menu. Choosing \
    a colour changes the start at step 0, and makes a move of your own at any later step.";

const CHAIN: &str = "\
    Each row under the chain holds the grades after one repair. A cycle is *+* if it is settled, \
    *−* if only its second node can do better, and *?* if another can; *U* means that its last \
    node matches its first. The thick line is the *guard*, the shaded part is the *prefix*, and \
    the filled grade is *NBR*. Click a grade or a number of *μ* for its reason.";

#[component]
pub fn Help() -> Html {
    html! {
        <>
            <Section title="Reading the picture">
                <p><Marked text={PICTURE} /></p>
                <p class="hint">
                    { "Drag empty space to pan; scroll or pinch to zoom. Shift adds to the \
                       selection, and Shift with a drag selects a box." }
                </p>
            </Section>
            <Section title="Drawing">
                <p><Marked text={DRAWING} /></p>
            </Section>
            <Section title="Reading a chain">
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
