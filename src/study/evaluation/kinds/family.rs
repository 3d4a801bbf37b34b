//! A family of the chosen model's curves, which differ in one input.

use super::kind::{Given, Kind, Offer, Section};
use crate::base::choice::Choice;
use crate::base::stroke::Stroke;
use crate::study::evaluation::curve::{Action, Curve, Role};
use crate::study::settings::{Sweep, Swept};

pub struct Family;

impl Kind for Family {
    fn add_curves(&self, Given { state, context, .. }: &Given, curves: &mut Vec<Curve>) {
        let sweep = &state.sweep;
        let members = sweep.members(&state.scenario);
        let last = members.len().max(2) - 1;
        for (index, member) in members.into_iter().enumerate() {
            let id = format!("{}_{}_{}", state.scenario.model.id, sweep.over.id(), member.id);
            let role = Role::Swept { share: index as f64 / last as f64 };
            curves.push(Curve {
                name: sweep.label(&member.scenario),
                // A member that the model lies on top of needs no tag of its own.
                tag: Some(sweep.tag(&member.scenario)).filter(|tag| *tag != curves[0].tag).unwrap_or_default(),
                stroke: Stroke::solid(1.7),
                // Only the first row has a remove button, which removes the whole family.
                removal: (index == 0).then(|| Action::on_state(|state| state.sweep = Sweep::default())),
                ..Curve::predicted(id, member.scenario, role, context)
            });
        }
    }

    fn offers(&self, _: &Given) -> Vec<Offer> {
        let offer = |&over: &Swept| {
            Offer::new(Section::Family, over.label(), move |state| state.sweep = Sweep { over, values: Vec::new() })
        };
        Swept::ALL.iter().filter(|&&over| over != Swept::Nothing).map(offer).collect()
    }
}
