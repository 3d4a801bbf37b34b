//! Johnson: Newmark-Hall spectra near the source, with ratios and factors by magnitude and site.

mod table;

use table::{MagnitudeBin, RatioStatistics};

use super::{
    Component, Context, Distance, Group, MagnitudeScale, Model, Prediction, Scenario, SiteClass, Sites, SummaryValue,
    jb81,
};
use crate::base::choice::{Choice, choices};
use crate::base::input::{ChoiceOption, NumberRange, OptionalNumber};
use crate::base::span::Span;
use crate::science::spectrum::{
    Amplification, CM_PER_INCH, Damping, GroundPeaks, Quantity, ROCK_VS30_M_S, SOIL_VS30_M_S, interpolate,
};

/// The paper takes the local magnitude scale to saturate here.
const SATURATION_MAGNITUDE: f64 = 7.0;

static ROCK: SiteClass = SiteClass { id: "rock", label: "rock", vs30_m_s: ROCK_VS30_M_S, from_vs30_m_s: 520.0 };
static THIN: SiteClass = SiteClass { id: "thin", label: "thin alluvium", vs30_m_s: 420.0, from_vs30_m_s: 370.0 };
static DEEP: SiteClass = SiteClass { id: "deep", label: "deep alluvium", vs30_m_s: SOIL_VS30_M_S, from_vs30_m_s: 0.0 };

choices! {
    /// The column of Table I that gives the ratios.
    RatioColumn { Median = "50" "50th percentile", Mean = "mean" "Mean" }
}

static RATIOS: ChoiceOption<RatioColumn> = ChoiceOption::new("ratios", "Ratios v/a and ad/v²")
    .described_as(|ratios: RatioColumn| format!("{} ratios", ratios.label().to_lowercase()));

static TYPED_PGA: OptionalNumber =
    OptionalNumber::unset("johnson_pga", "PGA, if not predicted", NumberRange::ACCELERATION)
        .described_as(|pga_g| format!("PGA {pga_g} g"));

pub static MODEL: Model = Model {
    id: "johnson",
    name: "Johnson, near source",
    short_name: "Johnson",
    group: Group::WesternClassic,
    use_for: "A shape for sites within 20 km, scaled to a PGA.",
    citation: "J. A. Johnson, Spectral characteristics of near source strong ground motion, Tables I and II",
    equation: "The lowest of A × PGA, V × PGV and D × PGD, with PGV from v/a and PGD from ad/v². \
               PGA is from Joyner & Boore 1981 unless typed",
    magnitude_scale: |_| MagnitudeScale::Local,
    distance: Distance::Source,
    sites: Sites::Classes(&[&ROCK, &THIN, &DEEP]),
    site_meaning: "rock, thin alluvium or deep alluvium",
    component: Component::Unstated,
    range: "any period; ML 4.7–6.5 (thin alluvium to 5.9); 20 km or less; 0.5–10% damping; no σ",
    magnitude_slider: Span::new(4.5, 7.5),
    distance_slider_km: Span::new(0.0, 30.0),
    options: &[&RATIOS, &TYPED_PGA],
    median,
};

fn bins_for(scenario: &Scenario) -> &'static [MagnitudeBin] {
    match scenario.site_used().class {
        Some(class) if *class == ROCK => &table::ROCK,
        Some(class) if *class == THIN => &table::THIN_ALLUVIUM,
        _ => &table::DEEP_ALLUVIUM,
    }
}

/// Interpolates a tabulated value in magnitude. It is linear between the bins' centres, and constant beyond them.
fn interpolate_bins(bins: &[MagnitudeBin], magnitude: f64, value: impl Fn(&MagnitudeBin) -> f64) -> f64 {
    interpolate(bins.iter().map(|bin| (bin.magnitudes.middle(), value(bin))), magnitude)
}

/// Derives PGV and PGD from PGA, by the ratios of Table I. Past the last bin, v/a keeps its trend.
fn ground_peaks(scenario: &Scenario, bins: &[MagnitudeBin]) -> GroundPeaks {
    let m = scenario.magnitude.min(SATURATION_MAGNITUDE);
    let chosen = |ratio: RatioStatistics| match scenario.option(&RATIOS) {
        RatioColumn::Median => ratio.median,
        RatioColumn::Mean => ratio.mean,
    };
    let before = &bins[bins.len() - 2];
    let last = &bins[bins.len() - 1];
    let trend =
        (chosen(last.v_over_a) - chosen(before.v_over_a)) / (last.magnitudes.middle() - before.magnitudes.middle());
    let past_last_bin = (m - last.magnitudes.middle()).max(0.0);
    let v_over_a = interpolate_bins(bins, m, |bin| chosen(bin.v_over_a)) + trend * past_last_bin;
    let ad_over_v2 = interpolate_bins(bins, m, |bin| chosen(bin.ad_over_v2));
    let pga_g = scenario.option(&TYPED_PGA).unwrap_or_else(|| jb81::pga_g(m, scenario.distance_km).value);
    GroundPeaks::from_ratio(pga_g, pga_g * v_over_a * CM_PER_INCH, ad_over_v2)
}

