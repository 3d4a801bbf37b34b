//! The uniform hazard spectrum: at each period, the level that is exceeded once in the return period.

use serde::{Deserialize, Serialize};

use super::motions::{DOMINANT_SHARE, Extrapolation};
use super::{HazardError, HazardRequest, MADE_UP};
use crate::base::progress::Progress;
use crate::science::models::Prediction;
use crate::science::spectrum::{Ordinate, Peak, STANDARD_PERIODS_S, Spectrum, merged};

/// The spectrum is solved at a model's own periods too, unless the model has more than this many. Such a model is
/// smooth, so the standard periods are enough.
const MOST_OWN_PERIODS: usize = 25;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct UniformHazard {
    pub request: HazardRequest,
    pub total: Prediction,
    /// The spectrum that each source would give alone. It is empty for a source that is too quiet to reach the return
    /// period.
    pub by_source: Vec<Spectrum>,
}

impl UniformHazard {
    /// An empty result whose caution gives the error.
    pub fn refused(request: HazardRequest, error: &HazardError) -> Self {
        let by_source = vec![Spectrum::default(); request.sources.0.len()];
        Self { request, total: Prediction::empty(format!("Not drawn. {error}.")), by_source }
    }
}

/// The periods at which the spectrum is solved. They start at 0 if the model has PGA.
fn solved_periods_s(sample: &Spectrum, exact_periods_s: &[f64]) -> Vec<f64> {
    let ends_s = sample.period_span_s().into_iter().flat_map(|span| span.ends());
    let own_s = sample.periods().filter(|_| sample.ordinates.len() <= MOST_OWN_PERIODS);
    let wanted_s =
        [0.0].into_iter().chain(ends_s).chain(own_s).chain(STANDARD_PERIODS_S).chain(exact_periods_s.iter().copied());
    merged(wanted_s.filter(|&period_s| sample.acceleration_g(period_s).is_some()))
}

fn add_level(spectrum: &mut Spectrum, period_s: f64, psa_g: f64) {
    if period_s == 0.0 {
        spectrum.pga_g = Some(Peak::exact(psa_g));
    } else {
        spectrum.ordinates.push(Ordinate::from_psa(period_s, psa_g));
    }
}

impl HazardRequest {
    /// Computes the uniform hazard spectrum. It is exact at those of `exact_periods_s` that the model covers.
    pub async fn uniform(self, exact_periods_s: &[f64], progress: &Progress) -> Result<UniformHazard, HazardError> {
        let periods_s = solved_periods_s(&self.sample_prediction()?.spectrum, exact_periods_s);
        let source_count = self.sources.0.len();
        let motions = self.motions(&periods_s, &progress.step(0, 2)).await?;
        let mut spectrum = Spectrum::default();
        let mut by_source = vec![Spectrum::default(); source_count];
        let mut outside = Extrapolation::default();
        let mut worst_s = 0.0;
        for (index, &period_s) in periods_s.iter().enumerate() {
            let integral = motions.integral(index);
            let level_g = motions.ln_level(integral)?.exp();
            add_level(&mut spectrum, period_s, level_g);
            for (source, source_spectrum) in by_source.iter_mut().enumerate() {
                if let Ok(ln_level) = motions.ln_level(integral.of_source(source)) {
                    add_level(source_spectrum, period_s, ln_level.exp());
                }
            }
            let here = motions.outside(index, level_g);
            if here.share > outside.share {
                outside = here;
                worst_s = period_s;
            }
            progress.step(1, 2).pause(index, periods_s.len()).await;
        }

        // The modal earthquake at the shortest period shakes hardest, so the model's caveats are taken from it.
        let shortest = motions.deaggregate(motions.integral(0))?;
        let Prediction { damping, mut caveats, notes, .. } = self.predict(&shortest.mode().earthquake, &[], false);
        caveats.extend(shortest.caveat().into_iter().chain(self.caveats()));
        caveats.extend(self.has_made_up_source().then(|| MADE_UP.into()));
        let mut total = Prediction { damping, caveats, notes, ..spectrum.into() };
        let caution = outside.caution(&if worst_s == 0.0 { "For PGA".into() } else { format!("At {worst_s} s") });
        if outside.share >= DOMINANT_SHARE {
            total.cautions.extend(caution)
        } else {
            total.caveats.extend(caution)
        }
        total.notes.push(format!(
            "It is for {} of the Hazard page, by {}. It holds no national model.",
            if source_count == 1 { "the one source".into() } else { format!("the {source_count} sources") },
            self.describe()
        ));
        Ok(UniformHazard { request: self, total, by_source })
    }
}
