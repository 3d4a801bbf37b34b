//! Boore, Stewart, Seyhan & Atkinson (2014), without the basin term.

mod table;

use super::{
    Context, DAMPING_RULE, MECHANISM, MagnitudeScale, Mechanism, Model, PERCENTILE, Prediction, Scenario, Sites,
};
use crate::choice::choices;
use crate::input::ChoiceOption;
use crate::span::Span;
use crate::spectrum::{Ordinate, Peak, Spectrum};

/// The four tables have the same rows: PGV, PGA, and then the periods.
const PGV_ROW: usize = 0;
const PGA_ROW: usize = 1;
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
    citation: "Boore, Stewart, Seyhan & Atkinson (2014), Earthquake Spectra 30(3)",
    equation: "ln Y = event(M, fault) + path(d, M, region) + site(Vs30, rock PGA); no basin term",
    magnitude_scale: |_| MagnitudeScale::Moment,
    distance: Model::TO_SURFACE_PROJECTION,
    sites: Sites::Vs30,
    site_meaning: "Vs30, with soil nonlinearity",
    component: "RotD50",
    range: "PGV, PGA and 0.01–10 s; Mw 3–8.5 (normal faults to 7); to 300 km; Vs30 150–1500 m/s",
    magnitude_slider: Span::new(3.0, 8.5),
    distance_slider_km: Span::new(0.0, 400.0),
    options: &[&DAMPING_RULE, &MECHANISM, &PERCENTILE, &REGION],
    median,
};

/// F_E, the source term.
fn event(row: usize, scenario: &Scenario) -> f64 {
    let [_, e0, e1, e2, e3, e4, e5, e6, hinge] = table::EVENT[row];
    let fault = match scenario.option(&MECHANISM) {
        Mechanism::Unspecified => e0,
        Mechanism::StrikeSlip => e1,
        Mechanism::Normal => e2,
        Mechanism::Reverse => e3,
    };
    let m = scenario.magnitude - hinge;
    fault + if m <= 0.0 { e4 * m + e5 * m * m } else { e6 * m }
}

/// F_P: geometric spreading and anelastic attenuation.
fn path(row: usize, scenario: &Scenario) -> f64 {
    let [_, c1, c2, c3, h, china_turkiye, italy_japan] = table::PATH[row];
    let regional = match scenario.option(&REGION) {
        Region::Global => 0.0,
        Region::ChinaTurkiye => china_turkiye,
        Region::ItalyJapan => italy_japan,
    };
    let r = scenario.distance_km.hypot(h);
    (c1 + c2 * (scenario.magnitude - 4.5)) * r.ln() + (c3 + regional) * (r - 1.0)
}

/// F_S: the linear term, and the nonlinear one that the PGA on reference rock drives.
fn site(row: usize, vs30: f64, rock_pga_g: f64) -> f64 {
    let [_, c, vc, f4, f5] = table::SITE[row];
    let f2 = f4 * ((f5 * (vs30.min(REFERENCE_VS30_M_S) - 360.0)).exp() - (f5 * 400.0).exp());
    c * (vs30.min(vc) / REFERENCE_VS30_M_S).ln() + f2 * ((rock_pga_g + 0.1) / 0.1).ln()
}

/// σ² = φ² + τ². Both change from M 4.5 to 5.5; φ also rises with distance and falls on soft soil.
fn sigma_ln(row: usize, scenario: &Scenario, vs30: f64) -> f64 {
    let [_, r1, r2, far_gain, soft_loss, phi1, phi2, tau1, tau2] = table::SCATTER[row];
    let large = (scenario.magnitude - 4.5).clamp(0.0, 1.0);
    let far = (scenario.distance_km.clamp(r1, r2) / r1).ln() / (r2 / r1).ln();
    let soft = (300.0 / vs30.clamp(225.0, 300.0)).ln() / (300.0f64 / 225.0).ln();
    let phi = phi1 + (phi2 - phi1) * large + far_gain * far - soft_loss * soft;
    phi.hypot(tau1 + (tau2 - tau1) * large)
}

fn median(scenario: &Scenario, _: &Context) -> Prediction {
    let (m, vs30) = (scenario.magnitude, scenario.site.vs30());
    let rock_pga_g = (event(PGA_ROW, scenario) + path(PGA_ROW, scenario)).exp();
    let motion = |row: usize| {
        let ln_y = event(row, scenario) + path(row, scenario) + site(row, vs30, rock_pga_g);
        Peak::scattered(ln_y.exp(), sigma_ln(row, scenario, vs30))
    };
    let ordinate = |row: usize| {
        let Peak { value, sigma_ln } = motion(row);
        let [period_s, ..] = table::EVENT[row];
        Ordinate { sigma_ln, ..Ordinate::from_psa(period_s, value) }
    };
    Prediction::from(Spectrum {
        ordinates: (PGA_ROW + 1..table::EVENT.len()).map(ordinate).collect(),
        pga_g: Some(motion(PGA_ROW)),
        pgv_cm_s: Some(motion(PGV_ROW)),
    })
    .caution_if(m > 8.5, "The authors limit its use to M 8.5.")
    .caution_if(
        scenario.option(&MECHANISM) == Mechanism::Normal && m > 7.0,
        "For normal faults the authors limit its use to M 7.",
    )
    .caution_if(scenario.distance_km > 300.0, "It is meant for distances to 300 km.")
    .caution_if(!(150.0..=1500.0).contains(&vs30), "The authors limit its use to a Vs30 of 150–1500 m/s.")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::models::testing::{acceleration, faulted, scenario};
    use crate::testing::{assert_close, shared_rows};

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
    fn a_region_changes_only_the_anelastic_term() {
        // For PGA at 100 km, R − 1 = 99.101 km, and Δc₃ is 0.0028576 or −0.00255.
        let pga = |region| acceleration(&scenario(&MODEL, 7.0, 100.0, "760").with(&REGION, region), 0.0).value;
        assert_close(pga(Region::ChinaTurkiye) / pga(Region::Global), 1.3274, 1e-4);
        assert_close(pga(Region::ItalyJapan) / pga(Region::Global), 0.7767, 1e-4);
    }
}
