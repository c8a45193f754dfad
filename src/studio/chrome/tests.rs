//! Tests of the chrome on its own.

use super::*;
use crate::studio::Message;

/// Returns the messages that the chrome sends.
fn tell(chrome: &mut Chrome, message: ChromeMessage, context: Context) -> Vec<Message> {
    let mut out = Outbox::default();
    chrome.handle(message, context, &mut out);
    out.into_messages()
}

#[test]
fn escape_backs_out_of_one_thing_at_a_time() {
    let mut chrome = Chrome {
        mode: Mode::Presenting,
        notice: Notice::remarks(vec!["Note".into()]),
        ..Chrome::default()
    };
    let dragging = Context {
        is_mid_gesture: true,
        is_picking: true,
    };
    let picking = Context {
        is_mid_gesture: false,
        is_picking: true,
    };

    let sent = tell(&mut chrome, ChromeMessage::Escape, dragging);
    assert_eq!(sent, [CanvasMessage::AbandonGesture.into()]);
    assert!(chrome.notice().is_some());

    let sent = tell(&mut chrome, ChromeMessage::Escape, picking);
    assert_eq!(sent, []);
    assert!(chrome.notice().is_none());

    let sent = tell(&mut chrome, ChromeMessage::Escape, picking);
    assert!(sent.contains(&CanvasMessage::Tool(Tool::Select).into()));
    assert_eq!(chrome.mode(), Mode::Presenting);

    tell(&mut chrome, ChromeMessage::Escape, Context::default());
    assert_eq!(chrome.mode(), Mode::Normal);
}

#[test]
fn an_embedded_page_stays_embedded() {
    let mut chrome = Chrome {
        mode: Mode::Embedded,
        dialog: Some(Dialog::Help),
        ..Chrome::default()
    };
    tell(&mut chrome, ChromeMessage::Escape, Context::default());
    tell(&mut chrome, ChromeMessage::Reset, Context::default());
    assert_eq!(chrome.mode(), Mode::Embedded);
    assert_eq!(chrome.dialog(), None);
}