/// The amplification factors of Table II, interpolated linearly in the logarithm of damping.
fn amplification(bins: &[MagnitudeBin], magnitude: f64, damping: Damping) -> Amplification {
    let factor = |of: fn(Amplification) -> f64| {
        let at_tabled_damping = |(index, percent): (usize, f64)| {
            (percent.ln(), interpolate_bins(bins, magnitude, |bin| of(bin.factors[index])))
        };
        interpolate(table::DAMPINGS_PERCENT.into_iter().enumerate().map(at_tabled_damping), damping.percent().ln())
    };
    Amplification {
        acceleration: factor(|factors| factors.acceleration),
        velocity: factor(|factors| factors.velocity),
        displacement: factor(|factors| factors.displacement),
    }
}

fn median(scenario: &Scenario, context: &Context) -> Prediction {
    let m = scenario.magnitude;
    let bins = bins_for(scenario);
    let damping = Damping::from_percent(scenario.damping.percent().min(10.0));
    let ground = ground_peaks(scenario, bins);
    let spectrum = ground.amplified(amplification(bins, m, damping), context.exact_periods_s);
    let summary_values = vec![SummaryValue { name: "PGD", quantity: Quantity::Sd, value: ground.pgd_cm }];
    let largest_tabled = bins[bins.len() - 1].magnitudes.high;
    let beyond_tables = format!(
        "The tables end at ML {largest_tabled} for this site. Continuing the trend of v/a to ML 7, and holding all else, is our assumption."
    );
    Prediction { damping, summary_values, ..spectrum.into() }
        .caution_if(m > largest_tabled, beyond_tables)
        .caution_if(
            m > SATURATION_MAGNITUDE,
            "The paper takes ML to saturate at 7, so the whole spectrum is held there.",
        )
        .caution_if(m < 4.7, "The tables start at ML 4.7; that shape is held.")
        .caution_if(scenario.distance_km > 20.0, "Its records were all made within 20 km of the source.")
        .caution_if(damping != scenario.damping, "The tables end at 10% damping, so the curve stays at 10%.")
        .note_if(
            scenario.option(&TYPED_PGA).is_none() && m < 5.0,
            "Its PGA is extrapolated: that equation starts at M 5.",
        )
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::testing::assert_close;
    use crate::science::models::testing::{cautions, scenario, spectrum};

    fn at_one_g(magnitude: f64, site: &str, percent: f64) -> Scenario {
        Scenario { damping: Damping::from_percent(percent), ..scenario(&MODEL, magnitude, 10.0, site) }
            .with(&TYPED_PGA, Some(1.0))
    }

    /// PSA at 0.15 s in g, PSV at 1 s in in/s, and SD at 7.5 s in inches.
    fn assert_plateaus(case: Scenario, expected: [f64; 3]) {
        let at = |period_s| spectrum(&case).at(period_s).unwrap();
        let found = [at(0.15).psa_g(), at(1.0).psv_cm_s / CM_PER_INCH, at(7.5).sd_cm() / CM_PER_INCH];
        found.into_iter().zip(expected).for_each(|(found, expected)| assert_close(found, expected, 2e-4));
    }

    #[test]
    fn plateaus_match_the_tables_worked_by_hand() {
        // Rock: v = 31 in/s and d = 4.0 × 31² / 386.09 = 9.956 in.
        assert_plateaus(at_one_g(6.5, "rock", 5.0), [2.12, 45.57, 20.908]);
        // Thin alluvium: v = 27 in/s and d = 4.1 × 27² / 386.09 = 7.741 in.
        assert_plateaus(at_one_g(5.7, "thin", 0.5), [3.28, 61.02, 18.347]);
        // Deep alluvium, mean ratios: v = 57 in/s and d = 4.6 × 57² / 386.09 = 38.710 in.
        assert_plateaus(at_one_g(6.4, "deep", 10.0).with(&RATIOS, RatioColumn::Mean), [1.75, 64.98, 60.000]);
    }

    #[test]
    fn interpolates_in_magnitude_and_in_log_damping() {
        // Midway between two bins: v = 26.5 in/s and d = 3.85 × 26.5² / 386.09 = 7.003 in.
        assert_plateaus(at_one_g(6.0, "rock", 5.0), [2.11, 35.6425, 12.640]);
        assert_plateaus(at_one_g(6.5, "rock", 50f64.sqrt()), [1.90, 41.075, 19.315]);
    }

    #[test]
    fn only_v_over_a_continues_to_magnitude_seven() {
        // v = 31 + 0.5 × 9 = 35.5 in/s and d = 4.0 × 35.5² / 386.09 = 13.057 in.
        for magnitude in [7.0, 7.5] {
            assert_plateaus(at_one_g(magnitude, "rock", 5.0), [2.12, 52.185, 27.419]);
        }
        assert!(cautions(&at_one_g(6.0, "thin", 5.0))[0].contains("our assumption"));
    }

    #[test]
    fn a_predicted_pga_saturates_too() {
        let [at_saturation, beyond] = [7.0, 7.5].map(|magnitude| scenario(&MODEL, magnitude, 10.0, "rock"));
        assert_eq!(spectrum(&beyond), spectrum(&at_saturation));
        assert!(cautions(&beyond)[1].contains("saturate at 7"));
    }

    #[test]
    fn stays_at_ten_percent_and_says_so() {
        assert_eq!(spectrum(&at_one_g(6.5, "rock", 20.0)), spectrum(&at_one_g(6.5, "rock", 10.0)));
        assert!(cautions(&at_one_g(6.5, "rock", 20.0))[0].contains("stays at 10%"));
    }
}
