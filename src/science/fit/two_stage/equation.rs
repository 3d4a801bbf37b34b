//! The one equation that covers all three two-stage forms.

use serde::{Deserialize, Serialize};

use super::first_stage::FirstStageFit;
use super::second_stage::{MOST_POWERS, REFERENCE_MAGNITUDE, SecondStageFit};
use super::site_terms::SiteTerms;
use crate::science::fit::site_class::{ByClass, FitSiteClass};

/// log y = polynomial(M − 6) + `per_log_r`·log r + `per_km`·r + site term, where r = √(d² + h²).
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct TwoStageEquation {
    polynomial: [f64; MOST_POWERS],
    h_km: f64,
    per_log_r: f64,
    per_km: f64,
    site_terms: ByClass<f64>,
    pub sigma_y: f64,
}

impl TwoStageEquation {
    pub(super) fn new(first: &FirstStageFit, second: &SecondStageFit, sites: &SiteTerms) -> Self {
        Self { site_terms: sites.by_class(first), ..Self::without_sites(first, second) }
    }

    pub(super) fn without_sites(first: &FirstStageFit, second: &SecondStageFit) -> Self {
        Self {
            polynomial: second.polynomial,
            h_km: first.h_km,
            per_log_r: first.per_log_r,
            per_km: first.per_km,
            site_terms: ByClass::Shared(0.0),
            sigma_y: (first.sigma.powi(2) + second.sigma.powi(2)).sqrt(),
        }
    }

    pub fn depends_on_site(&self) -> bool {
        matches!(self.site_terms, ByClass::Separate(_))
    }

    pub fn magnitude_term(&self, magnitude: f64) -> f64 {
        let m = magnitude - REFERENCE_MAGNITUDE;
        let [a, b, c, d] = self.polynomial;
        a + m * (b + m * (c + m * d))
    }

    /// Log10 of the median motion, or `None` for a class of which the data say nothing.
    pub fn log10_motion(&self, magnitude: f64, distance_km: f64, class: FitSiteClass) -> Option<f64> {
        let site_term = self.site_terms.get(class)?;
        let r = (distance_km.powi(2) + self.h_km.powi(2)).sqrt();
        Some(self.magnitude_term(magnitude) + self.per_log_r * r.log10() + self.per_km * r + site_term)
    }
}
