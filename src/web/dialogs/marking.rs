//! Marking the results that students have handed in.

use crate::studio::Effect;
use crate::studio::export::Download;
use crate::teaching::hand_in::{self, Class};
use crate::web::widgets::{Button, Section};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

#[component]
pub fn Marking() -> Html {
    let pasted = use_state(String::new);
    let marking = use_memo((*pasted).clone(), |pasted| hand_in::mark(pasted));
    let typed = pasted.setter();
    let oninput = move |event: InputEvent| {
        typed.set(event.target_unchecked_into::<HtmlTextAreaElement>().value())
    };
    html! {
        <>
            <section>
                <textarea class="pasted" aria-label="Results" spellcheck="false" value={(*pasted).clone()} {oninput}
                    placeholder="Paste the results here, with any text round them." />
                <p class="hint">
                    { "Each answer is marked again here. There is no server, so a result is no proof against cheating." }
                </p>
                <div role="status">
                    for fault in &marking.faults {
                        <p class="callout">{ fault }</p>
                    }
                    if *marking == hand_in::Marking::default() && !pasted.trim().is_empty() {
                        <p class="callout">{ "There is no result in that text. Each begins with cg1:" }</p>
                    }
                </div>
            </section>
            { for marking.classes.iter().map(table) }
        </>
    }
}

fn table(class: &Class) -> Html {
    let code = class.sheet.code();
    let count = class.sheet.count();
    let right = |index: usize| {
        class
            .students
            .iter()
            .filter(|student| student.marks[index] == Some(true))
            .count()
    };
    html! {
        <Section title={format!("Sheet {code}")}>
            <div class="marked" tabindex="0">
                <table class="plain">
                    <thead><tr>
                        <th scope="col">{ "name" }</th>
                        <th scope="col">{ format!("of {count}") }</th>
                        for number in 1..=count {
                            <th scope="col">{ number }</th>
                        }
                    </tr></thead>
                    <tbody>
                        for student in &class.students {
                            <tr>
                                <th scope="row">
                                    { &student.name }{ class.is_repeated(student).then_some(" (more than once)") }
                                </th>
                                <td><strong>{ student.score() }</strong></td>
                                for mark in &student.marks {
                                    <td>{ mark.map_or("–", |right| if right { "✓" } else { "✗" }) }</td>
                                }
                            </tr>
                        }
                    </tbody>
                    <tfoot><tr class="hint">
                        <th scope="row" colspan="2">{ "right answers" }</th>
                        for index in 0..count {
                            <td>{ right(index) }</td>
                        }
                    </tr></tfoot>
                </table>
            </div>
            <div class="row">
                <Button message={Effect::Download(Download::text(format!("marks-{code}.csv"), class.csv()))}>
                    { "Download as CSV" }
                </Button>
            </div>
        </Section>
    }
}
