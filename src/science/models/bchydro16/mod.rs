//! Abrahamson, Gregor & Addo (2016), the BC Hydro model for subduction earthquakes, on its central branches.

mod table;

use super::nonlinear_site::NonlinearSite;
use super::tabulated::tabulated;
use super::{
    Component, Context, DAMPING_RULE, Distance, Group, MagnitudeScale, Model, PERCENTILE, Prediction, Scenario, Sites,
};
use crate::base::choice::choices;
use crate::base::input::{ChoiceOption, NumberOption, NumberRange};
use crate::base::span::Span;
use crate::science::spectrum::Peak;

choices! {
    Event { Interface = "interface" "On the interface", Slab = "slab" "Within the slab" }
}

choices! {
    ArcSide { Fore = "fore" "Forearc, or unknown", Back = "back" "Backarc" }
}

pub static EVENT: ChoiceOption<Event> = ChoiceOption::new("event", "Earthquake").described_as(|event| match event {
    Event::Interface => "interface".into(),
    Event::Slab => "slab".into(),
});
pub static DEPTH: NumberOption = NumberOption::new("depth", "Focal depth", NumberRange::new(0.0, 300.0, "km"), 60.0)
    .described_as(|depth_km| format!("{depth_km} km deep"))
    .only_when(|options| options.get(&EVENT) == Event::Slab);
static ARC: ChoiceOption<ArcSide> = ChoiceOption::new("arc", "Site").described_as(|arc| match arc {
    ArcSide::Fore => "forearc".into(),
    ArcSide::Back => "backarc".into(),
});

pub static MODEL: Model = Model {
    id: "bchydro16",
    name: "BC Hydro 2016",
    short_name: "BC Hydro",
    group: Group::Subduction,
    use_for: "For a plate interface or, by its options, a deep slab.",
    citation: "Abrahamson, Gregor & Addo (2016), Earthquake Spectra 32(1)",
    equation: "ln Y = magnitude + spreading + θ₆R + slab(depth) + backarc + site(Vs30, rock PGA)",
    magnitude_scale: |_| MagnitudeScale::Moment,
    distance: Distance::Subduction,
    sites: Sites::Vs30,
    site_meaning: Model::NONLINEAR_VS30,
    component: Component::GeometricMean,
    range: "PGA and 0.02–10 s; data of about Mw 6–8.4 (interface) and 5–7.9 (slab) within 300 km; \
            USGS uses it to Mw 9.5 and 1000 km",
    magnitude_slider: Span::new(5.0, 9.5),
    distance_slider_km: Span::new(10.0, 1000.0),
    options: &[&DAMPING_RULE, &PERCENTILE, &EVENT, &DEPTH, &ARC],
    median,
};

const PGA_ROW: usize = 0;
/// The Vs30 of the site term's reference rock, above which a stiffer site changes nothing.
const ROCK_VS30_M_S: f64 = 1000.0;
/// The smallest interface distance and slab depth that get no caution. Below them the motion grows without support from
/// any record. Both limits are our own choice.
const NEAREST_INTERFACE_KM: f64 = 10.0;
const SHALLOWEST_SLAB_KM: f64 = 30.0;
/// The total σ. At every period, φ is 0.60 and τ is 0.43.
const SIGMA_LN: f64 = 0.74;

fn source_and_path(row: usize, scenario: &Scenario) -> f64 {
    let [_, t1, t2, t6, t10, t11, t13, t14, interface_shift] = table::SOURCE_AND_PATH[row];
    let m = scenario.magnitude;
    let r = scenario.distance_km;
    // ΔC₁ moves the break in magnitude scaling from M 7.8.
    let (shift, spreading, slab) = match scenario.option(&EVENT) {
        Event::Interface => (interface_shift, t2, 0.0),
        Event::Slab => (-0.3, t2 + t14, t10 + t11 * (scenario.option(&DEPTH).min(120.0) - 60.0)),
    };
    let magnitude = t1 + 0.9 * shift + 0.9 * (m - 7.8 - shift).min(0.0) + t13 * (10.0 - m).powi(2);
    let path = (spreading + 0.1 * (m - 7.8)) * (r + 10.0 * (0.4 * (m - 6.0)).exp()).ln() + t6 * r;
    magnitude + path + slab + backarc(row, scenario)
}

