//! Spectra from the user's own files.

use super::kind::{Given, Kind};
use crate::base::choice::Choice;
use crate::base::stroke::{Dash, Stroke};
use crate::science::models::{Component, Prediction};
use crate::science::spectrum::Damping;
use crate::study::CurveKey;
use crate::study::evaluation::curve::{Action, Curve, Role};
use crate::study::evaluation::hues::FIRST_SPARE;
use crate::study::numbering::own_curve_id;

pub struct OwnSpectra;

impl Kind for OwnSpectra {
    fn add_curves(&self, given: &Given, curves: &mut Vec<Curve>) {
        for (index, open) in given.files.spectra.iter().enumerate() {
            let id = open.id;
            let own = &open.own;
            let detail = match (own.asce7_22, own.damping) {
                (Some(kind), _) => format!("{}, maximum direction, 5% damping", kind.label()),
                (None, Some(damping)) => format!("your spectrum, {}% damping", damping.percent()),
                (None, None) => "your spectrum, taken to be for 5% damping".into(),
            };
            let result =
                Prediction { damping: own.damping.unwrap_or(Damping::STANDARD), ..own.spectrum.clone().into() };
            curves.push(Curve {
                key: CurveKey::Item(id),
                hue: FIRST_SPARE + index,
                stroke: Stroke { width: 2.2, dash: Dash::LongDot },
                removal: Some(Action::on_study(move |study| study.remove(&[id]))),
                component: own.asce7_22.map(|_| Component::MaximumDirection),
                ..Curve::new(own_curve_id(index), own.name.clone(), detail, Role::Own, result).tagged_by_name()
            });
        }
    }
}
