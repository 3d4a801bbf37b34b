//! Chiou & Youngs (2014), in its California form, without directivity.

mod table;

use super::geometry::mean_top_km;
use super::nga::{NgaInputs, OPTIONS_WITH_Z1, clamp_unit, excess_depth_km, floored_at_pga};
use super::tabulated::tabulated;
use super::{Component, Context, Distance, Group, MagnitudeScale, Mechanism, Model, Prediction, Scenario, Sites};
use crate::base::input::NumberRange;
use crate::base::span::Span;
use crate::science::spectrum::{Peak, Spectrum};

pub static MODEL: Model = Model {
    id: "cy14",
    name: "Chiou & Youngs 2014",
    short_name: "CY14",
    group: Group::ActiveCrust,
    use_for: "One of the average’s four. Its scaling follows source theory.",
    citation: "Chiou & Youngs (2014), Earthquake Spectra 30(3)",
    equation: "ln Y = ln rock(M, Rrup, fault type, depth to top, dip, hanging wall) + site(Vs30, rock) + basin(Z1.0)",
    magnitude_scale: |_| MagnitudeScale::Moment,
    distance: Distance::SurfaceProjection,
    sites: Sites::Vs30,
    site_meaning: Model::NONLINEAR_VS30,
    component: Component::RotD50,
    range: "PGV, PGA and 0.01–10 s; Mw 3.5–8.5 (reverse and normal faults to 8); Rrup to 300 km; \
            Vs30 180–1500 m/s; top to 20 km",
    magnitude_slider: Span::new(3.0, 8.5),
    distance_slider_km: Span::new(0.0, 400.0),
    options: &OPTIONS_WITH_Z1,
    median,
};

/// The Vs30 of the site term's reference rock.
const ROCK_VS30_M_S: f64 = 1130.0;

/// The terms of equation 11 for fault type, depth and dip.
fn fault(row: usize, &NgaInputs { m, mechanism, geometry, .. }: &NgaInputs) -> f64 {
    let [_, c1a, c1b, c1c, c1d, c7, c7b, c11b] = table::FAULT[row];
    let fading = (2.0 * (m - 4.5).max(0.0)).cosh();
    let fault_type = match mechanism {
        Mechanism::Reverse => c1a + c1c / fading,
        Mechanism::Normal => c1b + c1d / fading,
        Mechanism::StrikeSlip | Mechanism::Unspecified => 0.0,
    };
    let depth = (c7 + c7b / fading) * (geometry.rupture.top_km - mean_top_km(m, mechanism));
    fault_type + depth + c11b / fading * geometry.rupture.dip_deg.to_radians().cos().powi(2)
}

fn magnitude_scaling(row: usize, m: f64) -> f64 {
    let [_, c1, c3, cn, cm] = table::MAGNITUDE[row];
    c1 + 1.06 * (m - 6.0) + (1.06 - c3) / cn * (cn * (cm - m)).exp().ln_1p()
}

fn distance_scaling(row: usize, m: f64, rrup_km: f64) -> f64 {
    let [_, c5, c6, chm, cg1, cg2, cg3, ..] = table::PATH[row];
    let near = -2.1 * (rrup_km + c5 * (c6 * (m - chm).max(0.0)).cosh()).ln();
    near + 1.6 * rrup_km.hypot(50.0).ln() + (cg1 + cg2 / (m - cg3).max(0.0).cosh()) * rrup_km
}

fn hanging_wall(row: usize, &NgaInputs { geometry, .. }: &NgaInputs) -> f64 {
    let rupture = geometry.rupture;
    if geometry.rx_km < 0.0 || rupture.is_vertical() {
        return 0.0;
    }
    let [.., c9, c9a, c9b] = table::PATH[row];
    let by_rx = c9a + (1.0 - c9a) * (geometry.rx_km / c9b).tanh();
    let by_distance = 1.0 - geometry.rjb_km.hypot(rupture.top_km) / (geometry.rrup_km + 1.0);
    c9 * rupture.dip_deg.to_radians().cos() * by_rx * by_distance
}

