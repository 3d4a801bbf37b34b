//! From a table with one row a period to a spectrum.

use super::Context;
use crate::science::spectrum::{Ordinate, Peak, Spectrum};

/// In a table's column of periods, these mark the rows of the ground's own peaks. They come first, in this order.
const PGV: f64 = -1.0;
const PGA: f64 = 0.0;

/// `motion` gives a row's value, in g or for PGV in cm/s. Rows that the context does not need are skipped.
pub(super) fn tabulated<const N: usize>(
    table: &[[f64; N]],
    context: &Context,
    motion: impl Fn(usize) -> Peak,
) -> Spectrum {
    let is_needed = |row: usize| {
        let before_s = row.checked_sub(1).map_or(0.0, |before| table[before][0]);
        let after_s = table.get(row + 1).map_or(f64::INFINITY, |after| after[0]);
        !context.only_exact_periods || context.exact_periods_s.iter().any(|&t| before_s < t && t < after_s)
    };
    let mut spectrum = Spectrum::default();
    for (row, coefficients) in table.iter().enumerate() {
        match coefficients[0] {
            PGV => spectrum.pgv_cm_s = Some(motion(row)),
            PGA => spectrum.pga_g = Some(motion(row)),
            period_s if is_needed(row) => {
                let Peak { value, sigma_ln } = motion(row);
                spectrum.ordinates.push(Ordinate { sigma_ln, ..Ordinate::from_psa(period_s, value) });
            }
            _ => {}
        }
    }
    spectrum
}
