//! Definitions of the horizontal component, which combine the two horizontal directions into one value.

use crate::base::choice::choices;
use crate::base::input::ChoiceOption;
use crate::science::spectrum::{Spectrum, interpolate};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Component {
    Larger,
    Random,
    GeometricMean,
    RotD50,
    MaximumDirection,
    Unstated,
}

impl Component {
    pub fn label(self) -> &'static str {
        match self {
            Self::Larger => "larger horizontal",
            Self::Random => "random horizontal",
            Self::GeometricMean => "geometric mean",
            Self::RotD50 => "RotD50",
            Self::MaximumDirection => "maximum direction",
            Self::Unstated => "not stated",
        }
    }
}

choices! {
    Direction { Median = "rotd50" "Median of all (RotD50)", Maximum = "max" "Maximum, as in ASCE 7" }
}

/// The choice between RotD50 and the maximum direction. A model takes it if it predicts RotD50.
pub static DIRECTION: ChoiceOption<Direction> =
    ChoiceOption::new("direction", "Direction").described_as(|direction| match direction {
        Direction::Median => Component::RotD50.label().into(),
        Direction::Maximum => Component::MaximumDirection.label().into(),
    });

pub(super) const MAXIMUM_DIRECTION_CITATION: &str = "Maximum-direction factors of ASCE 7-22, section 21.2";
/// The ratio of the maximum direction to RotD50, by period in s. It is linear between these points.
const MAXIMUM_OVER_ROTD50: [(f64, f64); 3] = [(0.2, 1.2), (1.0, 1.25), (10.0, 1.3)];

/// Scales a RotD50 spectrum to the maximum direction. PGA, PGV and σ are unchanged.
pub(super) fn in_maximum_direction(rotd50: &Spectrum, exact_periods_s: &[f64]) -> Spectrum {
    rotd50.mapped(exact_periods_s.iter().copied(), |at| at.scaled(interpolate(MAXIMUM_OVER_ROTD50, at.period_s)))
}

#[cfg(test)]
mod tests {
    use crate::base::testing::assert_close;
    use crate::study::evaluation::tests::evaluated;

    #[test]
    fn the_maximum_direction_takes_the_codes_factors_and_only_rotd50_takes_them() {
        for (model, period_s, factor) in [
            ("ngaw2", 0.05, 1.2),
            ("ask14", 0.6, 1.225),
            ("sp16", 1.0, 1.25),
            ("bssa14", 5.5, 1.275),
            ("asb14", 1.0, 1.0),
        ] {
            let [median, maximum] = ["rotd50", "max"].map(|direction| {
                evaluated(&format!("model={model}&t={period_s}&direction={direction}")).curves.remove(0).result.spectrum
            });
            assert_close(maximum.at(period_s).unwrap().psv_cm_s / median.at(period_s).unwrap().psv_cm_s, factor, 1e-12);
            assert_eq!(maximum.pga_g, median.pga_g);
        }
    }
}
