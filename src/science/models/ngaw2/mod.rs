//! The average of four NGA-West2 models. As is usual in practice, it takes the mean of their ln Y and the mean of their
//! σ.

use super::geometry::{DIP, TOP, WALL, WIDTH};
use super::nga::{VS30_SOURCE, Z1, Z25};
use super::{
    Component, Context, DAMPING_RULE, DIRECTION, Distance, Group, MECHANISM, MagnitudeScale, Model, PERCENTILE,
    Prediction, Scenario, Sites, ask14, bssa14, cb14, cy14,
};
use crate::base::span::Span;
use crate::science::spectrum::{Ordinate, PERIOD_SPAN_S, Peak, STANDARD_PERIODS_S, Spectrum, merged};

pub static MEMBERS: [&Model; 4] = [&ask14::MODEL, &bssa14::MODEL, &cb14::MODEL, &cy14::MODEL];

pub static MODEL: Model = Model {
    id: "ngaw2",
    name: "NGA-West2 average",
    short_name: "NGA-West2",
    group: Group::ActiveCrust,
    use_for: "Today’s usual choice for California and other active crust.",
    citation: "The mean of Abrahamson, Silva & Kamai; Boore, Stewart, Seyhan & Atkinson; Campbell & Bozorgnia; and \
               Chiou & Youngs (2014), Earthquake Spectra 30(3)",
    equation: "ln Y and σ are the means of the four models’. Their disagreement is not added to σ",
    magnitude_scale: |_| MagnitudeScale::Moment,
    distance: Distance::SurfaceProjection,
    sites: Sites::Vs30,
    site_meaning: Model::NONLINEAR_VS30,
    component: Component::RotD50,
    range: "PGV, PGA and 0.01–10 s; Mw 3.5–8.5 (reverse faults to 8, normal to 7); Rrup to 300 km; Vs30 180–1000 m/s",
    magnitude_slider: Span::new(3.0, 8.5),
    distance_slider_km: Span::new(0.0, 400.0),
    options: &[&DAMPING_RULE, &MECHANISM, &PERCENTILE, &DIRECTION, &DIP, &TOP, &WIDTH, &WALL, &Z1, &Z25, &VS30_SOURCE],
    median,
};

/// The geometric mean of the members' values and the mean of their σ, or `None` unless every member has both.
fn mean(members: &[Prediction; 4], value: impl Fn(&Spectrum) -> Option<Peak>) -> Option<Peak> {
    let mut product = 1.0;
    let mut sigma_sum = 0.0;
    for member in members {
        let peak = value(&member.spectrum)?;
        product *= peak.value;
        sigma_sum += peak.sigma_ln?;
    }
    Some(Peak::scattered(product.sqrt().sqrt(), sigma_sum / 4.0))
}

fn median(scenario: &Scenario, context: &Context) -> Prediction {
    // All four members are tabulated at the standard periods.
    let standard_s = if context.only_exact_periods { &[][..] } else { &STANDARD_PERIODS_S };
    let periods_s =
        merged(standard_s.iter().chain(context.exact_periods_s).copied().filter(|&t| PERIOD_SPAN_S.contains(t)));
    let context = Context { exact_periods_s: &periods_s, only_exact_periods: true, ..*context };
    // An option that only a member takes, such as its region, does not affect the average.
    let scenario = Scenario { options: scenario.options.only(MODEL.options), ..*scenario };
    let members = MEMBERS.map(|member| (member.median)(&scenario, &context));

    let ordinate = |&period_s: &f64| {
        let psv =
            |spectrum: &Spectrum| spectrum.at(period_s).map(|at| Peak { value: at.psv_cm_s, sigma_ln: at.sigma_ln });
        mean(&members, psv).map(|Peak { value, sigma_ln }| Ordinate { period_s, psv_cm_s: value, sigma_ln })
    };
    let mut prediction = Prediction::from(Spectrum {
        ordinates: periods_s.iter().filter_map(ordinate).collect(),
        pga_g: mean(&members, |spectrum| spectrum.pga_g),
        pgv_cm_s: mean(&members, |spectrum| spectrum.pgv_cm_s),
    });
    for caution in members.into_iter().flat_map(|member| member.cautions) {
        if !prediction.cautions.contains(&caution) {
            prediction.cautions.push(caution);
        }
    }
    prediction
}

#[cfg(test)]
mod tests {
    use crate::base::testing::assert_close;
    use crate::study::evaluation::tests::evaluated;

    #[test]
    fn it_is_the_mean_of_its_members_at_any_period_and_damping() {
        let shown = "model=ngaw2&with=ask14,bssa14,cb14,cy14&refs=&m=7&d=4&vs30=300&mech=rs&z1=0.8&z25=4";
        for (more, period_s) in [("", 0.2), ("&t=0.64", 0.64), ("&damping=2&dsf=ec8&direction=max&percentile=84", 3.0)]
        {
            let curves = evaluated(&format!("{shown}{more}")).curves;
            let values: Vec<_> = curves.iter().map(|curve| curve.result.spectrum.at(period_s).unwrap()).collect();
            let ln_mean = values[1..].iter().map(|at| at.psv_cm_s.ln()).sum::<f64>() / 4.0;
            let sigma_mean = values[1..].iter().map(|at| at.sigma_ln.unwrap()).sum::<f64>() / 4.0;
            assert_close(values[0].psv_cm_s, ln_mean.exp(), 1e-12);
            assert_close(values[0].sigma_ln.unwrap(), sigma_mean, 1e-12);
        }
    }

    #[test]
    fn a_caution_names_the_member_whose_range_is_left() {
        let cautions = evaluated("model=ngaw2&refs=&vs30=1200").cautions();
        assert_eq!(cautions, ["NGA-West2 average: ASK14 is meant for Vs30 180–1000 m/s."]);
    }
}
