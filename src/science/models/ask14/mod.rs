//! Abrahamson, Silva & Kamai (2014), in its global form, for main shocks.

mod table;

use super::nga::{NgaInputs, OPTIONS_WITH_Z1, clamp_unit};
use super::nonlinear_site::NonlinearSite;
use super::tabulated::tabulated;
use super::{Component, Context, Distance, Group, MagnitudeScale, Mechanism, Model, Prediction, Scenario, Sites};
use crate::base::input::NumberRange;
use crate::base::span::Span;
use crate::science::spectrum::{Peak, Spectrum, interpolate};

pub static MODEL: Model = Model {
    id: "ask14",
    name: "Abrahamson et al. 2014",
    short_name: "ASK14",
    group: Group::ActiveCrust,
    use_for: "One of the average’s four. It has hanging-wall and depth terms.",
    citation: "Abrahamson, Silva & Kamai (2014), Earthquake Spectra 30(3)",
    equation: "ln Y = base(M, Rrup) + fault type + hanging wall + depth to top + site(Vs30, rock PSA) + basin(Z1.0)",
    magnitude_scale: |_| MagnitudeScale::Moment,
    distance: Distance::SurfaceProjection,
    sites: Sites::Vs30,
    site_meaning: Model::NONLINEAR_VS30,
    component: Component::RotD50,
    range: "PGV, PGA and 0.01–10 s; Mw 3–8.5; Rrup to 300 km; Vs30 180–1000 m/s",
    magnitude_slider: Span::new(3.0, 8.5),
    distance_slider_km: Span::new(0.0, 400.0),
    options: &OPTIONS_WITH_Z1,
    median,
};

/// The Vs30 of the site term's reference rock.
const ROCK_VS30_M_S: f64 = 1180.0;
/// The part of φ that arises in the site's own amplification.
const AMPLIFICATION_PHI: f64 = 0.4;

/// The product of the hanging-wall tapers T₁ to T₅, for dip, magnitude, Rx, depth, and distance along the strike.
fn hanging_wall_tapers(&NgaInputs { m, geometry, .. }: &NgaInputs) -> f64 {
    let rupture = geometry.rupture;
    if geometry.rx_km < 0.0 || rupture.is_vertical() || m <= 5.5 {
        return 0.0;
    }
    let t1 = (90.0 - rupture.dip_deg).min(60.0) / 45.0;
    let t2 = 1.0 + 0.2 * (m - 6.5) - 0.8 * (m - 6.5).min(0.0).powi(2);
    let r = geometry.rx_km / rupture.breadth_km();
    let t3 = if r < 1.0 { 0.25 + 1.5 * r - 0.75 * r * r } else { ((3.0 - r) / 2.0).max(0.0) };
    let t4 = (1.0 - rupture.top_km.powi(2) / 100.0).max(0.0);
    let t5 = match geometry.ry0_km {
        Some(ry0_km) => clamp_unit(1.0 - (ry0_km - geometry.rx_km * 20f64.to_radians().tan()) / 5.0),
        None => clamp_unit(1.0 - geometry.rjb_km / 30.0),
    };
    t1 * t2 * t3 * t4 * t5
}

/// The sum of all terms except those for the site. `ln_r` is the logarithm of the distance, which includes the
/// fictitious depth.
fn source_and_path(row: usize, inputs: &NgaInputs, ln_r: f64, tapers: f64) -> f64 {
    let [_, m1, a1, a2, a6, a8, a12, a13, a15, a17] = table::SOURCE_AND_PATH[row];
    let m = inputs.m.max(5.0);
    let slope = if m > m1 { -0.41 } else { -0.1 };
    let magnitude = a1 + slope * (m - m1) + a8 * (8.5 - m).powi(2) + a6 * (inputs.m - 5.0).min(0.0);
    let path = (a2 + 0.275 * (m - m1)) * ln_r + a17 * inputs.geometry.rrup_km;
    let fault_type = if inputs.mechanism == Mechanism::Normal { a12 * clamp_unit(inputs.m - 4.0) } else { 0.0 };
    let depth = a15 * (inputs.geometry.rupture.top_km / 20.0).min(1.0);
    magnitude + path + fault_type + depth + a13 * tapers
}

