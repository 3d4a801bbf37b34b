//! Every curve of a study, in the order in which legends and tables list them.

use super::conditional::conditional_curve;
use super::curve::LONGEST_TAG;
use super::differences::differences;
use super::pin_names::distinguishing_words;
use super::records::record_curves;
use super::verdict::verdicts;
use super::{Curve, Role, ScaledSuite, Verdict, hues, yielding};
use crate::base::choice::Choice;
use crate::files::spectra::OwnSpectrum;
use crate::science::design::{Basis, DesignSpectrum, UNIFORM_HAZARD};
use crate::science::models::geometry::{DIP, Geometry};
use crate::science::models::{Component, Context, Prediction, Scenario, ngaw2};
use crate::science::spectrum::{Damping, Yielding};
use crate::science::suite::{RecordKind, SuiteSpectra};
use crate::study::Files;
use crate::study::settings::{Pin, RecordsView, State, Swept};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Evaluation {
    /// The chosen model comes first.
    pub curves: Vec<Curve>,
    /// The period at which every table lists every curve.
    pub cursor_s: Option<f64>,
    /// The model against each reference.
    pub verdicts: Vec<Verdict>,
    /// Each pin against each reference, as that is drawn.
    pub pin_verdicts: Vec<Verdict>,
    /// What concerns no single curve, such as where the models define their inputs differently.
    pub remarks: Vec<String>,
    /// How every curve yields, if they do.
    pub yielding: Option<Yielding>,
    /// Present on the view that scales the suite.
    pub suite: Option<ScaledSuite>,
    /// The rupture that the live models share, if any of them reads its geometry.
    pub rupture: Option<String>,
    /// The user's own; may be empty.
    pub title: String,
}

impl Evaluation {
    /// Records alone, with no model and so no verdicts.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn of_records(spectra: &SuiteSpectra, remarks: Vec<String>) -> Self {
        let treatments = Files::default().treatments_of(&spectra.request.suite, &Default::default());
        Self { curves: record_curves(spectra, &treatments), remarks, ..Self::default() }
    }

    pub fn model(&self) -> &Curve {
        &self.curves[0]
    }

    /// The curves that legends and tables name.
    pub fn listed(&self) -> impl Iterator<Item = &Curve> {
        self.curves.iter().filter(|curve| curve.is_listed())
    }

    pub fn find(&self, id: &str) -> Option<&Curve> {
        self.curves.iter().find(|curve| curve.id == id)
    }

    /// The verdicts that belong under a curve's name: the model's on a reference, or a pin's own.
    pub fn verdicts_on(&self, index: usize) -> impl Iterator<Item = &Verdict> {
        let on_reference = self.verdicts.iter().filter(move |verdict| verdict.curve == index);
        on_reference.chain(self.pin_verdicts.iter().filter(move |verdict| verdict.subject == index))
    }

    /// Each once, damping and direction factors included.
    pub fn citations(&self) -> Vec<&'static str> {
        let mut citations = Vec::from_iter(self.yielding.map(|_| yielding::CITATION));
        for curve in &self.curves {
            let factors = curve.scenario.iter().flat_map(Scenario::factor_citations);
            for citation in curve.citation.into_iter().chain(factors) {
                if !citations.contains(&citation) {
                    citations.push(citation);
                }
            }
        }
        citations
    }
}

