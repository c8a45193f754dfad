//! Boards: what a lesson or an exercise shows in place of a game.

mod adversary;
mod assembly;
mod laws;
mod page;
mod result_page;

pub use laws::Laws;

use super::dispatch::use_dispatch;
use super::grades::{Marks, PaperRun};
use super::sandbox::GradeSandbox;
use crate::studio::learning::{Activity, Board, LearningMessage};
use crate::studio::{Shared, Studio};
use crate::teaching::question::{Pick, Target};
use crate::web::widgets::nothing;
use yew::prelude::*;

/// The activity's board, or `None` if it has none.
pub fn view(studio: &Studio) -> Option<Html> {
    let learning = studio.learning();
    let activity = learning.activity();
    let board = match activity.board()? {
        Board::Paper(_) => html! { <Paper {activity} /> },
        Board::Adversary(game) => html! { <adversary::AdversaryBoard game={game.clone()} /> },
        Board::Assembly(assembly) => {
            html! { <assembly::AssemblyBoard assembly={assembly.clone()} /> }
        }
        Board::Page(page) => html! { <page::Page page={page.to_vec()} /> },
        Board::ResultPage => {
            html! { <result_page::ResultPage homework={learning.homework()?.clone()} /> }
        }
        Board::Sandbox => html! { <GradeSandbox sandbox={learning.sandbox().clone()} /> },
    };

    // A new key makes a new element, so each screen's board is shown from its top.
    let key = activity.screen().map_or(0, |screen| screen.index);
    Some(html! { <div class="desk"><div class="desktop" tabindex="0" {key}>{ board }</div></div> })
}

#[derive(PartialEq, Properties)]
struct PaperProps {
    activity: Shared<Activity>,
}

/// A run on paper: rows of grades with no game behind them. The reader may be asked to pick the row
/// with a flaw.
#[component]
fn Paper(PaperProps { activity }: &PaperProps) -> Html {
    let pick = use_dispatch().with(|row| LearningMessage::Pick(Pick::Row(row)));
    let Some(Board::Paper(rows)) = activity.board() else {
        return nothing();
    };
    let is_asking = activity.target() == Some(Target::Row);
    let onpick = (is_asking && activity.takes_answers_on_marks()).then_some(pick);
    let picked = match activity.picked() {
        Some(Pick::Row(row)) => Some(row),
        _ => None,
    };
    let lit = match activity.feedback() {
        Some(feedback) => feedback.cycles.clone(),
        None => Vec::new(),
    };
    let marks = if activity.screen().is_some() {
        Marks::shown_in(activity)
    } else if is_asking {
        // The values of μ would give the flaw away, so they appear only once it is found.
        Marks {
            nbr: true,
            ..Marks::NONE
        }
    } else {
        Marks::ALL
    };
    html! {
        <>
            <PaperRun rows={rows.to_vec()} {marks} {onpick} {picked} {lit} />
            if is_asking || picked.is_some() {
                <Laws />
            }
        </>
    }
}
