//! Akkar, Sandıkkaya & Bommer (2014), in its form for the Joyner-Boore distance.

mod table;

use super::nga::PGA_ROW;
use super::tabulated::tabulated;
use super::{
    Component, Context, DAMPING_RULE, Distance, Group, MECHANISM, MagnitudeScale, Mechanism, Model, PERCENTILE,
    Prediction, Scenario, Sites,
};
use crate::base::input::NumberRange;
use crate::base::span::Span;
use crate::science::spectrum::Peak;

pub static MODEL: Model = Model {
    id: "asb14",
    name: "Akkar et al. 2014",
    short_name: "ASB14",
    group: Group::Europe,
    use_for: "For shallow earthquakes in Europe and the Middle East.",
    citation: "Akkar, Sandıkkaya & Bommer (2014), Bulletin of Earthquake Engineering 12(1)",
    equation: "ln Y = a₁ + k(M − 6.75) + a₃(8.5 − M)² + [a₄ + a₅(M − 6.75)] ln √(d² + 7.5²) + fault type \
               + site(Vs30, rock PGA)",
    magnitude_scale: |_| MagnitudeScale::Moment,
    distance: Distance::SurfaceProjection,
    sites: Sites::Vs30,
    site_meaning: Model::NONLINEAR_VS30,
    component: Component::GeometricMean,
    range: "PGV, PGA and 0.01–4 s; Mw 4–8; to 200 km; Vs30 150–1200 m/s",
    magnitude_slider: Span::new(4.0, 8.5),
    distance_slider_km: Span::new(0.0, 300.0),
    options: &[&DAMPING_RULE, &MECHANISM, &PERCENTILE],
    median,
};

/// The value of ln Y on the reference rock, whose Vs30 is 750 m/s.
fn reference_rock(row: usize, scenario: &Scenario) -> f64 {
    let [_, a1, a3, a4, a8, a9, ..] = table::COEFFICIENTS[row];
    let past_hinge = scenario.magnitude - 6.75;
    let slope = if past_hinge <= 0.0 { 0.0029 } else { -0.5096 };
    let fault_type = match scenario.option(&MECHANISM) {
        Mechanism::Normal => a8,
        Mechanism::Reverse => a9,
        Mechanism::StrikeSlip | Mechanism::Unspecified => 0.0,
    };
    let path = (a4 + 0.2529 * past_hinge) * scenario.distance_km.hypot(7.5).ln();
    a1 + slope * past_hinge + a3 * (8.5 - scenario.magnitude).powi(2) + path + fault_type
}

fn median(scenario: &Scenario, context: &Context) -> Prediction {
    let vs30 = scenario.site.vs30();
    let rock_pga_g = reference_rock(PGA_ROW, scenario).exp();
    let x = vs30.min(1000.0) / 750.0;
    let softness = x.min(1.0).powf(3.2);
    let nonlinear = ((rock_pga_g + 2.5 * softness) / ((rock_pga_g + 2.5) * softness)).ln();
    let spectrum = tabulated(&table::COEFFICIENTS, context, |row| {
        let [.., b1, b2, phi, tau] = table::COEFFICIENTS[row];
        Peak::scattered((reference_rock(row, scenario) + b1 * x.ln() + b2 * nonlinear).exp(), phi.hypot(tau))
    });
    Prediction::from(spectrum)
        .caution_outside(MODEL.short_name, "M", scenario.magnitude, NumberRange::new(4.0, 8.0, ""))
        .caution_outside(MODEL.short_name, "distances of", scenario.distance_km, NumberRange::new(0.0, 200.0, "km"))
        .caution_outside(MODEL.short_name, "Vs30", vs30, NumberRange::new(150.0, 1200.0, "m/s"))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::testing::shared_rows;
    use crate::science::models::testing::{Tolerance, assert_matches, mechanism_of, scenario, spectrum};

    #[test]
    #[cfg_attr(not(has_shared), ignore = "needs ../shared")]
    fn matches_pygmm_and_openquake() {
        for row in ["pygmm", "openquake"].iter().flat_map(|source| shared_rows(&format!("expected/asb14_{source}.csv")))
        {
            let case = scenario(&MODEL, row.number("mag"), row.number("rjb"), row.text("vs30"));
            assert_matches(&spectrum(&case.with(&MECHANISM, mechanism_of(&row))), &row, Tolerance::USUAL);
        }
    }
}
