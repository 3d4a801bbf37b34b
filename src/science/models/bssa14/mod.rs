//! Boore, Stewart, Seyhan & Atkinson (2014), with the basin term for California.

mod table;

use super::nga::{PGA_ROW, Z1, excess_depth_km};
use super::tabulated::tabulated;
use super::{
    Component, Context, DAMPING_RULE, DIRECTION, Distance, Group, MECHANISM, MagnitudeScale, Mechanism, Model,
    PERCENTILE, Prediction, Scenario, Sites,
};
use crate::base::choice::choices;
use crate::base::input::{ChoiceOption, NumberRange};
use crate::base::span::Span;
use crate::science::spectrum::Peak;

const REFERENCE_VS30_M_S: f64 = 760.0;

choices! {
    Region {
        Global = "global" "California and global",
        ChinaTurkiye = "china_turkiye" "China, Türkiye",
        ItalyJapan = "italy_japan" "Italy, Japan",
    }
}

static REGION: ChoiceOption<Region> = ChoiceOption::new("region", "Region");

pub static MODEL: Model = Model {
    id: "bssa14",
    name: "Boore et al. 2014",
    short_name: "BSSA14",
    group: Group::ActiveCrust,
    use_for: "One of the average’s four. It needs no fault geometry.",
    citation: "Boore, Stewart, Seyhan & Atkinson (2014), Earthquake Spectra 30(3)",
    equation: "ln Y = event(M, fault) + path(d, M, region) + site(Vs30, rock PGA) + basin(Z1.0)",
    magnitude_scale: |_| MagnitudeScale::Moment,
    distance: Distance::SurfaceProjection,
    sites: Sites::Vs30,
    site_meaning: Model::NONLINEAR_VS30,
    component: Component::RotD50,
    range: "PGV, PGA and 0.01–10 s; Mw 3–8.5 (normal faults to 7); to 300 km; Vs30 150–1500 m/s; Z1.0 to 3 km",
    magnitude_slider: Span::new(3.0, 8.5),
    distance_slider_km: Span::new(0.0, 400.0),
    options: &[&DAMPING_RULE, &MECHANISM, &PERCENTILE, &DIRECTION, &Z1, &REGION],
    median,
};

/// The source term, F_E.
fn event(row: usize, magnitude: f64, mechanism: Mechanism) -> f64 {
    let [_, e0, e1, e2, e3, e4, e5, e6, hinge] = table::EVENT[row];
    let fault = match mechanism {
        Mechanism::Unspecified => e0,
        Mechanism::StrikeSlip => e1,
        Mechanism::Normal => e2,
        Mechanism::Reverse => e3,
    };
    let m = magnitude - hinge;
    fault + if m <= 0.0 { e4 * m + e5 * m * m } else { e6 * m }
}

/// The path term F_P, for geometric spreading and anelastic attenuation.
fn path(row: usize, scenario: &Scenario, region: Region) -> f64 {
    let [_, c1, c2, c3, h, china_turkiye, italy_japan] = table::PATH[row];
    let regional = match region {
        Region::Global => 0.0,
        Region::ChinaTurkiye => china_turkiye,
        Region::ItalyJapan => italy_japan,
    };
    let r = scenario.distance_km.hypot(h);
    (c1 + c2 * (scenario.magnitude - 4.5)) * r.ln() + (c3 + regional) * (r - 1.0)
}

/// The site term F_S. It has a linear part, and a nonlinear part that depends on the PGA on reference rock.
fn site(row: usize, vs30: f64, rock_pga_g: f64) -> f64 {
    let [_, c, vc, f4, f5] = table::SITE[row];
    let f2 = f4 * ((f5 * (vs30.min(REFERENCE_VS30_M_S) - 360.0)).exp() - (f5 * 400.0).exp());
    c * (vs30.min(vc) / REFERENCE_VS30_M_S).ln() + f2 * ((rock_pga_g + 0.1) / 0.1).ln()
}

/// The basin term, F_δz₁. Its table covers only the last rows of the other tables.
fn basin(row: usize, excess_depth_km: f64) -> f64 {
    let Some(row) = row.checked_sub(table::SITE.len() - table::BASIN.len()) else { return 0.0 };
    let [_, f6, f7] = table::BASIN[row];
    (f6 * excess_depth_km).min(f7)
}

