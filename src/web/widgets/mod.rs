//! The few kinds of control that every view is made of.

mod buttons;
mod colours;
mod dropdown;
mod fields;
mod icons;
mod notices;
mod reply;
mod terms;
mod text;

pub use buttons::{Button, Card, IconButton};
pub use colours::{Chip, ColourName, strategies};
pub use dropdown::Dropdown;
pub use fields::{Check, Choice, Field, Form, Labelled, Texts, whole_number};
pub use icons::Icon;
pub use notices::{NoticeBox, Remarks, Response};
pub use reply::SearchReply;
pub use terms::{Prose, with_terms};
pub use text::{Facts, Marked, Picture, RichText, Section, Tiles};
