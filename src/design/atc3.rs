//! Applied Technology Council, ATC 3-06 (1978): the lateral force coefficient Cs, read as PSA in g.

use crate::choice::choices;
use crate::spectrum::{Ordinate, Spectrum, sampled};

choices! {
    AtcSoil { S1 = "s1" "S1, rock or stiff soil", S2 = "s2" "S2, deep stiff soil", S3 = "s3" "S3, soft to medium clay" }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Atc3 {
    pub aa: f64,
    pub av: f64,
    pub soil: AtcSoil,
    pub r: f64,
}

impl Default for Atc3 {
    fn default() -> Self {
        Self { aa: 0.4, av: 0.4, soil: AtcSoil::S2, r: 1.0 }
    }
}

impl Atc3 {
    /// Cs = 1.2 Av S / (R T^⅔), capped at short periods.
    pub fn spectrum(self, asked: &[f64]) -> Spectrum {
        let cap = self.aa * if self.soil == AtcSoil::S3 && self.aa >= 0.3 { 2.0 } else { 2.5 };
        let at_one_second = 1.2 * self.av * [1.0, 1.2, 1.5][self.soil as usize];
        let corner_s = (at_one_second / cap).powf(1.5);
        sampled(&[corner_s], asked, &|t| Ordinate::from_psa(t, cap.min(at_one_second / t.powf(2.0 / 3.0)) / self.r))
    }
}