/// V₁, the Vs30 above which a stiffer site changes nothing.
fn limiting_vs30(period_s: f64) -> f64 {
    match period_s {
        ..=0.5 => 1500.0,
        3.0.. => 800.0,
        _ => 1500.0 * (period_s / 0.5).powf(-0.35),
    }
}

/// The soil depth term f₁₀, which is zero at the mean Z1.0 for the Vs30.
fn soil_depth(row: usize, &NgaInputs { vs30, z1_km, .. }: &NgaInputs) -> f64 {
    let Some(z1_km) = z1_km else { return 0.0 };
    let [.., a43, a44, a45, a46] = table::SITE[row];
    let knee = 610f64.powi(4);
    let mean_km = ((vs30.powi(4) + knee) / (1360f64.powi(4) + knee)).powf(-7.67 / 4.0) / 1000.0;
    interpolate([(150.0, a43), (250.0, a44), (400.0, a45), (700.0, a46)], vs30)
        * ((z1_km + 0.01) / (mean_km + 0.01)).ln()
}

/// The total σ. `gain` is the factor by which the scatter of the rock motion passes through the soil.
fn sigma_ln(row: usize, inputs: &NgaInputs, gain: f64) -> f64 {
    let [_, s1e, s2e, s1m, s2m, s3, s4] = table::SCATTER[row];
    let (s1, s2) = if inputs.is_measured { (s1m, s2m) } else { (s1e, s2e) };
    let phi = s1 + (s2 - s1) * clamp_unit((inputs.m - 4.0) / 2.0);
    let tau = s3 + (s4 - s3) * clamp_unit((inputs.m - 5.0) / 2.0);
    let site_variance = AMPLIFICATION_PHI * AMPLIFICATION_PHI;
    ((phi * phi - site_variance + tau * tau) * gain * gain + site_variance).sqrt()
}

fn spectrum(inputs: &NgaInputs, context: &Context) -> Spectrum {
    let ln_r = inputs.geometry.rrup_km.hypot(1.0 + 3.5 * clamp_unit(inputs.m - 4.0)).ln();
    let tapers = hanging_wall_tapers(inputs);
    tabulated(&table::SITE, context, |row| {
        let [period_s, vlin, b, c, a10, ..] = table::SITE[row];
        let site = NonlinearSite { a: a10, b, c, n: 1.5 };
        let v1 = limiting_vs30(period_s);
        let source_and_path = source_and_path(row, inputs, ln_r, tapers);
        let rock = (source_and_path + site.linear(ROCK_VS30_M_S.min(v1) / vlin)).exp();
        let x = inputs.vs30.min(v1) / vlin;
        let ln_y = source_and_path + site.term(x, rock) + soil_depth(row, inputs);
        Peak::scattered(ln_y.exp(), sigma_ln(row, inputs, 1.0 + site.slope(x, rock)))
    })
}

fn median(scenario: &Scenario, context: &Context) -> Prediction {
    let inputs = NgaInputs::of(scenario, context);
    inputs
        .prediction(spectrum(&inputs, context), scenario)
        .caution_outside(MODEL.short_name, "M", inputs.m, NumberRange::new(3.0, 8.5, ""))
        .caution_outside(MODEL.short_name, "Rrup", inputs.geometry.rrup_km, NumberRange::new(0.0, 300.0, "km"))
        .caution_outside(MODEL.short_name, "Vs30", inputs.vs30, NumberRange::new(180.0, 1000.0, "m/s"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::testing::shared_rows;
    use crate::science::models::testing::{Tolerance, assert_matches, nga_inputs};

    #[test]
    #[cfg_attr(not(has_shared), ignore = "needs ../shared")]
    fn matches_usgs_peer_and_pygmm() {
        for source in ["usgs", "peer", "pygmm"] {
            for row in shared_rows(&format!("expected/ask14_{source}.csv")) {
                // From 3 s, pygmm's V₁ stays at 801.2 m/s.
                let differs = source == "pygmm" && row.text("period").parse().is_ok_and(|t: f64| t >= 3.0);
                let tolerance =
                    if differs { Tolerance { median: 1.5e-3, ..Tolerance::USUAL } } else { Tolerance::USUAL };
                assert_matches(&spectrum(&nga_inputs(&row), &Context::default()), &row, tolerance);
            }
        }
    }
}
