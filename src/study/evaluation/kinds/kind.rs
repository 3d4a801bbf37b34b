//! What a kind of curve declares.

use crate::science::models::Context;
use crate::study::Files;
use crate::study::evaluation::curve::{Action, Curve};
use crate::study::jobs::Results;
use crate::study::settings::State;

pub trait Kind: Sync {
    /// Adds the study's curves of this kind. `curves` holds those of the kinds before it, the chosen model's first.
    fn add_curves(&self, given: &Given, curves: &mut Vec<Curve>);

    /// Returns the buttons that "Add a curve" shows for this kind now.
    fn offers(&self, _given: &Given) -> Vec<Offer> {
        Vec::new()
    }
}

/// All that curves are made from.
#[derive(Clone, Copy)]
pub struct Given<'a> {
    pub state: &'a State,
    pub files: &'a Files,
    pub results: &'a Results,
    pub context: Context<'a>,
}

/// The parts of "Add a curve".
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Section {
    Design,
    Family,
    Target,
    Model,
}

/// One button of "Add a curve".
#[derive(Clone, Debug, PartialEq)]
pub struct Offer {
    pub section: Section,
    /// A smaller heading within the section. It may be empty.
    pub group: &'static str,
    pub label: &'static str,
    pub tooltip: Option<&'static str>,
    pub action: Action,
    /// The id of a curve whose row should open, because the curve means nothing until its values are typed.
    pub opens: Option<&'static str>,
    /// Tells the user of anything else that the action changes.
    pub confirmation: Option<&'static str>,
}

impl Offer {
    pub fn new(section: Section, label: &'static str, change: impl Fn(&mut State) + Send + Sync + 'static) -> Self {
        let action = Action::on_state(change);
        Self { section, group: "", label, tooltip: None, action, opens: None, confirmation: None }
    }
}
