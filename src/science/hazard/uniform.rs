//! The uniform hazard spectrum: at each period, the level that is exceeded once in the return period.

use serde::{Deserialize, Serialize};

use super::motions::{MOSTLY, Outside};
use super::{Deaggregation, HazardError, HazardRequest, MADE_UP};
use crate::base::progress::Progress;
use crate::science::models::Prediction;
use crate::science::spectrum::{Ordinate, Peak, STANDARD_PERIODS_S, Spectrum, merged};

/// A model's own periods are used too, unless it has more than this. Then it is smooth, and the standard ones do.
const MOST_OWN_PERIODS: usize = 25;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct UniformHazard {
    pub request: HazardRequest,
    pub total: Prediction,
    /// What each source would give alone; empty for one that is too quiet to reach the return period.
    pub by_source: Vec<Spectrum>,
}

impl UniformHazard {
    pub fn refused(request: HazardRequest, error: &HazardError) -> Self {
        let by_source = vec![Spectrum::default(); request.sources.0.len()];
        Self { request, total: Prediction::empty(format!("Not drawn. {error}.")), by_source }
    }
}

/// Where the spectrum is solved for, from PGA on if the model has it.
fn periods_s(sample: &Spectrum, exact_periods_s: &[f64]) -> Vec<f64> {
    let ends_s = sample.period_span_s().into_iter().flat_map(|span| span.ends());
    let own_s = sample.periods().filter(|_| sample.ordinates.len() <= MOST_OWN_PERIODS);
    let wanted_s =
        [0.0].into_iter().chain(ends_s).chain(own_s).chain(STANDARD_PERIODS_S).chain(exact_periods_s.iter().copied());
    merged(wanted_s.filter(|&period_s| sample.acceleration_g(period_s).is_some()))
}

fn add(spectrum: &mut Spectrum, period_s: f64, psa_g: f64) {
    if period_s == 0.0 {
        spectrum.pga_g = Some(Peak::exact(psa_g));
    } else {
        spectrum.ordinates.push(Ordinate::from_psa(period_s, psa_g));
    }
}

impl HazardRequest {
    /// It is exact at those of `exact_periods_s` that the model covers.
    pub async fn uniform(self, exact_periods_s: &[f64], progress: &Progress) -> Result<UniformHazard, HazardError> {
        let (periods_s, sources) =
            (periods_s(&self.sample_prediction()?.spectrum, exact_periods_s), self.sources.0.len());
        let motions = self.motions(&periods_s, &progress.step(0, 2)).await?;
        let (mut spectrum, mut by_source) = (Spectrum::default(), vec![Spectrum::default(); sources]);
        let (mut outside, mut worst_s) = (Outside::default(), 0.0);
        for (index, &period_s) in periods_s.iter().enumerate() {
            let shaking = motions.at(index);
            let level_g = motions.ln_level(shaking)?.exp();
            add(&mut spectrum, period_s, level_g);
            for (source, own) in by_source.iter_mut().enumerate() {
                if let Ok(ln_level) = motions.ln_level(shaking.of_source(source)) {
                    add(own, period_s, ln_level.exp());
                }
            }
            let here = motions.outside(index, level_g);
            if here.share > outside.share {
                (outside, worst_s) = (here, period_s);
            }
            progress.step(1, 2).pause(index, periods_s.len()).await;
        }

        // The earthquake behind the shortest period shakes hardest, so the model's caveats are those on it.
        let shortest = Deaggregation::of(motions.at(0), motions.ln_level(motions.at(0))?, sources);
        let Prediction { damping, mut caveats, notes, .. } = self.predict(&shortest.mode().earthquake, &[], false);
        caveats.extend(shortest.caveat().into_iter().chain(self.caveats()));
        caveats.extend(self.has_made_up_source().then(|| MADE_UP.into()));
        let mut total = Prediction { damping, caveats, notes, ..spectrum.into() };
        let caution = outside.caution(&if worst_s == 0.0 { "For PGA".into() } else { format!("At {worst_s} s") });
        if outside.share >= MOSTLY {
            total.cautions.extend(caution)
        } else {
            total.caveats.extend(caution)
        }
        total.notes.push(format!(
            "It is for {} of the Hazard page, by {}. It holds no national model.",
            if sources == 1 { "the one source".into() } else { format!("the {sources} sources") },
            self.describe()
        ));
        Ok(UniformHazard { request: self, total, by_source })
    }
}
