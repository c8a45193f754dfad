use super::*;
use crate::studio::Message;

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
    assert_eq!(
        tell(&mut chrome, ChromeMessage::Escape, dragging),
        [CanvasMessage::AbandonGesture.into()]
    );
    assert!(chrome.notice().is_some());
    assert_eq!(tell(&mut chrome, ChromeMessage::Escape, picking), []);
    assert!(chrome.notice().is_none());
    assert!(
        tell(&mut chrome, ChromeMessage::Escape, picking)
            .contains(&CanvasMessage::Tool(Tool::Select).into())
    );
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
    for message in [ChromeMessage::Escape, ChromeMessage::Reset] {
        tell(&mut chrome, message, Context::default());
    }
    assert_eq!(chrome.mode(), Mode::Embedded);
    assert_eq!(chrome.dialog(), None);
}
