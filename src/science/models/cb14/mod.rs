//! Campbell & Bozorgnia (2014), in its global form.

mod table;

use super::geometry::{DIP, TOP, WALL, WIDTH};
use super::nga::{NgaInputs, PGA_ROW, Z25, clamp_unit, floored_at_pga};
use super::nonlinear_site::NonlinearSite;
use super::tabulated::tabulated;
use super::{
    Component, Context, DAMPING_RULE, DIRECTION, Distance, Group, MECHANISM, MagnitudeScale, Mechanism, Model,
    PERCENTILE, Prediction, Scenario, Sites,
};
use crate::base::input::NumberRange;
use crate::base::span::Span;
use crate::science::spectrum::{Peak, Spectrum};

pub static MODEL: Model = Model {
    id: "cb14",
    name: "Campbell & Bozorgnia 2014",
    short_name: "CB14",
    group: Group::ActiveCrust,
    use_for: "One of the average’s four. It reads a deep basin from Z2.5.",
    citation: "Campbell & Bozorgnia (2014), Earthquake Spectra 30(3)",
    equation: "ln Y = magnitude + distance(Rrup) + fault type + hanging wall + hypocentral depth + dip \
               + site(Vs30, rock PGA) + basin(Z2.5)",
    magnitude_scale: |_| MagnitudeScale::Moment,
    distance: Distance::SurfaceProjection,
    sites: Sites::Vs30,
    site_meaning: Model::NONLINEAR_VS30,
    component: Component::RotD50,
    range: "PGV, PGA and 0.01–10 s; Mw 3.3–8.5 (reverse faults to 8, normal to 7.5); Rrup to 300 km; \
            Vs30 150–1500 m/s; dip 15–90°; top and hypocentre to 20 km; Z2.5 to 10 km",
    magnitude_slider: Span::new(3.0, 8.5),
    distance_slider_km: Span::new(0.0, 400.0),
    options: &[&DAMPING_RULE, &MECHANISM, &PERCENTILE, &DIRECTION, &DIP, &TOP, &WIDTH, &WALL, &Z25],
    median,
};

/// The Vs30 of the site term's reference rock.
const ROCK_VS30_M_S: f64 = 1100.0;
/// The part of φ that arises in the site's own amplification.
const AMPLIFICATION_PHI: f64 = 0.3;

/// The mean Z2.5 for a Vs30, by equation 33.
fn mean_z25_km(vs30: f64) -> f64 {
    (7.089 - 1.144 * vs30.ln()).exp()
}

/// The sum of the terms for magnitude (f_mag), fault type (f_flt), hypocentral depth (f_hyp) and dip (f_dip).
fn source(row: usize, &NgaInputs { m, mechanism, geometry, .. }: &NgaInputs) -> f64 {
    let [_, c0, c1, c2, c3, c4, c9, c17, c18, c19] = table::SOURCE[row];
    let magnitude = c0 + c1 * m + c2 * (m - 4.5).max(0.0) + c3 * (m - 5.5).max(0.0) + c4 * (m - 6.5).max(0.0);
    let fault_type = if mechanism == Mechanism::Normal { c9 * clamp_unit(m - 4.5) } else { 0.0 };
    let depth = (geometry.rupture.hypocentre_km - 7.0).clamp(0.0, 13.0) * (c17 + (c18 - c17) * clamp_unit(m - 5.5));
    magnitude + fault_type + depth + c19 * geometry.rupture.dip_deg * clamp_unit(5.5 - m)
}

/// The sum of the terms for geometric attenuation (f_dis) and anelastic attenuation (f_atn).
fn path(row: usize, &NgaInputs { m, geometry, .. }: &NgaInputs) -> f64 {
    let [_, c5, c6, c7, c20] = table::PATH[row];
    (c5 + c6 * m) * geometry.rrup_km.hypot(c7).ln() + c20 * (geometry.rrup_km - 80.0).max(0.0)
}

/// The hanging-wall term, f_hng.
fn hanging_wall(row: usize, &NgaInputs { m, geometry, .. }: &NgaInputs) -> f64 {
    let rupture = geometry.rupture;
    let rx_km = geometry.rx_km;
    if rx_km < 0.0 || rupture.is_vertical() || m <= 5.5 || rupture.top_km > 16.66 {
        return 0.0;
    }
    let [_, c10, a2, h1, h2, h3, h5, h6] = table::HANGING_WALL[row];
    let r1 = rupture.breadth_km();
    let r2 = 62.0 * m - 350.0;
    let by_rx = if rx_km < r1 {
        let r = rx_km / r1;
        h1 + h2 * r + h3 * r * r
    } else {
        let r = (rx_km - r1) / (r2 - r1);
        (1.0 + h5 * r + h6 * r * r).max(0.0)
    };
    let by_distance = if geometry.rrup_km > 0.0 { 1.0 - geometry.rjb_km / geometry.rrup_km } else { 1.0 };
    let by_magnitude = clamp_unit(m - 5.5) * (1.0 + a2 * (m - 6.5));
    c10 * by_rx * by_distance * by_magnitude * (1.0 - 0.06 * rupture.top_km) * (90.0 - rupture.dip_deg) / 45.0
}

