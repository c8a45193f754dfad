//! Inputs and forms. They keep what is being typed while the page around them is redrawn.

use crate::display::quote;
use crate::error::{Error, Result};
use crate::studio::Message;
use crate::web::dispatch::use_dispatch;
use std::str::FromStr;
use web_sys::{FormData, HtmlFormElement, HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

/// Parses the text of a field as a whole number. `place` names the field in the error.
pub fn whole_number<T: FromStr>(place: &str, text: &str) -> Result<T> {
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
    /// Turns the text into a message, which is sent on Enter or when the field loses the focus.
    /// Escape discards the edit. If this is `None`, the field belongs to a [`Form`], which reads it
    /// by its label.
    #[prop_or_default]
    pub message: Option<Callback<String, Message>>,
}

/// A line of text.
#[component]
pub fn Field(props: &FieldProps) -> Html {
    let dispatch = use_dispatch();
    // What has been typed and not yet sent.
    let draft = use_state(|| None::<AttrValue>);
    let is_in_form = props.message.is_none();

    let oninput = {
        let draft = draft.setter();
        move |event: InputEvent| draft.set(Some(input_of(&event).value().into()))
    };
    let onchange = props.message.clone().map(|message| {
        let draft = draft.setter();
        dispatch.with(move |event: Event| {
            draft.set(None);
            message.emit(input_of(&event).value())
        })
    });
    let onkeydown = {
        let draft = draft.setter();
        let saved = props.value.clone();
        move |event: KeyboardEvent| {
            if !is_in_form && event.key() == "Escape" {
                input_of(&event).set_value(&saved);
                draft.set(None);
            }
        }
    };

    let name = is_in_form.then(|| props.label.clone());
    let value = draft.as_ref().unwrap_or(&props.value).clone();
    html! {
        <input type="text" aria-label={&props.label} {name} {value} {oninput} {onchange} {onkeydown}
            placeholder={props.placeholder.clone()}
            autocomplete="off" autocapitalize="off" spellcheck="false" />
    }
}

fn input_of(event: &Event) -> HtmlInputElement {
    event.target_unchecked_into()
}

#[derive(PartialEq, Properties)]
pub struct ChoiceProps {
    pub label: AttrValue,
    pub options: Vec<String>,
    pub chosen: usize,
    /// Turns the index of the chosen option into the message to send.
    pub message: Callback<usize, Message>,
}

/// A drop-down list.
#[component]
pub fn Choice(props: &ChoiceProps) -> Html {
    let select = use_node_ref();
    use_selected_index(select.clone(), props.chosen);
    let message = props.message.clone();
    let onchange = use_dispatch().with(move |event: Event| {
        let select: HtmlSelectElement = event.target_unchecked_into();
        let index = usize::try_from(select.selected_index()).unwrap_or(0);
        message.emit(index)
    });
    html! {
        <select ref={select} aria-label={&props.label} {onchange}>
            for option in &props.options {
                <option>{ option }</option>
            }
        </select>
    }
}

/// Selects the option at `index` after each render. The `selected` attribute will not do: the
/// browser ignores it once the user has changed the selection.
#[hook]
fn use_selected_index(select: NodeRef, index: usize) {
    let index = index as i32;
    use_effect(move || {
        if let Some(select) = select.cast::<HtmlSelectElement>()
            && select.selected_index() != index
        {
            select.set_selected_index(index);
        }
    });
}

#[derive(PartialEq, Properties)]
pub struct CheckProps {
    pub label: AttrValue,
    pub checked: bool,
    pub message: Message,
}

/// A checkbox with its label beside it.
#[component]
pub fn Check(props: &CheckProps) -> Html {
    let send = use_dispatch().on(props.message.clone());
    let redraw = use_force_update();
    let onclick = move |event: MouseEvent| {
        send.emit(event);
        // If the studio refuses, no prop changes. The box must still go back to what it was.
        redraw.force_update();
    };
    html! {
        <label class="check">
            <input type="checkbox" checked={props.checked} {onclick} />
            { &props.label }
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub struct LabelledProps {
    pub text: AttrValue,
    pub children: Html,
}

/// A control with a visible label.
#[component]
pub fn Labelled(props: &LabelledProps) -> Html {
    html! { <label class="labelled"><span>{ &props.text }</span>{ props.children.clone() }</label> }
}

/// What a form's fields hold.
pub struct Texts(Option<FormData>);

impl Texts {
    /// The text in the field with this label; empty if there is no such field.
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
    /// Turns the texts of the fields into the message to send. An error is shown to the user.
    pub read: Callback<Texts, Result<Message>>,
    pub children: Html,
}

/// Fields with a button that submits them.
#[component]
pub fn Form(props: &FormProps) -> Html {
    let read = props.read.clone();
    let onsubmit = use_dispatch().with(move |event: SubmitEvent| {
        event.prevent_default();
        let form: HtmlFormElement = event.target_unchecked_into();
        let texts = Texts(FormData::new_with_form(&form).ok());
        read.emit(texts).unwrap_or_else(Message::from)
    });
    html! {
        <form class={props.class.clone()} {onsubmit}>
            { props.children.clone() }
            <button type="submit">{ &props.submit }</button>
        </form>
    }
}
