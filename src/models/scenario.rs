//! One earthquake at one site: everything that a model may read, and that a pin freezes.

use super::stochastic::Source;
use super::{Model, Site, jb82};
use crate::choice::choices;
use crate::spectrum::{Damping, DampingRule};

choices! {
    Mechanism {
        StrikeSlip = "ss" "Strike-slip",
        Reverse = "rs" "Reverse",
        Normal = "ns" "Normal",
        Unspecified = "u" "Unspecified",
    }
}

choices! {
    Coefficients { Smoothed = "smoothed" "Smoothed", Raw = "raw" "Raw" }
}

choices! {
    MagnitudeScale { Moment = "mw" "Moment, Mw", Nuttli = "mn" "Nuttli, mN" }
}

choices! {
    /// Which column of Johnson's Table I to use.
    Ratios { Median = "50" "50th percentile", Mean = "mean" "Mean" }
}

choices! {
    Region {
        Global = "global" "California and global",
        ChinaTurkiye = "china_turkiye" "China, Türkiye",
        ItalyJapan = "italy_japan" "Italy, Japan",
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scenario {
    pub model: &'static Model,
    pub magnitude: f64,
    pub distance_km: f64,
    pub site: Site,
    pub damping: Damping,
    pub damping_rule: DampingRule,
    pub percentile: f64,
    pub mechanism: Mechanism,
    pub coefficients: Coefficients,
    pub scale: MagnitudeScale,
    pub ratios: Ratios,
    /// Johnson's PGA, in place of the predicted one.
    pub typed_pga_g: Option<f64>,
    pub region: Region,
    pub source: Source,
}

impl Default for Scenario {
    fn default() -> Self {
        Self {
            model: &jb82::MODEL,
            magnitude: 6.5,
            distance_km: 10.0,
            site: Site::of_class(&jb82::CLASSES[1]),
            damping: Damping::STANDARD,
            damping_rule: DampingRule::default(),
            percentile: 50.0,
            mechanism: Mechanism::default(),
            coefficients: Coefficients::default(),
            scale: MagnitudeScale::default(),
            ratios: Ratios::default(),
            typed_pga_g: None,
            region: Region::default(),
            source: Source::default(),
        }
    }
}

impl Scenario {
    /// The site as this scenario's model sees it.
    pub fn site_used(&self) -> Site {
        self.site.within(&self.model.sites)
    }

    pub fn is_nuttli(&self) -> bool {
        self.model.takes(super::Input::Scale) && self.scale == MagnitudeScale::Nuttli
    }

    pub fn magnitude_symbol(&self) -> &'static str {
        if self.is_nuttli() { "mN" } else { self.model.magnitude }
    }

    pub fn moment_magnitude(&self) -> f64 {
        if self.is_nuttli() { super::bj91::moment_from_nuttli(self.magnitude) } else { self.magnitude }
    }

    /// How many standard deviations the percentile lies above the median.
    pub fn epsilon(&self) -> f64 {
        // Newton's method on Φ(ε) = p converges from 0, where Φ is steepest.
        (0..12).fold(0.0, |epsilon: f64, _| {
            let below = 0.5 * libm::erfc(-epsilon / std::f64::consts::SQRT_2);
            let density = (-0.5 * epsilon * epsilon).exp() / std::f64::consts::TAU.sqrt();
            epsilon - (below - self.percentile / 100.0) / density
        })
    }
}
