//! Shahjouei & Pezeshk (2016) for hard rock, with the NGA-East site term as USGS pairs them.

mod table;

use super::nga::{PGA_ROW, clamp_unit};
use super::tabulated::tabulated;
use super::{
    Component, Context, DAMPING_RULE, DIRECTION, Distance, Group, MagnitudeScale, Model, PERCENTILE, Prediction,
    Scenario, Sites,
};
use crate::base::input::NumberRange;
use crate::base::span::Span;
use crate::science::spectrum::Peak;

pub static MODEL: Model = Model {
    id: "sp16",
    name: "Shahjouei & Pezeshk 2016",
    short_name: "SP16",
    group: Group::EasternNorthAmerica,
    use_for: "A present-day model for the stable east, on any ground.",
    citation: "Shahjouei & Pezeshk (2016), BSSA 106(2); site term of Stewart et al. (2020) and Hashash et al. (2020), \
               Earthquake Spectra 36",
    equation: "log Y = c₁ + c₂M + c₃M² + spreading in three ranges of R + c₁₀R on hard rock, then a linear and a \
               nonlinear site term",
    magnitude_scale: |_| MagnitudeScale::Moment,
    distance: Distance::SurfaceProjection,
    sites: Sites::Vs30,
    site_meaning: Model::NONLINEAR_VS30,
    component: Component::RotD50,
    range: "PGV, PGA and 0.01–10 s; Mw 5–8; 2–1000 km; Vs30 200–3000 m/s",
    magnitude_slider: Span::new(4.5, 8.5),
    distance_slider_km: Span::new(0.0, 1000.0),
    options: &[&DAMPING_RULE, &PERCENTILE, &DIRECTION],
    median,
};

const PGV_ROW: usize = 0;
const HARD_ROCK_VS30_M_S: f64 = 3000.0;

/// The median motion on hard rock.
fn hard_rock(row: usize, m: f64, rjb_km: f64) -> f64 {
    let [_, c1, c2, c3] = table::SOURCE[row];
    let [_, c4, c5, c6, c7, c8, c9, c10, c11] = table::PATH[row];
    let r = rjb_km.hypot(c11);
    let spreading = (c4 + c5 * m) * r.min(60.0).log10()
        + (c6 + c7 * m) * (r / 60.0).clamp(1.0, 2.0).log10()
        + (c8 + c9 * m) * (r / 120.0).max(1.0).log10();
    10f64.powf(c1 + c2 * m + c3 * m * m + spreading + c10 * r)
}

/// The linear site term. It carries the motion from hard rock to 760 m/s, and from there to the site. It fades out from
/// 2000 to 3000 m/s.
fn linear_site(row: usize, vs30: f64) -> f64 {
    let [_, c, v1, v2, f760_impedance, f760_gradient, ..] = table::SITE[row];
    let ramp_from = |start: f64| clamp_unit((vs30 / start).ln() / 1.5f64.ln());
    let weight = 0.1 + 0.667 * ramp_from(400.0);
    let f760 = weight * f760_impedance + (1.0 - weight) * f760_gradient;
    (f760 + c * (vs30.clamp(v1, v2) / 760.0).ln()) * (1.0 - ramp_from(2000.0))
}

fn nonlinear_site(row: usize, vs30: f64, rock_pga_g: f64) -> f64 {
    let [period_s, .., f3, f4, f5, vc] = table::SITE[row];
    if vs30 >= vc {
        return 0.0;
    }
    let reference = if row == PGV_ROW || period_s >= 0.4 { HARD_ROCK_VS30_M_S } else { 760.0 };
    let f2 = f4 * ((f5 * (vs30.min(reference) - 360.0)).exp() - (f5 * (reference - 360.0)).exp());
    f2 * (rock_pga_g / f3).ln_1p()
}

/// The total σ, which combines the aleatory variability with the misfit of the regression.
fn sigma_ln(row: usize, m: f64) -> f64 {
    let [_, c12, c13, c14, regression] = table::SCATTER[row];
    let psi = if row == PGV_ROW { -3.054e-5 } else { -6.898e-3 };
    let aleatory = if m <= 6.5 { c12 * m + c13 } else { psi * m + c14 };
    aleatory.hypot(regression)
}

fn median(scenario: &Scenario, context: &Context) -> Prediction {
    let m = scenario.magnitude;
    let rjb_km = scenario.distance_km;
    let vs30 = scenario.site.vs30();
    let rock_pga_g = hard_rock(PGA_ROW, m, rjb_km);
    let spectrum = tabulated(&table::SITE, context, |row| {
        let amplification = (linear_site(row, vs30) + nonlinear_site(row, vs30, rock_pga_g)).exp();
        Peak::scattered(hard_rock(row, m, rjb_km) * amplification, sigma_ln(row, m))
    });
    Prediction::from(spectrum)
        .caution_outside(MODEL.short_name, "M", m, NumberRange::new(5.0, 8.0, ""))
        .caution_outside(MODEL.short_name, "distances of", rjb_km, NumberRange::new(2.0, 1000.0, "km"))
        .caution_outside(MODEL.short_name, "Vs30", vs30, NumberRange::new(200.0, HARD_ROCK_VS30_M_S, "m/s"))
        .note_if(
            vs30 < HARD_ROCK_VS30_M_S,
            "The paper is for hard rock; the NGA-East site term carries it to this Vs30.",
        )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::testing::{assert_within, shared_rows};
    use crate::science::models::testing::{Tolerance, assert_matches, scenario, spectrum};

    #[test]
    #[cfg_attr(not(has_shared), ignore = "needs ../shared")]
    fn matches_openquake() {
        for row in shared_rows("expected/sp16_openquake.csv") {
            // Its f760 for PGV has one more digit.
            let median = if row.text("period") == "pgv" { 3e-4 } else { Tolerance::USUAL.median };
            let found = spectrum(&scenario(&MODEL, row.number("mag"), row.number("rjb"), row.text("vs30")));
            assert_matches(&found, &row, Tolerance { median, ..Tolerance::USUAL });
        }
    }

    #[test]
    fn the_scatter_of_pga_and_pgv_is_continuous_at_its_hinge() {
        for row in [PGV_ROW, PGA_ROW] {
            assert_within(sigma_ln(row, 6.5), sigma_ln(row, 6.500001), 2e-3);
        }
    }
}
