//! Evaluation of a model whose table of coefficients has one row for each period.

use super::Context;
use crate::science::spectrum::{Ordinate, Peak, Spectrum};

/// These values in a table's period column mark the rows for PGV and PGA. Those rows come first, in this order.
const PGV: f64 = -1.0;
const PGA: f64 = 0.0;

/// Builds a spectrum from a table. `predict_row` gives a row's value in g, or in cm/s for PGV. Rows that the context
/// does not need are skipped.
pub(super) fn tabulated<const N: usize>(
    table: &[[f64; N]],
    context: &Context,
    predict_row: impl Fn(usize) -> Peak,
) -> Spectrum {
    let is_needed = |row: usize| {
        let before_s = row.checked_sub(1).map_or(0.0, |before| table[before][0]);
        let after_s = table.get(row + 1).map_or(f64::INFINITY, |after| after[0]);
        !context.only_exact_periods || context.exact_periods_s.iter().any(|&t| before_s < t && t < after_s)
    };
    let mut spectrum = Spectrum::default();
    for (row, coefficients) in table.iter().enumerate() {
        match coefficients[0] {
            PGV => spectrum.pgv_cm_s = Some(predict_row(row)),
            PGA => spectrum.pga_g = Some(predict_row(row)),
            period_s if is_needed(row) => {
                let Peak { value, sigma_ln } = predict_row(row);
                spectrum.ordinates.push(Ordinate { sigma_ln, ..Ordinate::from_psa(period_s, value) });
            }
            _ => {}
        }
    }
    spectrum
}
