//! Opening a blank, imported or generated game as a new one of the user's own.

use super::message::NavigationMessage;
use super::route::Source;
use super::seed::reseed_for_a_longer_run;
use super::state::Navigation;
use crate::error::Result;
use crate::families::formula::Formula;
use crate::families::{Recipe, reduction, waves};
use crate::game::Document;
use crate::shape::Model;
use crate::studio::canvas::{CanvasMessage, Tool};
use crate::studio::chrome::ChromeMessage;
use crate::studio::editor::MAX_NODES;
use crate::studio::message::Outbox;
use crate::studio::opening;
use crate::studio::playback::own_game_plan;

impl Navigation {
    /// Opens the game, and has it saved under a new id.
    pub(super) fn adopt(&mut self, model: Model, out: &mut Outbox) -> Result<()> {
        let plan = own_game_plan(&model);
        opening::game(model, plan, out)?;
        // Any source but `Saved` makes the save choose a new id.
        self.source = Source::Home;
        out.send(NavigationMessage::Save);
        Ok(())
    }

    /// Opens a game with no nodes, ready for drawing.
    pub(super) fn open_blank(&mut self, out: &mut Outbox) -> Result<()> {
        let blank = Document {
            colours: vec!["red".into(), "blue".into()],
            ..Document::default()
        };
        self.adopt(Model::new(blank)?, out)?;
        out.send(CanvasMessage::Tool(Tool::Node));
        out.send(CanvasMessage::Focus);

        Ok(())
    }

    pub(super) fn open_imported(
        &mut self,
        model: &Model,
        notes: Vec<String>,
        out: &mut Outbox,
    ) -> Result<()> {
        self.adopt(model.clone(), out)?;
        out.send(ChromeMessage::Inform(notes));
        Ok(())
    }

    pub(super) fn generate(&mut self, recipe: Recipe, out: &mut Outbox) -> Result<()> {
        let document = recipe.generate(MAX_NODES)?;
        self.adopt(Model::new(document)?, out)?;
        self.recipe = Some(recipe);
        Ok(())
    }

    /// Generates a game with a seed that follows the one last used. The recipe's own seed is
    /// ignored.
    pub(super) fn generate_another(&self, mut recipe: Recipe, out: &mut Outbox) -> Result<()> {
        recipe.seed = match &self.recipe {
            Some(latest) => latest.seed.wrapping_add(1),
            None => 1,
        };
        out.send(NavigationMessage::Generate(reseed_for_a_longer_run(
            recipe,
        )?));
        Ok(())
    }

    pub(super) fn open_waves(&mut self, cycles: usize, out: &mut Outbox) -> Result<()> {
        let document = waves(cycles, MAX_NODES)?;
        self.adopt(Model::new(document)?, out)
    }

    /// Opens the game that the reduction of Theorem 36 builds from the formula.
    pub(super) fn open_reduction(&mut self, formula: &str, out: &mut Outbox) -> Result<()> {
        let document = reduction::reduce(&Formula::parse(formula)?);
        self.adopt(Model::new(document)?, out)
    }
}
