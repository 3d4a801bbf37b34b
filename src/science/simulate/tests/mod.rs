mod column;
mod spectra;
mod synthetic;

use super::Preset;
use crate::science::models::bj91::table::{MW_PEAKS, MW_PSV};

/// A row of Boore and Joyner's Table 4.
#[derive(Clone, Copy)]
pub struct Table4Row {
    /// 0 for PGA.
    pub period_s: f64,
    /// a′, which the paper adds to the fitted a.
    pub a_prime: f64,
    /// a″ = a + a′.
    pub a_double_prime: f64,
    pub b: f64,
    pub c: f64,
    pub d: f64,
    pub k: f64,
}

/// PGA, then PSV at rising periods.
pub fn table_4() -> Vec<Table4Row> {
    let a_primes = [0.030, 0.020, 0.040, 0.015, 0.015, 0.010, 0.015, 0.010, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0];
    let rows = [(0.0, MW_PEAKS[0])].into_iter().chain(MW_PSV.map(|[period_s, row @ ..]| (period_s, row)));
    rows.zip(a_primes)
        .map(|((period_s, [a_double_prime, b, c, d, k, _]), a_prime)| Table4Row {
            period_s,
            a_prime,
            a_double_prime,
            b,
            c,
            d,
            k,
        })
        .collect()
}

pub const PRESETS: [Preset; 4] = [Preset::Table1, Preset::Upper60m, Preset::NoStep, Preset::BareRock];
