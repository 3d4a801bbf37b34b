mod column;
mod column_text;
mod spectra;
mod synthetic;

use super::Preset;
use crate::models::bj91::table::{MW_PEAKS, MW_PSV};

/// Boore and Joyner's Table 4: period in s (0 for PGA), a′, a″, b, c, d, k.
pub fn table_4() -> Vec<[f64; 7]> {
    let shifts = [0.030, 0.020, 0.040, 0.015, 0.015, 0.010, 0.015, 0.010, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0];
    let rows = [(0.0, MW_PEAKS[0])].into_iter().chain(MW_PSV.map(|[period_s, row @ ..]| (period_s, row)));
    rows.zip(shifts).map(|((period_s, [a, b, c, d, k, _]), shift)| [period_s, shift, a, b, c, d, k]).collect()
}

const PRESETS: [Preset; 4] = [Preset::Table1, Preset::Upper60m, Preset::NoStep, Preset::BareRock];