/// The total σ, from σ² = φ² + τ². Both φ and τ change from M 4.5 to 5.5. φ also rises with distance and falls on soft
/// soil.
fn sigma_ln(row: usize, scenario: &Scenario, vs30: f64) -> f64 {
    let [_, r1, r2, far_gain, soft_loss, phi1, phi2, tau1, tau2] = table::SCATTER[row];
    let large = (scenario.magnitude - 4.5).clamp(0.0, 1.0);
    let far = (scenario.distance_km.clamp(r1, r2) / r1).ln() / (r2 / r1).ln();
    let soft = (300.0 / vs30.clamp(225.0, 300.0)).ln() / (300.0f64 / 225.0).ln();
    let phi = phi1 + (phi2 - phi1) * large + far_gain * far - soft_loss * soft;
    phi.hypot(tau1 + (tau2 - tau1) * large)
}

fn median(scenario: &Scenario, context: &Context) -> Prediction {
    let m = scenario.magnitude;
    let vs30 = scenario.site.vs30();
    let z1_km = scenario.option(&Z1);
    let mechanism = scenario.option(&MECHANISM);
    let region = scenario.option(&REGION);
    let on_rock = |row: usize| event(row, m, mechanism) + path(row, scenario, region);
    let rock_pga_g = on_rock(PGA_ROW).exp();
    let excess_depth_km = excess_depth_km(z1_km, vs30);
    let spectrum = tabulated(&table::SITE, context, |row| {
        let ln_y = on_rock(row) + site(row, vs30, rock_pga_g) + basin(row, excess_depth_km);
        Peak::scattered(ln_y.exp(), sigma_ln(row, scenario, vs30))
    });
    let (magnitude_words, largest) =
        if mechanism == Mechanism::Normal { ("normal faults of M", 7.0) } else { ("M", 8.5) };
    Prediction::from(spectrum)
        .caution_outside(MODEL.short_name, magnitude_words, m, NumberRange::new(3.0, largest, ""))
        .caution_outside(MODEL.short_name, "distances of", scenario.distance_km, NumberRange::new(0.0, 300.0, "km"))
        .caution_outside(MODEL.short_name, "Vs30", vs30, NumberRange::new(150.0, 1500.0, "m/s"))
        .caution_outside(MODEL.short_name, "Z1.0", z1_km.unwrap_or(0.0), NumberRange::new(0.0, 3.0, "km"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::testing::{assert_close, shared_rows};
    use crate::science::models::testing::{Tolerance, acceleration, assert_matches, faulted, scenario, spectrum};

    #[test]
    #[cfg_attr(not(has_shared), ignore = "needs ../shared")]
    fn matches_pygmm() {
        for row in shared_rows("expected/bssa14.csv") {
            let psa = acceleration(&faulted(&MODEL, &row, "rjb_km", "vs30_m_s"), row.number("period_s"));
            assert_close(psa.value, row.number("psa_g"), 1e-4);
            assert_close(psa.sigma_ln.unwrap(), row.number("sigma_ln"), 1e-4);
        }
    }

    #[test]
    #[cfg_attr(not(has_shared), ignore = "needs ../shared")]
    fn the_basin_term_matches_pygmm() {
        for row in shared_rows("expected/bssa14_basin_pygmm.csv") {
            let case = scenario(&MODEL, row.number("mag"), row.number("rjb"), row.text("vs30"));
            assert_eq!(row.text("mech"), "SS");
            assert_matches(&spectrum(&case.with(&Z1, row.optional("z1"))), &row, Tolerance::USUAL);
        }
    }

    #[test]
    fn the_basin_table_ends_the_others() {
        let last_rows = &table::SITE[table::SITE.len() - table::BASIN.len()..];
        assert!(last_rows.iter().zip(table::BASIN).all(|(site, basin)| site[0] == basin[0]));
    }

    #[test]
    fn a_region_changes_only_the_anelastic_term() {
        // For PGA at 100 km, R − 1 = 99.101 km, and Δc₃ is 0.0028576 or −0.00255.
        let pga = |region| acceleration(&scenario(&MODEL, 7.0, 100.0, "760").with(&REGION, region), 0.0).value;
        assert_close(pga(Region::ChinaTurkiye) / pga(Region::Global), 1.3274, 1e-4);
        assert_close(pga(Region::ItalyJapan) / pga(Region::Global), 0.7767, 1e-4);
    }
}
