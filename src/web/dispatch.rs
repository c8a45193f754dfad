//! How a component sends messages to the studio, and how the studio's values become props.

use crate::studio::Command;
use crate::studio::canvas::{CanvasMessage, PopupMessage};
use crate::studio::chrome::ChromeMessage;
use crate::studio::editor::{Edit, EditorMessage};
use crate::studio::export::Export;
use crate::studio::importing::ImportMessage;
use crate::studio::learning::LearningMessage;
use crate::studio::navigation::NavigationMessage;
use crate::studio::playback::{PlaybackMessage, Step};
use crate::studio::searches::SearchMessage;
use crate::studio::{Effect, Message, Shared};
use wasm_bindgen::UnwrapThrowExt;
use yew::html::{ImplicitClone, IntoPropValue};
use yew::prelude::*;

/// Sends messages to the studio. A component gets one from [`use_dispatch`].
#[derive(Clone, PartialEq)]
pub struct Dispatch(Callback<Message>);

impl Dispatch {
    pub fn new(callback: Callback<Message>) -> Self {
        Self(callback)
    }

    pub fn send(&self, message: impl Into<Message>) {
        self.0.emit(message.into());
    }

    /// A listener that sends this message, whatever the event.
    pub fn on<E: 'static>(&self, message: impl Into<Message>) -> Callback<E> {
        let message = message.into();
        self.0.reform(move |_| message.clone())
    }

    /// A listener that makes its message from the event.
    pub fn with<E: 'static, M: Into<Message>>(
        &self,
        message: impl Fn(E) -> M + 'static,
    ) -> Callback<E> {
        self.0.reform(move |event| message(event).into())
    }
}

#[hook]
pub fn use_dispatch() -> Dispatch {
    use_context::<Dispatch>().expect_throw("the app provides a Dispatch")
}

/// Lets a prop of type [`Message`] be given the message of any part.
macro_rules! message_props {
    ($($source:ty),*) => {$(
        impl IntoPropValue<Message> for $source {
            fn into_prop_value(self) -> Message {
                self.into()
            }
        }
    )*};
}

message_props!(
    CanvasMessage,
    ChromeMessage,
    Command,
    Edit,
    EditorMessage,
    Effect,
    Export,
    ImportMessage,
    LearningMessage,
    NavigationMessage,
    PlaybackMessage,
    PopupMessage,
    SearchMessage,
    Step
);

/// Lets a prop be given a borrowed [`Shared`] value, as Yew does for an `Rc`.
impl<T> ImplicitClone for Shared<T> {}
