//! The spectrum that every part of the library returns.

use crate::base::digits::short;
use crate::science::models::Prediction;

/// The peak response of one oscillator.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Ordinate {
    /// The natural period, T.
    pub period_s: f64,
    /// Pseudo-acceleration, ω²·SD.
    pub psa_g: f64,
    /// Pseudo-velocity, ω·SD.
    pub psv_cm_s: f64,
    /// Displacement relative to the ground.
    pub sd_cm: f64,
    /// The standard deviation of the natural logarithm, where a model gives one.
    pub sigma_ln: Option<f64>,
}

/// A response spectrum, at the periods that were asked for.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Spectrum {
    /// The ordinates, in the order asked for. Nothing is extrapolated: a period outside the range of the
    /// model or design spectrum is left out, with a caution.
    pub ordinates: Vec<Ordinate>,
    /// Peak ground acceleration, where the source gives it.
    pub pga_g: Option<f64>,
    /// Peak ground velocity, where the source gives it.
    pub pgv_cm_s: Option<f64>,
    /// The spectrum's damping. Some models and design spectra have a fixed damping, and a caution then says so.
    pub damping_percent: f64,
    /// The reasons why the result may not be reliable, or is not quite what was asked for.
    pub cautions: Vec<String>,
    /// The assumptions behind the result.
    pub notes: Vec<String>,
}

impl Spectrum {
    /// The ordinate at one of the periods that were asked for. It does not interpolate.
    pub fn at(&self, period_s: f64) -> Option<Ordinate> {
        self.ordinates.iter().copied().find(|ordinate| ordinate.period_s == period_s)
    }

    pub(super) fn of(prediction: Prediction, periods_s: &[f64]) -> Self {
        let Prediction { spectrum, damping, mut cautions, caveats, notes, .. } = prediction;
        cautions.extend(caveats);
        let ordinate = |&period_s: &f64| {
            let at = spectrum.at(period_s)?;
            Some(Ordinate {
                period_s,
                psa_g: at.psa_g(),
                psv_cm_s: at.psv_cm_s,
                sd_cm: at.sd_cm(),
                sigma_ln: at.sigma_ln,
            })
        };
        let ordinates: Vec<Ordinate> = periods_s.iter().filter_map(ordinate).collect();
        if let Some(span_s) = spectrum.period_span_s().filter(|_| ordinates.len() < periods_s.len()) {
            let [shortest, longest] = span_s.ends().map(|period_s| short(period_s, 3));
            cautions.push(format!("It covers {shortest}–{longest} s only; other periods are left out."));
        }
        Self {
            ordinates,
            pga_g: spectrum.pga_g.map(|peak| peak.value),
            pgv_cm_s: spectrum.pgv_cm_s.map(|peak| peak.value),
            damping_percent: damping.percent(),
            cautions,
            notes,
        }
    }
}