/// The basin term, f_sed.
fn basin(row: usize, z25_km: f64) -> f64 {
    let [_, _, c14, c16, _, _, k3] = table::SITE[row];
    let deep = if z25_km > 3.0 { c16 * k3 * (-0.75f64).exp() * (1.0 - (-0.25 * (z25_km - 3.0)).exp()) } else { 0.0 };
    c14 * (z25_km - 1.0).min(0.0) + deep
}

/// The coefficients of the site term f_site, and the Vs30 above which that term is linear.
fn site(row: usize) -> (NonlinearSite, f64) {
    let [_, c11, _, _, k1, k2, _] = table::SITE[row];
    (NonlinearSite { a: c11, b: k2, c: 1.88, n: 1.18 }, k1)
}

/// The standard deviations τ and φ at the base of the soil.
fn rock_scatter(row: usize, m: f64) -> [f64; 2] {
    let [_, phi1, phi2, tau1, tau2, _] = table::SCATTER[row];
    let small = clamp_unit(5.5 - m);
    let phi = phi2 + (phi1 - phi2) * small;
    [tau2 + (tau1 - tau2) * small, (phi * phi - AMPLIFICATION_PHI * AMPLIFICATION_PHI).sqrt()]
}

/// The total σ. The scatter of the rock PGA enters through `alpha`, which is the site term's slope.
fn sigma_ln(row: usize, m: f64, alpha: f64) -> f64 {
    let [.., rho] = table::SCATTER[row];
    let variance = |(own, of_pga): (f64, f64)| own * own + (alpha * of_pga).powi(2) + 2.0 * alpha * rho * own * of_pga;
    let tau_and_phi = rock_scatter(row, m).into_iter().zip(rock_scatter(PGA_ROW, m));
    (tau_and_phi.map(variance).sum::<f64>() + AMPLIFICATION_PHI * AMPLIFICATION_PHI).sqrt()
}

fn spectrum(inputs: &NgaInputs, context: &Context) -> Spectrum {
    let before_site = |row: usize| source(row, inputs) + path(row, inputs) + hanging_wall(row, inputs);
    let (pga_site, pga_k1) = site(PGA_ROW);
    let on_rock = pga_site.linear(ROCK_VS30_M_S / pga_k1) + basin(PGA_ROW, mean_z25_km(ROCK_VS30_M_S));
    let rock_pga_g = (before_site(PGA_ROW) + on_rock).exp();
    let z25_km = inputs.z25_km.unwrap_or_else(|| mean_z25_km(inputs.vs30));
    let spectrum = tabulated(&table::SITE, context, |row| {
        let (site, k1) = site(row);
        let x = inputs.vs30 / k1;
        let ln_y = before_site(row) + site.term(x, rock_pga_g) + basin(row, z25_km);
        Peak::scattered(ln_y.exp(), sigma_ln(row, inputs.m, site.slope(x, rock_pga_g)))
    });
    floored_at_pga(spectrum, |period_s| period_s < 0.25)
}

fn median(scenario: &Scenario, context: &Context) -> Prediction {
    let inputs = NgaInputs::of(scenario, context);
    let rupture = inputs.geometry.rupture;
    let (magnitude_words, largest) = match inputs.mechanism {
        Mechanism::Reverse => ("reverse faults of M", 8.0),
        Mechanism::Normal => ("normal faults of M", 7.5),
        Mechanism::StrikeSlip | Mechanism::Unspecified => ("M", 8.5),
    };
    inputs
        .prediction(spectrum(&inputs, context), scenario)
        .caution_outside(MODEL.short_name, magnitude_words, inputs.m, NumberRange::new(3.3, largest, ""))
        .caution_outside(MODEL.short_name, "Rrup", inputs.geometry.rrup_km, NumberRange::new(0.0, 300.0, "km"))
        .caution_outside(MODEL.short_name, "Vs30", inputs.vs30, NumberRange::new(150.0, 1500.0, "m/s"))
        .caution_outside(MODEL.short_name, "dips of", rupture.dip_deg, NumberRange::new(15.0, 90.0, "°"))
        .caution_outside(
            MODEL.short_name,
            "hypocentral depths of",
            rupture.hypocentre_km,
            NumberRange::new(0.0, 20.0, "km"),
        )
        .caution_outside(MODEL.short_name, "Z2.5", inputs.z25_km.unwrap_or(0.0), NumberRange::new(0.0, 10.0, "km"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::testing::shared_rows;
    use crate::science::models::testing::{Tolerance, assert_matches, nga_inputs};

    #[test]
    #[cfg_attr(not(has_shared), ignore = "needs ../shared")]
    fn matches_usgs_peer_and_openquake() {
        for source in ["usgs", "peer", "openquake"] {
            for row in shared_rows(&format!("expected/cb14_{source}.csv")) {
                assert_matches(&spectrum(&nga_inputs(&row), &Context::default()), &row, Tolerance::USUAL);
            }
        }
    }
}
