//! The two-period design spectrum of ASCE 7, for 5% damping.

use crate::spectrum::{Ordinate, Peak, Spectrum, log_spaced, sampled};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Asce7 {
    pub sds_g: f64,
    pub sd1_g: f64,
    pub tl_s: f64,
}

impl Default for Asce7 {
    fn default() -> Self {
        Self { sds_g: 1.0, sd1_g: 0.6, tl_s: 8.0 }
    }
}

impl Asce7 {
    pub fn spectrum(self, asked: &[f64]) -> Spectrum {
        let Self { sds_g, sd1_g, tl_s } = self;
        let ts = sd1_g / sds_g;
        let t0 = 0.2 * ts;
        // The lowest branch governs, which also keeps the curve whole if TL is typed below Ts.
        let psa_g = |t: f64| (sds_g * (0.4 + 0.6 * t / t0).min(1.0)).min(sd1_g / t * (tl_s / t).min(1.0));
        // The ramp is curved on log axes, so it needs points of its own.
        let corners = [log_spaced(t0 / 10.0, t0, 9), vec![ts, tl_s]].concat();
        let shape = sampled(&corners, asked, &|t| Ordinate::from_psa(t, psa_g(t)));
        Spectrum { pga_g: Some(Peak::exact(0.4 * sds_g)), ..shape }
    }
}