/// Formulas are exact at the cursor's period, and at those that `context` names.
pub fn evaluate(state: &State, context: &Context, records: Option<&SuiteSpectra>, files: &Files) -> Evaluation {
    let exact_periods_s = [context.exact_periods_s, &[state.display.cursor_s]].concat();
    let context = Context { exact_periods_s: &exact_periods_s, ..*context };

    let mut curves = model_and_sweep(state, &context);
    let designs = design_curves(state, &curves, &context);
    curves.extend(state.conditional_mean.then(|| conditional_curve(&curves[0], state, &context)));
    curves.extend(companion_curves(state, &context));
    add_pins(state, &context, &mut curves);
    let records = records.map(|spectra| (spectra, files.treatments_of(&spectra.request.suite, &state.records)));
    let recorded = records.iter().flat_map(|(spectra, treatments)| record_curves(spectra, treatments));
    curves.extend(recorded.filter(|curve| is_shown(curve, state)));
    curves.extend(designs);
    curves.extend(files.spectra.iter().enumerate().map(|(index, own)| own_curve(index, own)));
    if let Some(yielding) = state.yielding() {
        curves = curves.into_iter().map(|curve| curve.yielding(yielding, &state.references.options)).collect();
    }
    hues::assign(&mut curves);
    let scenarios: Vec<&Scenario> = curves.iter().filter_map(|curve| curve.scenario.as_ref()).collect();
    let has_rupture = state.live_models().any(|model| model.takes(&DIP));
    let evaluation = Evaluation {
        yielding: state.yielding(),
        suite: None,
        cursor_s: Some(state.display.cursor_s),
        verdicts: verdicts(&curves, &state.references.options, |role| role == Role::Model),
        pin_verdicts: verdicts(&curves, &state.references.options, |role| matches!(role, Role::Pin { .. })),
        rupture: has_rupture.then(|| Geometry::describe(&state.scenario)),
        remarks: differences(&scenarios).into_iter().chain(hazard_beside_asce7(&curves)).collect(),
        title: state.title.clone(),
        curves,
    };
    let scaled = records.filter(|_| state.display.of_records() == Some(RecordsView::Suite));
    let suite = scaled.and_then(|(spectra, treatments)| ScaledSuite::of(state, &evaluation, spectra, &treatments));
    Evaluation { suite, ..evaluation }
}

fn hazard_beside_asce7(curves: &[Curve]) -> Option<String> {
    let words = "Verdicts judge the scenario, not the uniform hazard; the Ratio view compares that with a code. ASCE 7’s \
                 design spectrum is two thirds of its MCER, which is risk-targeted, near 2% in 50 years, and for the maximum direction.";
    [UNIFORM_HAZARD.id, "asce7"].iter().all(|&id| curves.iter().any(|curve| curve.id == id)).then(|| words.into())
}

/// A view of one channel needs that channel's curve. Until it is computed again, one that still yields has no place among elastic ones.
fn is_shown(record: &Curve, state: &State) -> bool {
    let shows_channels =
        state.records.show_channels || state.display.of_records().is_some_and(RecordsView::shows_one_channel);
    (shows_channels || !matches!(record.role, Role::Record(RecordKind::Channel { .. })))
        && (record.inelastic.is_none() || state.yielding().is_some())
}

fn model_and_sweep(state: &State, context: &Context) -> Vec<Curve> {
    let model = state.scenario.model;
    let model_tag =
        if state.sweep.over == Swept::Nothing { model.name.into() } else { state.sweep.tag(&state.scenario) };
    let mut curves =
        vec![Curve { tag: model_tag.clone(), ..Curve::predicted(state.scenario.clone(), Role::Model, context) }];
    let members = state.sweep.members(&state.scenario);
    let last = members.len().max(2) - 1;
    for (index, member) in members.into_iter().enumerate() {
        let id = format!("{}_{}_{}", state.scenario.model.id, state.sweep.over.id(), member.id);
        let name = state.sweep.label(&member.scenario);
        // A member that the model lies on top of needs no tag of its own.
        let tag = Some(state.sweep.tag(&member.scenario)).filter(|tag| *tag != model_tag).unwrap_or_default();
        let role = Role::Swept { share: index as f64 / last as f64 };
        curves.push(Curve { id, name, tag, ..Curve::predicted(member.scenario, role, context) });
    }
    curves
}

