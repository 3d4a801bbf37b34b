//! The results that take too long to derive on every change, and what each depends on.
//!
//! The page answers a request again whenever it changes. The command, and every export, calls [`Results::update`].

use super::fits::{AllFitsRequest, FitRequest};
use super::hazard::{CurveRequest, EnergyRequest, UniformRequest};
use super::job::Runner;
use super::records::{CursorRequest, OscillationRequest};
use super::request::{Answered, Inputs, Request};
use crate::base::progress::Progress;
use crate::base::shared::Shared;
use crate::files::flatfile::BuiltInFlatfile;
use crate::science::hazard::HazardRequest;
use crate::science::models::Context;
use crate::science::simulate::EnergyCurve;
use crate::science::suite::{
    ComparisonRequest, Periods, SpectraRequest, Suite, SuiteInputs, SuiteSpectra, record_periods,
};
use crate::study::settings::State;
use crate::study::{Files, FitData};

/// A request whose answer is kept among the [`Results`].
pub trait Kept: Request {
    /// Returns the request that the study makes now, or `None` if it has no use for this result.
    fn wanted(inputs: Inputs, results: &Results) -> Option<Self>;

    fn among(results: &Results) -> &Answered<Self>;

    fn among_mut(results: &mut Results) -> &mut Answered<Self>;
}

/// Something to do for each kind of result.
pub trait Visitor {
    fn visit<R: Kept>(&mut self);
}

