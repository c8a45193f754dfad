//! What a lesson or an exercise puts on the stage in place of a game.

mod adversary;
mod assembly;
mod hand_in;
mod laws;
mod page;

pub use laws::Laws;

use super::dispatch::use_dispatch;
use super::grades::{Marks, PaperRun};
use super::sandbox::GradeSandbox;
use super::stage::PlainHeading;
use super::widgets::NoticeBox;
use crate::studio::learning::{Activity, Board, LearningMessage};
use crate::studio::{Shared, Studio};
use crate::teaching::question::{Pick, Target};
use yew::prelude::*;

/// `None` if the game has the stage.
pub fn view(studio: &Studio) -> Option<Html> {
    let activity = studio.learning().activity();
    let chrome = studio.chrome();
    let title = studio.scene().title().to_string();
    let board = match activity.board()? {
        Board::Paper(_) => html! { <Paper {activity} /> },
        Board::Adversary(game) => html! { <adversary::Opposition game={game.clone()} /> },
        Board::Assembly(assembly) => html! { <assembly::Workbench assembly={assembly.clone()} /> },
        Board::Page(page) => html! { <page::Page page={page.to_vec()} /> },
        Board::HandIn => {
            html! { <hand_in::HandIn homework={studio.learning().homework()?.clone()} /> }
        }
        Board::Sandbox => html! { <GradeSandbox sandbox={studio.learning().sandbox().clone()} /> },
    };
    Some(html! {
        <div class="stage desk">
            <PlainHeading {title} mode={chrome.mode()} />
            // Each screen's board is shown from its top.
            <div class="desktop" tabindex="0" key={activity.screen().map_or(0, |screen| screen.index)}>{ board }</div>
            if let Some(notice) = chrome.notice().filter(|_| chrome.dialog().is_none()) {
                <NoticeBox notice={notice.clone()} />
            }
        </div>
    })
}

#[derive(PartialEq, Properties)]
struct PaperProps {
    activity: Shared<Activity>,
}

/// μ would give the flaw away, so it appears once that is found.
#[component]
fn Paper(PaperProps { activity }: &PaperProps) -> Html {
    let pick = use_dispatch().with(|row| LearningMessage::Pick(Pick::Row(row)));
    let Some(Board::Paper(rows)) = activity.board() else {
        return Html::default();
    };
    let is_asking = activity.target() == Some(Target::Row);
    let picked = if let Some(Pick::Row(row)) = activity.picked() {
        Some(row)
    } else {
        None
    };
    let lit = activity
        .feedback()
        .map(|feedback| feedback.cycles.clone())
        .unwrap_or_default();
    let marks = match (activity.screen(), is_asking) {
        (Some(_), _) => Marks::shown_in(activity),
        (None, true) => Marks {
            nbr: true,
            ..Marks::of(|_| false)
        },
        (None, false) => Marks::ALL,
    };
    html! {
        <>
            <PaperRun rows={rows.to_vec()} {marks} onpick={is_asking.then_some(pick)} {picked} {lit} />
            if is_asking || picked.is_some() {
                <Laws />
            }
        </>
    }
}
