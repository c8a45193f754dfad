//! The few kinds of control that every view is made of.

mod buttons;
mod colours;
mod dropdown;
mod fields;
mod icons;
mod nothing;
mod notices;
mod reply;
mod terms;
mod text;
mod verdict;

pub use buttons::{Button, Card, IconButton};
pub use colours::{Chip, ColourName, strategies};
pub use dropdown::Dropdown;
pub use fields::{Check, Choice, Field, Form, Labelled, Texts, whole_number};
pub use icons::Icon;
pub use nothing::nothing;
pub use notices::{NoticeBox, Remarks, Response};
pub use reply::SearchReply;
pub use terms::{Prose, badge, with_terms_and_badges};
pub use text::{Facts, Marked, Picture, RichText, Section, Tiles};
pub use verdict::marked_answer;
