//! Design spectra, the uniform hazard among them.

use super::kind::{Given, Kind, Offer, Section};
use crate::base::input::Options;
use crate::base::stroke::{Dash, Stroke};
use crate::science::design::{Basis, DESIGN_SPECTRA, DesignSpectrum, Level, UNIFORM_HAZARD};
use crate::science::hazard::{TRUNCATION, YEARS};
use crate::science::models::{Component, Prediction};
use crate::study::evaluation::curve::{Action, Curve, Role};

/// The design spectra take these dashes in turn, in the order of their registry.
const DASHES: [Dash; 5] = [Dash::Long, Dash::LongDot, Dash::Short, Dash::LongTwoDots, Dash::Dotted];

pub struct DesignSpectra;

impl Kind for DesignSpectra {
    /// Draws each design spectrum for the chosen model. If the user asks, one that follows the sliders is drawn for
    /// every member of a family too.
    fn add_curves(&self, given: &Given, curves: &mut Vec<Curve>) {
        let references = &given.state.references;
        let options = drawn_options(given);
        let mut added = Vec::new();
        for parent in curves.iter().filter(|curve| matches!(curve.role, Role::Model | Role::Swept { .. })) {
            let repeated = parent.role != Role::Model;
            let is_wanted =
                |design: &&&DesignSpectrum| !repeated || (references.follow_sweep && design.follows_sliders(&options));
            let designs: Vec<_> = references.shown.iter().filter(is_wanted).collect();
            let Some(scenario) = parent.scenario.as_ref().filter(|_| !designs.is_empty()) else { continue };
            let basis = Basis::new(scenario, &parent.result, &given.context, given.state.display.units);
            for &design in designs {
                added.push(design_curve(design, &options, &basis, repeated.then_some(&parent.id)));
            }
        }
        curves.extend(added);
    }

    fn offers(&self, given: &Given) -> Vec<Offer> {
        let offer = |&design: &&'static DesignSpectrum| Offer {
            opens: design.needs_site_values.then_some(design.id),
            ..Offer::new(Section::Design, design.name, move |state| state.references.shown.push(design))
        };
        DESIGN_SPECTRA.iter().filter(|design| !given.state.references.shown.contains(design)).map(offer).collect()
    }
}

/// The uniform hazard spectrum lags behind its sliders, so it is described by the values that it was computed for.
fn drawn_options(given: &Given) -> Options {
    let mut options = given.state.references.options.clone();
    if let Some(uniform) = &*given.results.uniform_hazard {
        options.set(&YEARS, uniform.request.years);
        options.set(&TRUNCATION, uniform.request.truncation);
    }
    options
}

/// `member` is the id of the family's curve that this copy follows. A design spectrum that cannot be drawn is still a
/// curve: an empty one that says why.
fn design_curve(design: &'static DesignSpectrum, options: &Options, basis: &Basis, member: Option<&String>) -> Curve {
    let (result, detail) = design
        .draw(options, basis)
        .unwrap_or_else(|why| (Prediction::empty(format!("Not drawn: {why}.")), format!("not drawn: {why}")));
    let repeated = member.is_some();
    let id = member.map_or(design.id.into(), |member| format!("{}_{member}", design.id));
    let place = DESIGN_SPECTRA.iter().position(|&other| other == design).unwrap_or_default();
    let dash = DASHES[place % DASHES.len()];
    Curve {
        tag: if repeated { "" } else { design.name }.into(),
        hue: 1 + place,
        stroke: match design {
            _ if design == UNIFORM_HAZARD => Stroke { width: 2.8, dash: Dash::Long },
            _ if repeated => Stroke { width: 1.3, dash },
            _ => Stroke::dashed(dash),
        },
        controls: design.options.iter().map(|option| option.key()).collect(),
        removal: Some(Action::on_state(move |state| state.references.shown.retain(|&other| other != design))),
        citation: Some(design.citation),
        component: match (design.level)(options) {
            Level::Hazard => Some(basis.scenario.component()),
            _ => design.is_maximum_direction.then_some(Component::MaximumDirection),
        },
        ..Curve::new(id, design.name.into(), detail, Role::Design { design, repeated }, result)
    }
}
