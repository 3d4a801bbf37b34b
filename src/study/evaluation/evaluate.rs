//! Evaluates a study. It makes every curve, in the order in which legends and tables list them, and then the verdicts.

use super::differences::differences;
use super::kinds::{Given, KINDS, Offer};
use super::verdict::verdicts;
use super::{Curve, Role, ScaledSuite, Verdict, hues, yielding};
use crate::science::design::UNIFORM_HAZARD;
use crate::science::models::geometry::{DIP, Geometry};
use crate::science::models::{Context, Scenario};
use crate::science::spectrum::Yielding;
use crate::study::jobs::{Inputs, Results};
use crate::study::settings::RecordsView;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Evaluation {
    /// The chosen model comes first.
    pub curves: Vec<Curve>,
    /// The period at which every table lists every curve.
    pub cursor_s: Option<f64>,
    /// The chosen model's verdict against each reference.
    pub verdicts: Vec<Verdict>,
    /// Each pin's verdict against each reference. The references are those drawn for the chosen model.
    pub pin_verdicts: Vec<Verdict>,
    /// Notes that concern no single curve, such as where the models define their inputs differently.
    pub remarks: Vec<String>,
    /// The ductility or strength of every curve, or `None` if the curves are elastic.
    pub yielding: Option<Yielding>,
    /// The suite and its target. Only the Suite view has them.
    pub suite: Option<ScaledSuite>,
    /// The rupture that the live models share, if any of them reads its geometry.
    pub rupture: Option<String>,
    /// The user's own title, which may be empty.
    pub title: String,
}

impl Evaluation {
    /// Evaluates records alone. There is no model, and so there are no verdicts.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn of_records(spectra: &crate::science::suite::SuiteSpectra, remarks: Vec<String>) -> Self {
        let treatments = crate::study::Files::default().treatments_of(&spectra.request.suite, &Default::default());
        Self { curves: super::kinds::record_curves(spectra, &treatments), remarks, ..Self::default() }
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

    /// Lists each citation once, including those of the damping and direction factors.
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

/// Derives all that the study shows, from results that are already computed. It is quick enough to follow a slider.
pub fn evaluate(inputs: Inputs, results: &Results) -> Evaluation {
    let Inputs { state, files, .. } = inputs;
    let exact_periods_s = [inputs.exact_periods_s, &[state.display.cursor_s]].concat();
    let context = Context { exact_periods_s: &exact_periods_s, ..results.context(files) };

    let mut curves = Vec::new();
    for kind in KINDS {
        kind.add_curves(&Given { state, files, results, context }, &mut curves);
    }
    if let Some(yielding) = state.yielding() {
        curves = curves.into_iter().map(|curve| curve.into_inelastic(yielding, &state.references.options)).collect();
    }
    hues::assign(&mut curves);
    let scenarios: Vec<&Scenario> = curves.iter().filter_map(|curve| curve.scenario.as_ref()).collect();
    let has_rupture = state.live_models().any(|model| model.takes(&DIP));
    let evaluation = Evaluation {
        yielding: state.yielding(),
        suite: None,
        cursor_s: Some(state.display.cursor_s),
        verdicts: verdicts(&curves, &state.references.options, |role| role == Role::Model),
        pin_verdicts: verdicts(&curves, &state.references.options, |role| role == Role::Pin),
        rupture: has_rupture.then(|| Geometry::describe(&state.scenario)),
        remarks: differences(&scenarios).into_iter().chain(hazard_beside_asce7(&curves)).collect(),
        title: state.title.clone(),
        curves,
    };
    let spectra = results.spectra.as_ref().filter(|_| state.display.of_records() == Some(RecordsView::Suite));
    let suite = spectra.and_then(|spectra| {
        let treatments = files.treatments_of(&spectra.request.suite, &state.records);
        ScaledSuite::of(state, &evaluation, spectra, &treatments)
    });
    Evaluation { suite, ..evaluation }
}

/// Returns a remark if the uniform hazard and ASCE 7 spectra are both drawn, because their levels are defined
/// differently.
fn hazard_beside_asce7(curves: &[Curve]) -> Option<String> {
    let words = "Verdicts judge the scenario, not the uniform hazard; the Ratio view compares that with a code. ASCE 7’s \
                 design spectrum is two thirds of its MCER, which is risk-targeted, near 2% in 50 years, and for the maximum direction.";
    [UNIFORM_HAZARD.id, "asce7"].iter().all(|&id| curves.iter().any(|curve| curve.id == id)).then(|| words.into())
}

/// Returns the buttons of "Add a curve".
pub fn offers(Inputs { state, files, .. }: Inputs, results: &Results) -> Vec<Offer> {
    let given = Given { state, files, results, context: results.context(files) };
    KINDS.iter().flat_map(|kind| kind.offers(&given)).collect()
}
