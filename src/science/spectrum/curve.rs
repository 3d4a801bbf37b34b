//! A response spectrum and its interpolation.

use std::f64::consts::TAU;

use serde::{Deserialize, Serialize};

use super::{G_CM_S2, PERIOD_SPAN_S, STANDARD_PERIODS_S, merged};
use crate::base::span::Span;

/// Two periods within this relative tolerance count as the same, because 1/(1/T) need not return T exactly.
const PERIOD_TOLERANCE: f64 = 1e-9;

/// One point of a spectrum. PSA and SD derive from PSV, so the three cannot disagree.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Ordinate {
    pub period_s: f64,
    pub psv_cm_s: f64,
    /// The standard deviation of ln PSV, which is also that of ln PSA and ln SD.
    pub sigma_ln: Option<f64>,
}

impl Ordinate {
    pub fn from_psv(period_s: f64, psv_cm_s: f64) -> Self {
        Self { period_s, psv_cm_s, sigma_ln: None }
    }

    pub fn from_psa(period_s: f64, psa_g: f64) -> Self {
        Self::from_psv(period_s, psa_g * G_CM_S2 * period_s / TAU)
    }

    pub fn from_sd(period_s: f64, sd_cm: f64) -> Self {
        Self::from_psv(period_s, sd_cm * TAU / period_s)
    }

    pub fn with_sigma_ln(self, sigma_ln: f64) -> Self {
        Self { sigma_ln: Some(sigma_ln), ..self }
    }

    pub fn psa_g(self) -> f64 {
        self.psv_cm_s * TAU / self.period_s / G_CM_S2
    }

    pub fn sd_cm(self) -> f64 {
        self.psv_cm_s * self.period_s / TAU
    }

    pub fn scaled(self, factor: f64) -> Self {
        Self { psv_cm_s: self.psv_cm_s * factor, ..self }
    }

    /// The value that lies `epsilon` standard deviations above this one.
    pub fn shifted(self, epsilon: f64) -> Self {
        self.scaled((epsilon * self.sigma_ln.unwrap_or(0.0)).exp())
    }
}

/// A peak of the ground motion, such as PGA or PGV. The field that holds it names the unit.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Peak {
    pub value: f64,
    pub sigma_ln: Option<f64>,
}

impl Peak {
    /// A peak that has no σ.
    pub fn exact(value: f64) -> Self {
        Self { value, sigma_ln: None }
    }

    /// A median peak, with the standard deviation of its natural logarithm.
    pub fn scattered(value: f64, sigma_ln: f64) -> Self {
        Self { value, sigma_ln: Some(sigma_ln) }
    }

    /// The value that lies `epsilon` standard deviations above this one.
    pub fn shifted(self, epsilon: f64) -> Self {
        Self { value: self.value * (epsilon * self.sigma_ln.unwrap_or(0.0)).exp(), ..self }
    }
}

/// A response spectrum: ordinates at increasing periods, joined by straight lines on log-log axes.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Spectrum {
    pub ordinates: Vec<Ordinate>,
    pub pga_g: Option<Peak>,
    pub pgv_cm_s: Option<Peak>,
}

impl FromIterator<Ordinate> for Spectrum {
    fn from_iter<I: IntoIterator<Item = Ordinate>>(ordinates: I) -> Self {
        Self { ordinates: ordinates.into_iter().collect(), ..Self::default() }
    }
}

impl Spectrum {
    /// The ordinate at a period, or `None` outside the spectrum's periods. A spectrum is never extrapolated.
    pub fn at(&self, period_s: f64) -> Option<Ordinate> {
        let index = self.ordinates.partition_point(|ordinate| ordinate.period_s < period_s * (1.0 - PERIOD_TOLERANCE));
        let above = *self.ordinates.get(index)?;
        if above.period_s <= period_s * (1.0 + PERIOD_TOLERANCE) {
            return Some(Ordinate { period_s, ..above });
        }
        let below = self.ordinates[index.checked_sub(1)?];
        let fraction = (period_s / below.period_s).ln() / (above.period_s / below.period_s).ln();
        Some(Ordinate {
            period_s,
            psv_cm_s: below.psv_cm_s.powf(1.0 - fraction) * above.psv_cm_s.powf(fraction),
            sigma_ln: below.sigma_ln.zip(above.sigma_ln).map(|(a, b)| a + (b - a) * fraction),
        })
    }

