//! The few kinds of control that every view is made of.

use super::icons::Icon;
use crate::drawing::Swatch;
use crate::game::Colour;
use crate::studio::{Action, Notice, Studio};
use crate::teaching::markup::{self, Rich, Style};
use crate::web::browser::Send;
use crate::web::fields::{Choice, Field};
use web_sys::{FormData, HtmlFormElement};
use yew::html::IntoPropValue;
use yew::prelude::*;
use yew::virtual_dom::VTag;

/// A joint strategy is spelt out for this many nodes.
const MAX_CHIPS: usize = 40;

/// An element with a class, or with none for `""`. It makes far less code than `html!`.
pub fn tag(name: &'static str, class: &'static str, content: impl IntoPropValue<Html>) -> Html {
    fn build(name: &'static str, class: &'static str, content: Html) -> Html {
        let mut element = VTag::new(name);
        if !class.is_empty() {
            element.add_attribute("class", class);
        }
        element.add_child(content);
        element.into()
    }
    build(name, class, content.into_prop_value())
}

pub fn all(parts: impl IntoIterator<Item = Html>) -> Html {
    Html::from(yew::virtual_dom::VList::with_children(parts.into_iter().collect(), None))
}

pub fn when(condition: bool, content: impl FnOnce() -> Html) -> Html {
    if condition { content() } else { Html::default() }
}

pub fn row(parts: impl IntoIterator<Item = Html>) -> Html {
    tag("div", "row", all(parts))
}

pub fn section(title: &str, parts: impl IntoIterator<Item = Html>) -> Html {
    tag("section", "", all([tag("h2", "", title), all(parts)]))
}

pub fn hint(text: &str) -> Html {
    tag("p", "hint", text)
}

pub fn labelled(label: &str, control: Html) -> Html {
    tag("label", "labelled", all([tag("span", "", label), control]))
}

pub fn facts(facts: impl IntoIterator<Item = (&'static str, String)>) -> Html {
    tag("dl", "facts", all(facts.into_iter().flat_map(|(name, value)| [tag("dt", "", name), tag("dd", "", value)])))
}

pub fn rich(text: &Rich) -> Html {
    all(text.iter().map(|(style, piece)| match style {
        Style::Plain => Html::from(piece),
        Style::Term => tag("strong", "", piece),
        Style::Math => math(piece),
    }))
}

/// Small letters are variables, and so italic; digits after one are its index; the rest stays upright.
fn math(text: &str) -> Html {
    let mut previous = "span";
    let styled: Vec<(&'static str, char)> = text
        .chars()
        .map(|c| {
            previous = match c {
                _ if c.is_lowercase() => "i",
                '0'..='9' if previous != "span" => "sub",
                _ => "span",
            };
            (previous, c)
        })
        .collect();
    let runs = styled.chunk_by(|a, b| a.0 == b.0);
    tag("span", "math", all(runs.map(|run| tag(run[0].0, "", run.iter().map(|&(_, c)| c).collect::<String>()))))
}

/// The project's own text, with the markup of lessons.
pub fn marked(text: &str) -> Html {
    rich(&markup::render(text, |_| Ok(String::new())).unwrap_or_default())
}

/// A picture made by `drawing`, which escapes all text.
pub fn picture(svg: String) -> Html {
    tag("div", "picture", Html::from_html_unchecked(svg.into()))
}

pub fn chip(swatch: &Swatch) -> Html {
    html! { <span class="chip" aria-hidden="true" style={format!("background:{};color:{}", swatch.fill, swatch.ink)}>{ &swatch.letter }</span> }
}

pub fn remarks(notice: &Notice) -> Html {
    let lines = notice.lines.iter().map(|line| tag("p", "", line));
    html! { <div class={if notice.is_error { "remarks error" } else { "remarks" }} role={if notice.is_error { "alert" } else { "status" }}>{ for lines }</div> }
}

/// The texts of a form's inputs, by name.
pub type Texts<'a> = &'a dyn Fn(&str) -> String;

/// An input that its form reads by name.
pub fn input(name: &'static str, label: &str, value: &str) -> Html {
    html! { <Field {name} label={label.to_string()} value={value.to_string()} /> }
}

#[derive(Clone, Copy)]
pub struct View<'a> {
    pub studio: &'a Studio,
    pub send: &'a Send,
}

/// A button. Its label is its text unless it has other content.
#[derive(Default)]
pub struct Button<'a> {
    pub label: &'a str,
    pub class: &'a str,
    pub content: Option<Html>,
    pub pressed: Option<bool>,
    /// A button that is off stays focusable, so that the keyboard does not lose its place.
    pub off: bool,
    /// Out of the tab order.
    pub skipped: bool,
}

