//! Writes hazard curves, uniform hazard spectra and deaggregations as CSV.

use crate::base::digits::short;
use crate::science::hazard::{Deaggregation, HazardAtPeriod, UniformHazard, drawn_levels_g};

fn row(numbers: [f64; 3]) -> String {
    numbers.map(|number| short(number, 6)).join(",") + "\n"
}

/// Writes rows of a period, a level of PSA and the annual rate at which that level is exceeded.
pub fn rates_csv(rows: impl IntoIterator<Item = [f64; 3]>) -> String {
    rows.into_iter().map(row).fold("period_s,psa_g,annual_rate\n".into(), |text, row| text + &row)
}

impl HazardAtPeriod {
    pub fn csv(&self) -> String {
        rates_csv(
            drawn_levels_g().into_iter().zip(self.total_rates()).map(|(level_g, rate)| [self.period_s, level_g, rate]),
        )
    }
}

impl UniformHazard {
    pub fn csv(&self) -> String {
        let spectrum = &self.total.spectrum;
        let rate = 1.0 / self.request.years;
        let pga = spectrum.pga_g.map(|pga| [0.0, pga.value, rate]);
        rates_csv(pga.into_iter().chain(spectrum.ordinates.iter().map(|at| [at.period_s, at.psa_g(), rate])))
    }
}

impl Deaggregation {
    fn rows(&self) -> impl Iterator<Item = String> {
        // The shares keep enough digits to sum to one.
        let cells =
            self.cells.iter().map(|cell| [(cell.mean.magnitude, 6), (cell.mean.distance_km, 6), (cell.share, 10)]);
        cells.map(|numbers| numbers.map(|(number, digits)| short(number, digits)).join(",") + "\n")
    }

    /// Writes each cell's mean magnitude, mean distance and share of the hazard, from the largest share down.
    pub fn csv(&self) -> String {
        self.rows().fold("m,d_km,share\n".into(), |text, row| text + &row)
    }

    /// Writes this deaggregation, which is of PSV, and then the deaggregation of the energy measure EV.
    pub fn csv_beside(&self, of_energy: &Self) -> String {
        let of_psv = self.rows().map(|row| format!("psv,{row}"));
        let rows = of_psv.chain(of_energy.rows().map(|row| format!("ev_illustration,{row}")));
        rows.fold("measure,m,d_km,share\n".into(), |text, row| text + &row)
    }
}
