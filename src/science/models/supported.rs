//! The range of an input that a model's data support.
//!
//! The range is found by asking the model where its cautions start, so the range and the cautions cannot disagree.

use super::{Context, Scenario, Site, all_options};
use crate::base::input::Domain;
use crate::base::span::Span;
use crate::science::spectrum::{Damping, SOIL_VS30_M_S};

/// The number of slider stops that are tried before the ends of the range are found by bisection.
const SAMPLES: usize = 8;

impl Scenario {
    /// A scenario with this one's model, site class and choices, and with every number at a value that models support.
    /// The result does not change while a number's slider is dragged.
    pub fn typical(&self) -> Self {
        let choices: Vec<_> =
            all_options().into_iter().filter(|option| matches!(option.domain(), Domain::OneOf(_))).collect();
        Self {
            model: self.model,
            magnitude: 6.5,
            distance_km: 30.0,
            site: self.site_used().class.map_or(Site::of_vs30(SOIL_VS30_M_S), Site::of_class),
            damping: Damping::STANDARD,
            options: self.options.only(&choices),
        }
    }

    /// The range of `stops` over which an input gives the fewest cautions. `stops` must be in increasing order, and
    /// `set` writes the input into a scenario.
    pub fn supported(&self, stops: &[f64], set: fn(&mut Self, f64), context: &Context) -> Option<Span> {
        let context = Context { exact_periods_s: &[1.0], only_exact_periods: true, ..*context };
        let count_cautions = |value: f64| {
            let mut scenario = self.clone();
            set(&mut scenario, value);
            scenario.predict(&context).cautions.len()
        };
        let sampled = (0..stops.len()).step_by(stops.len().div_ceil(SAMPLES).max(1));
        let (fewest, inside) = sampled.map(|index| (count_cautions(stops[index]), index)).min()?;
        let first = stops[..inside].partition_point(|&stop| count_cautions(stop) > fewest);
        let last = inside + stops[inside + 1..].partition_point(|&stop| count_cautions(stop) <= fewest);
        Some(Span::new(stops[first], stops[last]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::study::settings::State;

    #[test]
    fn the_supported_range_is_the_papers() {
        let magnitudes: Vec<f64> = (30..=90).map(|tenths| f64::from(tenths) / 10.0).collect();
        let distances: Vec<f64> = (0..=80).map(|step| 5.0 * f64::from(step)).collect();
        for (link, magnitude, distance_km) in [
            ("model=jb82", Span::new(5.3, 7.7), Span::new(0.0, 100.0)),
            ("model=bjf97", Span::new(5.5, 7.5), Span::new(0.0, 80.0)),
            ("model=bssa14&mech=ns&d=390", Span::new(3.0, 7.0), Span::new(0.0, 300.0)),
            ("model=bj91&m=4", Span::new(5.0, 8.5), Span::new(10.0, 400.0)),
        ] {
            let typical = State::from_link(link).0.scenario.typical();
            let context = Context::default();
            assert_eq!(typical.supported(&magnitudes, |each, value| each.magnitude = value, &context), Some(magnitude));
            assert_eq!(
                typical.supported(&distances, |each, value| each.distance_km = value, &context),
                Some(distance_km)
            );
        }
    }
}
