//! Further models, which follow the same sliders as the chosen one.

use super::kind::{Given, Kind, Offer, Section};
use crate::base::stroke::Stroke;
use crate::science::models::{Group, MODELS, Model, Scenario, fitted, ngaw2};
use crate::study::evaluation::curve::{Action, Curve, Role};
use crate::study::evaluation::hues::FIRST_SPARE;
use crate::study::jobs::Results;
use crate::study::settings::State;

pub struct Companions;

impl Kind for Companions {
    fn add_curves(&self, Given { state, context, .. }: &Given, curves: &mut Vec<Curve>) {
        for model in state.companions() {
            let is_member = *state.scenario.model == ngaw2::MODEL && ngaw2::MEMBERS.contains(&model);
            let scenario = Scenario { model, ..state.scenario.clone() };
            curves.push(Curve {
                // The members of the NGA-West2 average lie too close to it to be named on the plot.
                tag: if is_member { "" } else { model.name }.into(),
                hue: FIRST_SPARE,
                stroke: Stroke::solid(if is_member { 1.3 } else { 2.2 }),
                removal: Some(Action::on_state(move |state| state.with.retain(|&other| other != model))),
                ..Curve::predicted(model.id.into(), scenario, Role::Companion { model, is_member }, context)
            });
        }
    }

    fn offers(&self, Given { state, results, .. }: &Given) -> Vec<Offer> {
        let by_group = Group::ALL.into_iter().flat_map(|group| MODELS.iter().filter(move |model| model.group == group));
        let can_be_added =
            |&model: &&Model| is_offered(model, state, results) && state.live_models().all(|live| live != model);
        let offer = |model: &'static Model| Offer {
            group: model.group.label(),
            tooltip: Some(model.use_for),
            ..Offer::new(Section::Model, model.name, move |state| state.with.push(model))
        };
        by_group.copied().filter(can_be_added).map(offer).collect()
    }
}

/// Every published model is offered. The user's own fit is offered once there is one.
pub fn is_offered(model: &Model, state: &State, results: &Results) -> bool {
    *model != fitted::MODEL || results.fitted.periods() > 1 || state.live_models().any(|live| live == model)
}