/// Declares each result as `field: Request = what the study wants`.
macro_rules! results {
    ($($(#[$comment:meta])* $field:ident: $request:ty = $wanted:expr,)+) => {
        #[derive(Clone, Default)]
        pub struct Results {
            $($(#[$comment])* pub $field: Answered<$request>,)+
        }

        $(impl Kept for $request {
            fn wanted(inputs: Inputs, results: &Results) -> Option<Self> {
                let wanted: fn(Inputs, &Results) -> Option<Self> = $wanted;
                wanted(inputs, results)
            }

            fn among(results: &Results) -> &Answered<Self> {
                &results.$field
            }

            fn among_mut(results: &mut Results) -> &mut Answered<Self> {
                &mut results.$field
            }
        })+

        impl Results {
            pub fn visit_each(visitor: &mut impl Visitor) {
                $(visitor.visit::<$request>();)+
            }

            /// Whether every result answers the request that the study makes now.
            pub fn are_current(&self, inputs: Inputs) -> bool {
                $(<$request>::wanted(inputs, self).as_ref() == self.$field.request())&&+
            }

            /// Computes whatever is out of date.
            pub async fn update(&mut self, inputs: Inputs<'_>, runner: &impl Runner, progress: &Progress) {
                $(self.update_one::<$request>(inputs, runner, progress).await;)+
            }
        }
    };
}

// A result may depend only on those above it.
results! {
    suite: SuiteInputs = |inputs, _| {
        Some(SuiteInputs::of(inputs.state, inputs.files)).filter(|suite| !suite.channels.is_empty())
    },
    /// The records' spectra at the periods that are drawn.
    drawn_spectra: SpectraRequest = |inputs, results| Some(SpectraRequest::for_view(results.any_suite()?, inputs.state)),
    /// The same spectra, also exact at the period that is being read.
    spectra: CursorRequest = |inputs, results| Some(CursorRequest::of((*results.drawn_spectra).clone()?, inputs)),
    comparison: ComparisonRequest = |inputs, results| ComparisonRequest::of(&results.suite, inputs.state),
    oscillation: OscillationRequest = |inputs, results| OscillationRequest::of(&results.suite, inputs),
    energy: EnergyRequest = |inputs, _| EnergyRequest::of(inputs),
    built_in_flatfile: BuiltInFlatfile = |inputs, _| FitData::of(inputs.state, inputs.files).missing(),
    /// The fit of the response that the Fit page shows.
    shown_fit: FitRequest = wanted_fit,
    fitted: AllFitsRequest = |inputs, results| wanted_fit(inputs, results).map(AllFitsRequest::new),
    /// The hazard at the cursor's period.
    hazard: CurveRequest = |inputs, results| {
        CurveRequest::of(inputs, || HazardRequest::of(inputs.state, results), results.energy_ratios())
    },
    uniform_hazard: UniformRequest = |inputs, results| {
        UniformRequest::of(inputs, || HazardRequest::of(inputs.state, results))
    },
}

fn wanted_fit(inputs: Inputs, results: &Results) -> Option<FitRequest> {
    let flatfile = match FitData::of(inputs.state, inputs.files) {
        FitData::Nothing => None,
        FitData::Open(open) => Some(open),
        FitData::ToMake(kind) => results.built_in_flatfile.as_ref().filter(|made| made.built_in() == Some(kind)),
    };
    Some(FitRequest::new(flatfile?, &inputs.state.fit))
}

#[cfg(not(target_arch = "wasm32"))]
impl crate::study::Study {
    /// Computes all that the study's view shows, on this thread.
    pub fn results(&self) -> Results {
        let mut results = Results::default();
        crate::base::progress::finish(results.update(self.inputs(), &super::job::Here, &Progress::default()));
        results
    }
}

impl HazardRequest {
    pub fn of(state: &State, results: &Results) -> Self {
        Self::new(&state.scenario, &state.sources, &state.references.options, &results.fitted)
    }
}

impl Results {
    /// Computes one result, if it is out of date.
    pub async fn update_one<R: Kept>(&mut self, inputs: Inputs<'_>, runner: &impl Runner, progress: &Progress) {
        let last = R::among(self);
        *R::among_mut(self) = match R::wanted(inputs, self) {
            wanted if wanted.as_ref() == last.request() => return,
            Some(request) => last.followed_by(request, runner, progress).await,
            None => Answered::default(),
        };
    }

    /// Computes the fits that the user's own model rests on.
    pub async fn update_fits(&mut self, inputs: Inputs<'_>, runner: &impl Runner, progress: &Progress) {
        self.update_one::<BuiltInFlatfile>(inputs, runner, progress).await;
        self.update_one::<AllFitsRequest>(inputs, runner, progress).await;
    }

    /// Computes only what the curves need besides the records' spectra: the suite, the fits and the uniform hazard.
    pub async fn update_for_curves(&mut self, inputs: Inputs<'_>, runner: &impl Runner, progress: &Progress) {
        self.update_one::<SuiteInputs>(inputs, runner, progress).await;
        self.update_fits(inputs, runner, progress).await;
        self.update_one::<UniformRequest>(inputs, runner, progress).await;
    }

    /// Computes all that the CSV of the curves holds, which is more than any view shows.
    pub async fn update_for_csv(&mut self, inputs: Inputs<'_>, runner: &impl Runner, progress: &Progress) {
        self.update_for_curves(inputs, runner, progress).await;
        let damping = inputs.state.record_damping();
        let request =
            SpectraRequest { yielding: inputs.state.bilinear(), ..SpectraRequest::complete(self.suite(), damping) };
        let periods = match inputs.exact_periods_s {
            [] => Periods::listed(&[record_periods(), vec![inputs.state.display.cursor_s]].concat()),
            listed_s => Periods::listed(listed_s),
        };
        self.show_spectra(request.compute(&periods, runner, progress).await);
    }

    /// Puts other spectra of the records in the place of those that the view asked for.
    pub fn show_spectra(&mut self, spectra: SuiteSpectra) {
        let spectra = Shared::new(spectra);
        self.spectra = Answered::new(CursorRequest::unchanged(spectra.clone()), Some(spectra));
    }

    pub fn suite(&self) -> Shared<Suite> {
        (*self.suite).clone()
    }

    /// Returns the suite, unless it has no channels.
    fn any_suite(&self) -> Option<Shared<Suite>> {
        Some(self.suite()).filter(|suite| !suite.channels.is_empty())
    }

    /// Returns EV/PSV of simulated records. The list is empty until they are computed, or if they cannot be.
    pub fn energy_ratios(&self) -> &[EnergyCurve] {
        match &*self.energy {
            Some(Ok(curves)) => curves,
            _ => &[],
        }
    }

    /// Says what could not be simulated or processed, and why.
    pub fn problems(&self) -> Vec<String> {
        let of_energy = self.energy.iter().filter_map(|ratios| Some(ratios.as_ref().err()?.to_string()));
        self.suite.problems.iter().cloned().chain(of_energy).collect()
    }

    /// Returns what the models need besides a scenario.
    pub fn context<'a>(&'a self, files: &'a Files) -> Context<'a> {
        Context {
            column: files.column.as_deref(),
            fitted: Some(&**self.fitted),
            uniform_hazard: self.uniform_hazard.as_ref().map(|uniform| &uniform.total),
            ..Context::default()
        }
    }
}
