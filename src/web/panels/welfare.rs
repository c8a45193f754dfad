//! The panel for social welfare: the optimum, the best and the worst Nash equilibrium, and the
//! prices of stability and of anarchy.

use crate::studio::Studio;
use crate::studio::chrome::Tab;
use crate::studio::playback::PlaybackMessage;
use crate::studio::searches::{Listed, Question, Reply, SearchMessage};
use crate::web::widgets::{Button, SearchReply, Section};
use yew::prelude::*;

pub fn panel(studio: &Studio) -> Option<Html> {
    if studio.tab() != Some(Tab::Answers) {
        return None;
    }
    let search = studio
        .searches()
        .latest(|question| question == Question::Welfare);
    let shown = studio.playback().frame().s();
    let witnesses = match search.as_ref().map(|search| &search.reply) {
        Some(Reply::Equilibria { listed, .. }) => &listed[..],
        _ => &[],
    };
    Some(html! {
        <Section title="Welfare">
            <p class="hint">
                { "The sum of all payoffs. The price of anarchy is the most that any colouring \
                   gives, divided by what " }
                { "the worst Nash equilibrium gives; for the price of stability, the best one." }
            </p>
            <div class="row">
                <Button message={SearchMessage::Ask(Question::Welfare)}>
                    { "Best, worst and optimum" }
                </Button>
            </div>
            <SearchReply search={search.clone()}>
                for Listed { s, remark } in witnesses {
                    <Button class="witness" pressed={s == shown}
                        message={PlaybackMessage::Visit(vec![s.clone()])}>
                        { format!("Show the {remark}") }
                    </Button>
                }
            </SearchReply>
        </Section>
    })
}
