//! The curve of the chosen model, which is always there.

use super::kind::{Given, Kind};
use crate::base::stroke::Stroke;
use crate::study::evaluation::curve::{Curve, Role};
use crate::study::settings::Swept;

pub struct ChosenModel;

impl Kind for ChosenModel {
    fn add_curves(&self, Given { state, context, .. }: &Given, curves: &mut Vec<Curve>) {
        let model = state.scenario.model;
        let tag = if state.sweep.over == Swept::Nothing { model.name.into() } else { state.sweep.tag(&state.scenario) };
        let curve = Curve::predicted(model.id.into(), state.scenario.clone(), Role::Model, context);
        curves.push(Curve { tag, stroke: Stroke::solid(3.2), ..curve });
    }
}
