//! The code approximations of Boore & Joyner (1991): one acceleration and one velocity plateau.

use crate::spectrum::{Ordinate, Spectrum, sampled};

/// The paper's "period range of engineering interest".
const SPAN_S: (f64, f64) = (0.1, 4.0);

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TwoParameter {
    pub psa_g: f64,
    pub psv_cm_s: f64,
}

impl TwoParameter {
    /// Equation 11: PSA at 0.3 s and PSV at 1 s.
    pub fn at_fixed_periods(spectrum: &Spectrum) -> Option<Self> {
        Some(Self { psa_g: spectrum.at(0.3)?.psa_g(), psv_cm_s: spectrum.at(1.0)?.psv_cm_s })
    }

    /// Equation 12: the largest PSA and PSV from 0.1 to 4 s.
    pub fn at_maxima(spectrum: &Spectrum) -> Option<Self> {
        let inside = spectrum.periods().filter(|t| (SPAN_S.0..SPAN_S.1).contains(t));
        let ordinates = inside.chain([SPAN_S.0, SPAN_S.1]).filter_map(|t| spectrum.at(t));
        ordinates
            .map(|o| Self { psa_g: o.psa_g(), psv_cm_s: o.psv_cm_s })
            .reduce(|a, b| Self { psa_g: a.psa_g.max(b.psa_g), psv_cm_s: a.psv_cm_s.max(b.psv_cm_s) })
    }

    pub fn spectrum(self, asked: &[f64]) -> Spectrum {
        let psv_at_one_second = Ordinate::from_psa(1.0, self.psa_g).psv_cm_s;
        let corner_s = self.psv_cm_s / psv_at_one_second;
        let mut spectrum = sampled(&[corner_s], asked, &|t| Ordinate::from_psv(t, psv_at_one_second * t.min(corner_s)));
        spectrum.ordinates.retain(|o| (SPAN_S.0..=SPAN_S.1).contains(&o.period_s));
        spectrum
    }
}