fn backarc(row: usize, scenario: &Scenario) -> f64 {
    let [_, t7, t8, t15, t16] = table::BACKARC[row];
    let r = scenario.distance_km;
    match (scenario.option(&ARC), scenario.option(&EVENT)) {
        (ArcSide::Fore, _) => 0.0,
        (ArcSide::Back, Event::Slab) => t7 + t8 * (r.max(85.0) / 40.0).ln(),
        (ArcSide::Back, Event::Interface) => t15 + t16 * (r.max(100.0) / 40.0).ln(),
    }
}

fn site(row: usize, vs30: f64, rock_pga_g: f64) -> f64 {
    let [_, vlin, b, t12] = table::SITE[row];
    let site = NonlinearSite { a: t12, b, c: 1.88, n: 1.18 };
    let x = vs30.min(ROCK_VS30_M_S) / vlin;
    // The branch depends on Vs30 and not on x, because vlin exceeds 1000 m/s from 0.05 to 0.1 s.
    if vs30 >= vlin { site.linear(x) } else { site.term(x, rock_pga_g) }
}

fn median(scenario: &Scenario, context: &Context) -> Prediction {
    let m = scenario.magnitude;
    let r = scenario.distance_km;
    let vs30 = scenario.site.vs30();
    let rock_pga_g = (source_and_path(PGA_ROW, scenario) + site(PGA_ROW, ROCK_VS30_M_S, 0.0)).exp();
    let spectrum = tabulated(&table::SITE, context, |row| {
        Peak::scattered((source_and_path(row, scenario) + site(row, vs30, rock_pga_g)).exp(), SIGMA_LN)
    });
    let in_slab = scenario.option(&EVENT) == Event::Slab;
    let depth_km = scenario.option(&DEPTH);
    Prediction::from(spectrum)
        .caution_if(
            !in_slab && !(6.0..=8.4).contains(&m),
            "Its interface data are of about M 6–8.4; USGS uses it to 9.5.",
        )
        .caution_if(in_slab && !(5.0..=7.9).contains(&m), "Its slab data are of about M 5–7.9.")
        .caution_if(!in_slab && r < NEAREST_INTERFACE_KM, "So near a plate interface, it is an extrapolation.")
        .caution_if(in_slab && depth_km < SHALLOWEST_SLAB_KM, "That is too shallow for an earthquake within a slab.")
        .caution_if(vs30 < 150.0, "So soft a site needs a study of its own.")
        .caution_if(r > 300.0, "Its data lie within about 300 km; USGS uses it to 1000 km.")
        .caution_if(in_slab && r < depth_km, "The distance is to the hypocentre, so it cannot be less than the depth.")
        .note_if(in_slab && depth_km > 120.0, "Its depth term is held at 120 km.")
        .note_if(vs30 > ROCK_VS30_M_S, "Its site term is held at 1000 m/s.")
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::testing::shared_rows;
    use crate::science::models::testing::{Tolerance, assert_matches, scenario, spectrum};

    #[test]
    #[cfg_attr(not(has_shared), ignore = "needs ../shared")]
    fn matches_usgs_pygmm_and_openquake() {
        for (source, median) in [("usgs", 3e-6), ("pygmm", 3e-5), ("openquake", 3e-6)] {
            for row in shared_rows(&format!("expected/bchydro16_{source}.csv")) {
                let case = scenario(&MODEL, row.number("mag"), row.number("r"), row.text("vs30"))
                    .with(&EVENT, if row.text("slab") == "1" { Event::Slab } else { Event::Interface })
                    .with(&ARC, if row.text("backarc") == "1" { ArcSide::Back } else { ArcSide::Fore })
                    .with(&DEPTH, row.optional("zhyp").unwrap_or(0.0));
                assert_matches(&spectrum(&case), &row, Tolerance { median, ..Tolerance::USUAL });
            }
        }
    }
}