/// The total σ, by equation 13. `gain` is 1 + NL₀.
fn sigma_ln(row: usize, inputs: &NgaInputs, gain: f64) -> f64 {
    let [_, tau1, tau2, sigma1, sigma2, sigma3] = table::SCATTER[row];
    let large = clamp_unit((inputs.m - 5.0) / 1.5);
    let tau = tau1 + (tau2 - tau1) * large;
    let phi = sigma1 + (sigma2 - sigma1) * large;
    let site_share = if inputs.is_measured { 0.7 } else { sigma3 };
    ((gain * tau).powi(2) + phi * phi * (site_share + gain * gain)).sqrt()
}

fn spectrum(inputs: &NgaInputs, context: &Context) -> Spectrum {
    let vs30 = inputs.vs30.min(ROCK_VS30_M_S);
    let by_vs30 = (vs30 / ROCK_VS30_M_S).ln();
    let by_basin = 1.0 - (-excess_depth_km(inputs.z1_km, inputs.vs30) / 0.3).exp();
    let spectrum = tabulated(&table::SITE, context, |row| {
        let ln_rock = magnitude_scaling(row, inputs.m)
            + distance_scaling(row, inputs.m, inputs.geometry.rrup_km)
            + fault(row, inputs)
            + hanging_wall(row, inputs);
        // Equation 12 adds the site and basin terms to the rock motion.
        let [_, phi1, phi2, phi3, phi4, phi5] = table::SITE[row];
        let rock = ln_rock.exp();
        let b = phi2 * ((phi3 * (vs30 - 360.0)).exp() - (phi3 * (ROCK_VS30_M_S - 360.0)).exp());
        let ln_y = ln_rock + phi1 * by_vs30 + b * (rock / phi4).ln_1p() + phi5 * by_basin;
        Peak::scattered(ln_y.exp(), sigma_ln(row, inputs, 1.0 + b * rock / (rock + phi4)))
    });
    floored_at_pga(spectrum, |period_s| period_s <= 0.3)
}

fn median(scenario: &Scenario, context: &Context) -> Prediction {
    let inputs = NgaInputs::of(scenario, context);
    let (magnitude_words, largest) = match inputs.mechanism {
        Mechanism::Reverse | Mechanism::Normal => ("dip-slip faults of M", 8.0),
        Mechanism::StrikeSlip | Mechanism::Unspecified => ("M", 8.5),
    };
    inputs
        .prediction(spectrum(&inputs, context), scenario)
        .caution_outside(MODEL.short_name, magnitude_words, inputs.m, NumberRange::new(3.5, largest, ""))
        .caution_outside(MODEL.short_name, "Rrup", inputs.geometry.rrup_km, NumberRange::new(0.0, 300.0, "km"))
        .caution_outside(MODEL.short_name, "Vs30", inputs.vs30, NumberRange::new(180.0, 1500.0, "m/s"))
        .caution_outside(
            MODEL.short_name,
            "depths to the top of",
            inputs.geometry.rupture.top_km,
            NumberRange::new(0.0, 20.0, "km"),
        )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::testing::shared_rows;
    use crate::science::models::testing::{Tolerance, assert_matches, nga_inputs};

    #[test]
    #[cfg_attr(not(has_shared), ignore = "needs ../shared")]
    fn matches_usgs_peer_and_openquake() {
        for (source, tolerance) in [
            // USGS writes 571 for 570.94.
            ("usgs", Tolerance { median: 2e-3, ..Tolerance::USUAL }),
            ("peer", Tolerance { sigma: 3e-5, ..Tolerance::USUAL }),
            ("openquake", Tolerance::USUAL),
        ] {
            for row in shared_rows(&format!("expected/cy14_{source}.csv")) {
                assert_matches(&spectrum(&nga_inputs(&row), &Context::default()), &row, tolerance);
            }
        }
    }
}