impl Button<'_> {
    pub fn on(self, onclick: Callback<MouseEvent>) -> Html {
        let name = (self.content.is_some() && !self.label.is_empty()).then(|| AttrValue::from(self.label.to_string()));
        html! {
            <button type="button" class={self.class.to_string()} aria-label={name.clone()} title={name}
                aria-pressed={self.pressed.map(|pressed| pressed.to_string())} aria-disabled={self.off.then_some("true")}
                tabindex={self.skipped.then_some("-1")} onclick={(!self.off).then_some(onclick)}>
                { self.content.unwrap_or_else(|| self.label.into()) }
            </button>
        }
    }
}

impl View<'_> {
    pub fn does<E: 'static>(self, action: Action) -> Callback<E> {
        self.send.reform(move |_| action.clone())
    }

    pub fn custom(self, button: Button, action: Action) -> Html {
        button.on(self.does(action))
    }

    pub fn button(self, label: &str, action: Action) -> Html {
        self.custom(Button { label, ..Button::default() }, action)
    }

    pub fn primary(self, label: &str, action: Action) -> Html {
        self.custom(Button { label, class: "primary", ..Button::default() }, action)
    }

    pub fn toggle(self, label: &str, pressed: bool, action: Action) -> Html {
        self.custom(Button { label, pressed: Some(pressed), ..Button::default() }, action)
    }

    pub fn icon(self, icon: Icon, label: &str, enabled: bool, action: Action) -> Html {
        self.custom(
            Button { label, class: "icon", content: Some(icon.draw()), off: !enabled, ..Button::default() },
            action,
        )
    }

    /// A large button with a line of description.
    pub fn card(self, title: &str, description: &str, action: Action) -> Html {
        let content = Some(all([tag("strong", "", title), tag("span", "", description)]));
        self.custom(Button { class: "card", content, ..Button::default() }, action)
    }

    pub fn tick(self, kind: &'static str, label: &str, checked: bool, action: Action) -> Html {
        html! { <input type={kind} aria-label={label.to_string()} {checked} onclick={self.does(action)} /> }
    }

    pub fn check(self, label: &str, checked: bool, action: Action) -> Html {
        tag("label", "check", all([self.tick("checkbox", label, checked, action), label.into()]))
    }

    pub fn field(self, label: &str, value: &str, action: impl Fn(String) -> Action + 'static) -> Html {
        fn build(label: &str, value: &str, oncommit: Callback<String>) -> Html {
            html! { <Field label={label.to_string()} value={value.to_string()} {oncommit} /> }
        }
        build(label, value, self.send.reform(action))
    }

    pub fn choice(
        self,
        label: &'static str,
        options: Vec<(String, bool)>,
        chosen: usize,
        action: impl Fn(usize) -> Action + 'static,
    ) -> Html {
        fn build(label: &'static str, options: Vec<(String, bool)>, chosen: usize, onchoose: Callback<usize>) -> Html {
            html! { <Choice {label} {options} {chosen} {onchoose} /> }
        }
        build(label, options, chosen, self.send.reform(action))
    }

    pub fn form(
        self,
        class: &'static str,
        inputs: Html,
        submit: &str,
        read: fn(Texts) -> crate::error::Result<Action>,
    ) -> Html {
        let onsubmit = self.send.reform(move |event: SubmitEvent| {
            event.prevent_default();
            let data = FormData::new_with_form(&event.target_unchecked_into::<HtmlFormElement>()).ok();
            read(&|name| data.as_ref().and_then(|data| data.get(name).as_string()).unwrap_or_default())
                .unwrap_or_else(Action::Fail)
        });
        html! { <form {class} {onsubmit}>{ inputs }<button type="submit">{ submit }</button></form> }
    }

    /// A colour as its chip and its name.
    pub fn colour(self, colour: Colour) -> Html {
        tag(
            "span",
            "colour",
            all([chip(&self.studio.placement.palette[colour]), self.studio.model.document.colour_name(colour).into()]),
        )
    }

    /// A joint strategy as a row of chips, which shows it on the canvas.
    pub fn strategy(self, s: &[Colour], remark: &str) -> Html {
        let studio = self.studio;
        let chips = s.iter().take(MAX_CHIPS).map(|&colour| chip(&studio.placement.palette[colour]));
        let content = all([
            tag("span", "chips", all(chips.chain([when(s.len() > MAX_CHIPS, || "…".into())]))),
            tag("span", "", remark),
        ]);
        let label = &format!("Show {} {remark}", crate::words::colours_of(&studio.model, &s[..s.len().min(MAX_CHIPS)]));
        let button = Button {
            label,
            class: "strategy",
            content: Some(content),
            pressed: Some(s == studio.playback.s()),
            ..Button::default()
        };
        self.custom(button, Action::Visit(vec![s.to_vec()]))
    }
}