    /// The PSA at a period, with its σ. Period 0 gives the PGA.
    pub fn acceleration_g(&self, period_s: f64) -> Option<Peak> {
        if period_s == 0.0 {
            return self.pga_g;
        }
        self.at(period_s).map(|at| Peak { value: at.psa_g(), sigma_ln: at.sigma_ln })
    }

    /// The number of standard deviations by which `psa_g` lies above this spectrum. The result is `None` where the
    /// spectrum has no value or no σ.
    pub fn epsilon_of(&self, period_s: f64, psa_g: f64) -> Option<f64> {
        let at = self.at(period_s)?;
        Some((psa_g / at.psa_g()).ln() / at.sigma_ln?)
    }

    /// Applies `change` at the spectrum's own periods, and at those of `bends_s` that lie within its span. PGA and PGV
    /// are unchanged.
    pub fn mapped(&self, bends_s: impl IntoIterator<Item = f64>, change: impl Fn(Ordinate) -> Ordinate) -> Self {
        let periods_s = merged(self.periods().chain(bends_s));
        Self { ordinates: periods_s.into_iter().filter_map(|t| self.at(t)).map(change).collect(), ..*self }
    }

    /// Inserts an ordinate in order of period, unless the spectrum already has one at that period.
    pub fn insert(&mut self, ordinate: Ordinate) {
        let place = self.ordinates.partition_point(|other| other.period_s < ordinate.period_s);
        if self.ordinates.get(place).is_none_or(|next| next.period_s > ordinate.period_s) {
            self.ordinates.insert(place, ordinate);
        }
    }

    pub fn periods(&self) -> impl Iterator<Item = f64> {
        self.ordinates.iter().map(|ordinate| ordinate.period_s)
    }

    /// The span from the shortest period to the longest, or `None` for an empty spectrum.
    pub fn period_span_s(&self) -> Option<Span> {
        Some(Span::new(self.ordinates.first()?.period_s, self.ordinates.last()?.period_s))
    }

    pub fn has_sigma(&self) -> bool {
        self.ordinates.iter().any(|ordinate| ordinate.sigma_ln.is_some())
    }

    /// The spectrum with every value raised by `epsilon` of its own standard deviations.
    pub fn shifted(&self, epsilon: f64) -> Self {
        Self {
            ordinates: self.ordinates.iter().map(|ordinate| ordinate.shifted(epsilon)).collect(),
            pga_g: self.pga_g.map(|peak| peak.shifted(epsilon)),
            pgv_cm_s: self.pgv_cm_s.map(|peak| peak.shifted(epsilon)),
        }
    }

    pub fn scaled(mut self, factor: f64) -> Self {
        self.ordinates.iter_mut().for_each(|ordinate| ordinate.psv_cm_s *= factor);
        self.pga_g.iter_mut().chain(&mut self.pgv_cm_s).for_each(|peak| peak.value *= factor);
        self
    }
}

/// Evaluates a formula at the standard periods, at those of its corners that lie within [`PERIOD_SPAN_S`], and at each
/// of `exact_periods_s`.
pub fn sampled(corners_s: &[f64], exact_periods_s: &[f64], formula: impl Fn(f64) -> Ordinate) -> Spectrum {
    let corners = corners_s.iter().filter(|&&period_s| PERIOD_SPAN_S.contains(period_s));
    let exact = exact_periods_s.iter().filter(|&&period_s| period_s > 0.0);
    merged(STANDARD_PERIODS_S.iter().chain(corners).chain(exact).copied()).into_iter().map(formula).collect()
}
