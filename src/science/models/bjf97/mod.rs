//! Boore, Joyner & Fumal (1997): western North America, by Vs30.

mod table;

use super::{
    Component, Context, DAMPING_RULE, Distance, Group, MECHANISM, MagnitudeScale, Mechanism, Model, PERCENTILE,
    Prediction, Scenario, Sites,
};
use crate::base::span::Span;
use crate::science::spectrum::{Ordinate, Peak, Spectrum};

pub static MODEL: Model = Model {
    id: "bjf97",
    name: "Boore, Joyner & Fumal 1997",
    short_name: "BJF97",
    group: Group::WesternClassic,
    use_for: "The standard of its day: simple, and by Vs30.",
    citation: "Boore, Joyner & Fumal (1997), Seismological Research Letters 68(1), with the 2005 erratum",
    equation: "ln Y = b₁ + b₂(M − 6) + b₃(M − 6)² + b₅ ln √(d² + h²) + bᵥ ln(Vs30/Vₐ)",
    magnitude_scale: |_| MagnitudeScale::Moment,
    distance: Distance::SurfaceProjection,
    sites: Sites::Vs30,
    site_meaning: "Vs30, the mean shear-wave velocity of the top 30 m",
    component: Component::Random,
    range: "PGA and 0.1–2 s; Mw 5.5–7.5; to 80 km; Vs30 from 180 m/s",
    magnitude_slider: Span::new(5.0, 8.0),
    distance_slider_km: Span::new(0.0, 150.0),
    options: &[&DAMPING_RULE, &MECHANISM, &PERCENTILE],
    median,
};

fn median(scenario: &Scenario, _: &Context) -> Prediction {
    let m = scenario.magnitude - 6.0;
    let d = scenario.distance_km;
    let vs30 = scenario.site.vs30();
    let mechanism = scenario.option(&MECHANISM);
    let mut spectrum = Spectrum::default();
    for [period_s, b1_ss, b1_rv, b1_all, b2, b3, b5, bv, va, h, sigma] in table::COEFFICIENTS {
        let b1 = match mechanism {
            Mechanism::StrikeSlip => b1_ss,
            Mechanism::Reverse => b1_rv,
            Mechanism::Normal | Mechanism::Unspecified => b1_all,
        };
        let y_g = (b1 + b2 * m + b3 * m * m + b5 * d.hypot(h).ln() + bv * (vs30 / va).ln()).exp();
        if period_s == 0.0 {
            spectrum.pga_g = Some(Peak::scattered(y_g, sigma));
        } else {
            spectrum.ordinates.push(Ordinate::from_psa(period_s, y_g).with_sigma_ln(sigma));
        }
    }
    Prediction::from(spectrum)
        .caution_if(!(5.5..=7.5).contains(&scenario.magnitude), "The authors limit its use to M 5.5–7.5.")
        .caution_if(d > 80.0, "The authors limit its use to 80 km.")
        .caution_if(vs30 < 180.0, "Its data hold no site below a Vs30 of 180 m/s, and its site term has no limit.")
        .caution_if(vs30 > 2000.0, "Its site term has no limit, and this Vs30 is far above its data.")
        .with_linear_soil(vs30 < 360.0)
        .note_if(mechanism == Mechanism::Normal, "It has no normal-fault term; the unspecified one is used.")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::testing::{assert_close, shared_rows};
    use crate::science::models::testing::{acceleration, faulted};

    #[test]
    #[cfg_attr(not(has_shared), ignore = "needs ../shared")]
    fn matches_the_opensha_verification_set() {
        for row in shared_rows("expected/bjf97.csv") {
            let psa = acceleration(&faulted(&MODEL, &row, "rjb_km", "vs30_m_s"), row.number("period_s"));
            assert_close(psa.value, row.number("psa_g"), 1e-4);
        }
    }
}
