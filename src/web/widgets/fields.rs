//! Inputs and forms. They keep what is being typed while the page around them is redrawn.

use crate::display::quote;
use crate::error::{Error, Result};
use crate::studio::Message;
use crate::web::dispatch::use_dispatch;
use web_sys::{FormData, HtmlFormElement, HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

/// Reads what was typed into the field that `place` names.
pub fn whole_number<T: std::str::FromStr>(place: &str, text: &str) -> Result<T> {
    text.trim()
        .parse()
        .map_err(|_| Error::at(place, format!("{} is not a whole number", quote(text))))
}

#[derive(PartialEq, Properties)]
pub struct FieldProps {
    pub label: AttrValue,
    #[prop_or_default]
    pub value: AttrValue,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    /// Makes a message of the text, on Enter or on leaving, but not on Escape. Without it, a form
    /// reads the field by its label.
    #[prop_or_default]
    pub message: Option<Callback<String, Message>>,
}

#[component]
pub fn Field(props: &FieldProps) -> Html {
    let dispatch = use_dispatch();
    let draft = use_state(|| None::<AttrValue>);
    let text = |event: &Event| event.target_unchecked_into::<HtmlInputElement>().value();
    let typing = draft.setter();
    let committed = draft.setter();
    let oninput = move |event: InputEvent| typing.set(Some(text(&event).into()));
    let onchange = props.message.clone().map(|message| {
        dispatch.with(move |event: Event| {
            committed.set(None);
            message.emit(text(&event))
        })
    });
    let saved = props.value.clone();
    let dropped = draft.setter();
    let commits = props.message.is_some();
    let onkeydown = move |event: KeyboardEvent| {
        if commits && event.key() == "Escape" {
            event
                .target_unchecked_into::<HtmlInputElement>()
                .set_value(&saved);
            dropped.set(None);
        }
    };
    html! {
        <input type="text" aria-label={&props.label} name={props.message.is_none().then(|| props.label.clone())}
            value={(*draft).clone().unwrap_or_else(|| props.value.clone())} {oninput} {onchange} {onkeydown}
            placeholder={props.placeholder.clone()} autocomplete="off" autocapitalize="off" spellcheck="false" />
    }
}

#[derive(PartialEq, Properties)]
pub struct ChoiceProps {
    pub label: AttrValue,
    pub options: Vec<String>,
    pub chosen: usize,
    /// Makes a message of the option's index.
    pub message: Callback<usize, Message>,
}

#[component]
pub fn Choice(props: &ChoiceProps) -> Html {
    let select = use_node_ref();
    // Once a user has touched a select, only this property moves it.
    let element = select.clone();
    let chosen = props.chosen as i32;
    use_effect(move || {
        if let Some(select) = element
            .cast::<HtmlSelectElement>()
            .filter(|select| select.selected_index() != chosen)
        {
            select.set_selected_index(chosen);
        }
    });
    let message = props.message.clone();
    let onchange = use_dispatch().with(move |event: Event| {
        message.emit(
            event
                .target_unchecked_into::<HtmlSelectElement>()
                .selected_index()
                .max(0) as usize,
        )
    });
    html! {
        <select ref={select} aria-label={&props.label} {onchange}>
            for option in &props.options {
                <option>{ option }</option>
            }
        </select>
    }
}

#[derive(Clone, PartialEq, Properties)]
pub struct TickProps {
    pub label: AttrValue,
    pub checked: bool,
    pub message: Message,
    #[prop_or_default]
    pub radio: bool,
}

/// A bare checkbox or radio button.
#[component]
pub fn Tick(props: &TickProps) -> Html {
    let kind = if props.radio { "radio" } else { "checkbox" };
    let onclick = use_dispatch().on(props.message.clone());
    html! { <input type={kind} aria-label={&props.label} checked={props.checked} {onclick} /> }
}

/// A checkbox with its label beside it.
#[component]
pub fn Check(props: &TickProps) -> Html {
    html! { <label class="check"><Tick ..props.clone() />{ &props.label }</label> }
}

#[derive(PartialEq, Properties)]
pub struct LabelledProps {
    pub text: AttrValue,
    pub children: Html,
}

#[component]
pub fn Labelled(props: &LabelledProps) -> Html {
    html! { <label class="labelled"><span>{ &props.text }</span>{ props.children.clone() }</label> }
}

/// What a form's fields hold.
pub struct Texts(Option<FormData>);

impl Texts {
    pub fn get(&self, label: &str) -> String {
        self.0
            .as_ref()
            .and_then(|data| data.get(label).as_string())
            .unwrap_or_default()
    }
}

#[derive(PartialEq, Properties)]
pub struct FormProps {
    pub class: Classes,
    /// The text of its button.
    pub submit: AttrValue,
    pub read: Callback<Texts, Result<Message>>,
    pub children: Html,
}

#[component]
pub fn Form(props: &FormProps) -> Html {
    let read = props.read.clone();
    let onsubmit = use_dispatch().with(move |event: SubmitEvent| {
        event.prevent_default();
        let data = FormData::new_with_form(&event.target_unchecked_into::<HtmlFormElement>());
        read.emit(Texts(data.ok())).unwrap_or_else(Message::from)
    });
    html! {
        <form class={props.class.clone()} {onsubmit}>
            { props.children.clone() }
            <button type="submit">{ &props.submit }</button>
        </form>
    }
}