fn companion_curves(state: &State, context: &Context) -> Vec<Curve> {
    let is_member = |model| *state.scenario.model == ngaw2::MODEL && ngaw2::MEMBERS.contains(&model);
    let curve = |model| {
        let role = Role::Companion { model, is_member: is_member(model) };
        let curve = Curve::predicted(Scenario { model, ..state.scenario.clone() }, role, context);
        // Beside their average, its members are too close together to be named on the plot.
        Curve { tag: if is_member(model) { "" } else { model.name }.into(), ..curve }
    };
    state.companions().map(curve).collect()
}

/// `difference` is what sets it apart from the model and the other pins.
fn pin_curve(state: &State, index: usize, difference: &str, context: &Context) -> Curve {
    let Pin { scenario, label } = &state.pins[index];
    let mut curve = Curve::predicted(scenario.clone(), Role::Pin { index }, context);
    if scenario.model != state.scenario.model {
        curve.detail = format!("{}, {}", curve.name, curve.detail);
    }
    let number = format!("Pin {}", index + 1);
    let words = if label.is_empty() { difference } else { label };
    let (name, tag) = match words.chars().count() {
        0 => (number.clone(), number),
        1..=LONGEST_TAG => (words.into(), words.into()),
        _ => (format!("{number}: {words}"), number),
    };
    Curve { id: format!("pin{}", index + 1), name, tag, ..curve }
}

fn add_pins(state: &State, context: &Context, curves: &mut Vec<Curve>) {
    if state.pins.is_empty() {
        return;
    }
    let scenarios: Vec<&Scenario> = state.pins.iter().map(|pin| &pin.scenario).chain([&state.scenario]).collect();
    let mut differences = distinguishing_words(&scenarios);
    let of_model = differences.pop().unwrap_or_default();
    for (index, difference) in differences.iter().enumerate() {
        // Twins are told apart by their numbers.
        let is_twin = *difference == of_model || differences[..index].contains(difference);
        curves.push(pin_curve(state, index, if is_twin { "" } else { difference }, context));
    }
    if state.sweep.over == Swept::Nothing && (1..=LONGEST_TAG).contains(&of_model.chars().count()) {
        curves[0].tag = of_model;
    }
}

/// Each design spectrum beside the model, and if asked, each anchored one beside every member of the sweep.
fn design_curves(state: &State, model_and_sweep: &[Curve], context: &Context) -> Vec<Curve> {
    let references = &state.references;
    let mut curves = Vec::new();
    for parent in model_and_sweep {
        let repeated = parent.role != Role::Model;
        let is_wanted = |design: &&&DesignSpectrum| {
            !repeated || (references.follow_sweep && design.follows_sliders(&references.options))
        };
        let designs: Vec<_> = references.shown.iter().filter(is_wanted).collect();
        let Some(scenario) = parent.scenario.as_ref().filter(|_| !designs.is_empty()) else { continue };
        let basis = Basis::new(scenario, &parent.result, context, state.display.units);
        for &design in designs {
            let id = if repeated { format!("{}_{}", design.id, parent.id) } else { design.id.into() };
            let role = Role::Design { design, repeated };
            let curve = Curve::designed(design, &references.options, &basis);
            curves.push(Curve { id, role, tag: if repeated { String::new() } else { curve.tag }, ..curve });
        }
    }
    curves
}

fn own_curve(index: usize, own: &OwnSpectrum) -> Curve {
    let detail = match (own.asce7_22, own.damping) {
        (Some(kind), _) => format!("{}, maximum direction, 5% damping", kind.label()),
        (None, Some(damping)) => format!("your spectrum, {}% damping", damping.percent()),
        (None, None) => "your spectrum, taken to be for 5% damping".into(),
    };
    let result = Prediction { damping: own.damping.unwrap_or(Damping::STANDARD), ..own.spectrum.clone().into() };
    let curve = Curve::new(format!("own{}", index + 1), own.name.clone(), detail, Role::Own { index }, result);
    Curve { component: own.asce7_22.map(|_| Component::MaximumDirection), ..curve.tagged_by_name() }
}
