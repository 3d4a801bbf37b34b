//! Sadigh, Chang, Egan, Makdisi & Youngs (1997), for rock in California.

mod table;

use super::geometry::{DIP, Geometry, TOP, WALL, WIDTH};
use super::tabulated::tabulated;
use super::{
    Component, Context, DAMPING_RULE, Distance, Group, MECHANISM, MagnitudeScale, Mechanism, Model, PERCENTILE,
    Prediction, Scenario, Sites, jb82,
};
use crate::base::input::NumberRange;
use crate::base::span::Span;
use crate::science::spectrum::{Peak, ROCK_FROM_VS30_M_S, Spectrum};

pub static MODEL: Model = Model {
    id: "sadigh97",
    name: "Sadigh et al. 1997, rock",
    short_name: "Sadigh 97",
    group: Group::WesternClassic,
    use_for: "For rock only. Hazard programs are verified with it.",
    citation: "Sadigh, Chang, Egan, Makdisi & Youngs (1997), Seismological Research Letters 68(1)",
    equation: "ln Y = c₁ + c₂M + c₃(8.5 − M)^2.5 + c₄ ln[Rrup + exp(c₅ + c₆M)] + c₇ ln(Rrup + 2); 1.2 times that if reverse",
    magnitude_scale: |_| MagnitudeScale::Moment,
    distance: Distance::SurfaceProjection,
    sites: Sites::Classes(&[&jb82::ROCK]),
    site_meaning: "rock only; other models take it as 620 m/s",
    component: Component::GeometricMean,
    range: "PGA and 0.07–4 s; Mw 4–8; Rrup to 100 km",
    magnitude_slider: Span::new(4.0, 8.5),
    distance_slider_km: Span::new(0.0, 150.0),
    options: &[&DAMPING_RULE, &MECHANISM, &PERCENTILE, &DIP, &TOP, &WIDTH, &WALL],
    median,
};

fn spectrum(m: f64, rrup_km: f64, mechanism: Mechanism, context: &Context) -> Spectrum {
    let is_large = m > 6.5;
    let [c2, c5, c6] = if is_large { [1.1, -0.48451, 0.524] } else { [1.0, 1.29649, 0.25] };
    let fault_type = if mechanism == Mechanism::Reverse { 1.2 } else { 1.0 };
    // Above M 8.5, (8.5 − M)^2.5 has no real value, so it is held at zero.
    let below_largest = (8.5 - m).max(0.0).powf(2.5);
    let ln_saturated = (rrup_km + (c5 + c6 * m).exp()).ln();
    let ln_near = (rrup_km + 2.0).ln();
    tabulated(&table::COEFFICIENTS, context, |row| {
        let [_, c1_small, c1_large, c3, c4, c7, sigma_0, least_sigma] = table::COEFFICIENTS[row];
        let c1 = if is_large { c1_large } else { c1_small };
        let ln_y = c1 + c2 * m + c3 * below_largest + c4 * ln_saturated + c7 * ln_near;
        Peak::scattered(fault_type * ln_y.exp(), (sigma_0 - 0.14 * m).max(least_sigma))
    })
}

fn median(scenario: &Scenario, context: &Context) -> Prediction {
    let m = scenario.magnitude;
    let mechanism = scenario.option(&MECHANISM);
    let geometry = Geometry::in_context(scenario, context);
    Prediction { cautions: geometry.cautions(scenario), ..spectrum(m, geometry.rrup_km, mechanism, context).into() }
        .caution_outside(MODEL.short_name, "M", m, NumberRange::new(4.0, 8.0, ""))
        .caution_outside(MODEL.short_name, "Rrup", geometry.rrup_km, NumberRange::new(0.0, 100.0, "km"))
        .note_if(scenario.site.vs30() < ROCK_FROM_VS30_M_S, "It is for rock only; the chosen site is not used.")
        .note_if(mechanism == Mechanism::Normal, "It has no normal-fault term; strike-slip is used.")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::testing::shared_rows;
    use crate::science::models::testing::{Tolerance, assert_matches, mechanism_of};

    #[test]
    #[cfg_attr(not(has_shared), ignore = "needs ../shared")]
    fn matches_openquake() {
        for row in shared_rows("expected/sadigh97_openquake.csv") {
            let found = spectrum(row.number("mag"), row.number("rrup"), mechanism_of(&row), &Context::default());
            assert_matches(&found, &row, Tolerance::USUAL);
        }
    }
}
