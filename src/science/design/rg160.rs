//! US Atomic Energy Commission, Regulatory Guide 1.60 (1973).

use super::declaration::require_damping;
use super::{Basis, Design, DesignSpectrum, Level, Mismatch, NotDrawn, Remedy};
use crate::base::choice::choices;
use crate::base::input::{ChoiceOption, NumberOption, NumberRange, Options};
use crate::base::span::Span;
use crate::science::models::{Prediction, Scenario};
use crate::science::spectrum::{
    CM_PER_INCH, Damping, Ordinate, Peak, Quantity, Spectrum, interpolate, interpolate_log_log, sampled,
};

const DAMPINGS_PERCENT: Span = Span::new(0.5, 10.0);
const GROUND_DISPLACEMENT_CM_PER_G: f64 = 36.0 * CM_PER_INCH;

/// The amplification of horizontal motion at control points B, C and D, by damping. It is 1 at point A.
#[rustfmt::skip]
const HORIZONTAL_FACTORS: [[f64; 4]; 5] = [
    // %     B     C     D
    [ 0.5, 4.96, 5.95, 3.20],
    [ 2.0, 3.54, 4.25, 2.50],
    [ 5.0, 2.61, 3.13, 2.05],
    [ 7.0, 2.27, 2.72, 1.88],
    [10.0, 1.90, 2.28, 1.70],
];

/// The amplification of vertical motion at the same control points.
#[rustfmt::skip]
const VERTICAL_FACTORS: [[f64; 4]; 5] = [
    // %     B     C     D
    [ 0.5, 4.96, 5.67, 2.13],
    [ 2.0, 3.54, 4.05, 1.67],
    [ 5.0, 2.61, 2.98, 1.37],
    [ 7.0, 2.27, 2.59, 1.25],
    [10.0, 1.90, 2.17, 1.13],
];

choices! {
    GuideComponent { Horizontal = "horizontal" "Horizontal", Vertical = "vertical" "Vertical" }
}

choices! {
    Anchor { ShortPeriod = "0.1s" "The model at 0.1 s", Pga = "pga" "The model’s PGA", Typed = "typed" "A typed PGA" }
}

static COMPONENT: ChoiceOption<GuideComponent> = ChoiceOption::new("rg", "Component");
static ANCHOR: ChoiceOption<Anchor> = ChoiceOption::new("anchor", "Anchor");
static PGA: NumberOption = NumberOption::new("pga", "Horizontal PGA", NumberRange::ACCELERATION, 0.3)
    .only_when(|options| options.get(&ANCHOR) == Anchor::Typed);

pub static DESIGN: DesignSpectrum = DesignSpectrum {
    id: "rg160",
    name: "Reg Guide 1.60",
    citation: "US Atomic Energy Commission (1973), Regulatory Guide 1.60",
    options: &[&COMPONENT, &ANCHOR, &PGA],
    needs_site_values: false,
    level: |options| match options.get(&ANCHOR) {
        Anchor::ShortPeriod => Level::ModelSpectrum,
        Anchor::Pga => Level::ModelPeaks,
        Anchor::Typed => Level::Typed,
    },
    follows_damping: true,
    reports_distance: false,
    is_maximum_direction: false,
    reduced_by: None,
    mismatches,
    formula,
};

fn mismatches(options: &Options, _: &Scenario) -> Vec<Mismatch> {
    Vec::from_iter(remedy_if_vertical(options).map(|remedy| Mismatch {
        words: "It is for vertical motion, but the model is for horizontal.".into(),
        remedy: Some(remedy),
    }))
}

pub(super) fn remedy_if_vertical(options: &Options) -> Option<Remedy> {
    (options.get(&COMPONENT) == GuideComponent::Vertical)
        .then(|| Remedy::new("Use its horizontal spectrum", &COMPONENT, "horizontal"))
}

/// The guide's spectrum for a horizontal PGA of 1 g.
struct UnitSpectrum {
    /// The control points A to D.
    control_points: [Ordinate; 4],
}

impl UnitSpectrum {
    fn new(component: GuideComponent, damping: Damping) -> Self {
        let (factors, c_hertz) = match component {
            GuideComponent::Horizontal => (HORIZONTAL_FACTORS, 2.5),
            GuideComponent::Vertical => (VERTICAL_FACTORS, 3.5),
        };
        let b = interpolate(factors.map(|[percent, b, _, _]| (percent, b)), damping.percent());
        let c = interpolate(factors.map(|[percent, _, c, _]| (percent, c)), damping.percent());
        let d = interpolate(factors.map(|[percent, _, _, d]| (percent, d)), damping.percent());
        let control_points = [
            Ordinate::from_psa(1.0 / 33.0, 1.0),
            Ordinate::from_psa(1.0 / 9.0, b),
            Ordinate::from_psa(1.0 / c_hertz, c),
            Ordinate::from_sd(4.0, d * GROUND_DISPLACEMENT_CM_PER_G),
        ];
        Self { control_points }
    }

    /// The ordinate at a period. Acceleration is constant before A, and displacement is constant after D. Straight
    /// log-log lines join the points between.
    fn at(&self, period_s: f64) -> Ordinate {
        let [a, .., d] = self.control_points;
        if period_s <= a.period_s {
            Ordinate::from_psa(period_s, 1.0)
        } else if period_s >= d.period_s {
            Ordinate::from_sd(period_s, d.sd_cm())
        } else {
            let points = self.control_points.map(|point| (point.period_s, point.psv_cm_s));
            Ordinate::from_psv(period_s, interpolate_log_log(points, period_s))
        }
    }

    fn spectrum(&self, exact_periods_s: &[f64]) -> Spectrum {
        let corners_s = self.control_points.map(|point| point.period_s);
        Spectrum { pga_g: Some(Peak::exact(1.0)), ..sampled(&corners_s, exact_periods_s, |period_s| self.at(period_s)) }
    }
}

fn formula(options: &Options, basis: &Basis) -> Result<Design, NotDrawn> {
    let component = options.get(&COMPONENT);
    let damping = basis.scenario.damping;
    let (pga_g, origin) = match options.get(&ANCHOR) {
        // The two 5% curves are made to meet, so that the PGA does not change with damping.
        Anchor::ShortPeriod => {
            let per_g = UnitSpectrum::new(component, Damping::STANDARD).at(0.1);
            (basis.at_five_percent.at(0.1).map(|model| model.psv_cm_s / per_g.psv_cm_s), "anchored at 0.1 s, PGA")
        }
        Anchor::Pga => (basis.at_five_percent.pga_g.map(|peak| peak.value), "the model’s PGA"),
        Anchor::Typed => (Some(options.get(&PGA)), "PGA"),
    };
    let pga_g = pga_g.ok_or(NotDrawn::NoAnchor)?;
    require_damping(damping, DAMPINGS_PERCENT)?;

    let is_vertical = component == GuideComponent::Vertical;
    let prediction =
        Prediction::from(UnitSpectrum::new(component, damping).spectrum(basis.exact_periods_s).scaled(pga_g))
            .note_if(is_vertical, "This is its vertical spectrum.");
    let inputs =
        format!("{}{origin} {}", if is_vertical { "vertical, " } else { "" }, Quantity::Psa.show(pga_g, basis.units));
    Ok(Design { prediction, inputs: Some(inputs) })
}
