//! Inputs that keep what is being typed while the page around them is redrawn.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct FieldProps {
    pub label: AttrValue,
    #[prop_or_default]
    pub value: AttrValue,
    #[prop_or_default]
    pub name: Option<AttrValue>,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    /// Hears the text on Enter or on leaving. Without it, the field is read by its form.
    #[prop_or_default]
    pub oncommit: Option<Callback<String>>,
}

#[component]
pub fn Field(props: &FieldProps) -> Html {
    let draft = use_state(|| None::<AttrValue>);
    let text = |event: &Event| event.target_unchecked_into::<HtmlInputElement>().value();
    let (typing, committed) = (draft.clone(), draft.clone());
    let oninput = move |event: InputEvent| typing.set(Some(text(&event).into()));
    let onchange = props.oncommit.clone().map(|oncommit| {
        Callback::from(move |event: Event| {
            let text = text(&event);
            committed.set(None);
            oncommit.emit(text);
        })
    });
    html! {
        <input type="text" aria-label={&props.label} name={props.name.clone()} placeholder={props.placeholder.clone()}
            value={(*draft).clone().unwrap_or_else(|| props.value.clone())} {oninput} {onchange}
            autocomplete="off" autocapitalize="off" spellcheck="false" />
    }
}

#[derive(PartialEq, Properties)]
pub struct ChoiceProps {
    pub label: AttrValue,
    /// Each with whether it can be chosen.
    pub options: Vec<(String, bool)>,
    pub chosen: usize,
    pub onchoose: Callback<usize>,
}

#[component]
pub fn Choice(props: &ChoiceProps) -> Html {
    let select = use_node_ref();
    // Once a user has touched a select, only this property moves it.
    let (element, chosen) = (select.clone(), props.chosen as i32);
    use_effect(move || {
        element
            .cast::<HtmlSelectElement>()
            .into_iter()
            .filter(|select| select.selected_index() != chosen)
            .for_each(|select| select.set_selected_index(chosen))
    });
    let onchange = props
        .onchoose
        .reform(|event: Event| event.target_unchecked_into::<HtmlSelectElement>().selected_index().max(0) as usize);
    let options = props.options.iter().map(|(text, enabled)| html! { <option disabled={!enabled}>{ text }</option> });
    html! { <select ref={select} aria-label={&props.label} {onchange}>{ for options }</select> }
}
