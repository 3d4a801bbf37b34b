//! Finds the periods at which one spectrum lies above another, and describes them in words.

use crate::base::digits::{short, significant};
use crate::base::span::Span;
use crate::science::spectrum::{Ratio, Spectrum, ratios};

/// A ratio up to this is no exceedance, because curves that are anchored to each other meet only to within rounding.
const ROUNDING_RATIO: f64 = 1.0 + 1e-9;

/// Returns the largest ratio. Among equal ratios, it returns the one at the shortest period.
pub(super) fn largest(ratios: &[Ratio]) -> Option<Ratio> {
    ratios.iter().copied().reduce(|best, next| if next.value > best.value * ROUNDING_RATIO { next } else { best })
}

#[derive(Clone, Debug, PartialEq)]
pub struct Exceedance {
    /// The ranges of period in which the reference is exceeded.
    pub bands_s: Vec<Span>,
    pub largest: Ratio,
}

impl Exceedance {
    /// Returns `None` if the two spectra share no period.
    pub fn of(spectrum: &Spectrum, reference: &Spectrum) -> Option<Self> {
        let ratios = ratios(spectrum, reference);
        let mut bands_s: Vec<Span> = Vec::new();
        for ends in ratios.windows(2) {
            let left = ends[0];
            let right = ends[1];
            let band_s = match (left.value > ROUNDING_RATIO, right.value > ROUNDING_RATIO) {
                (true, true) => Span::new(left.period_s, right.period_s),
                (true, false) => Span::new(left.period_s, left.crossing_s(right).unwrap_or(right.period_s)),
                (false, true) => Span::new(left.crossing_s(right).unwrap_or(left.period_s), right.period_s),
                (false, false) => continue,
            };
            match bands_s.last_mut().filter(|last| last.high * ROUNDING_RATIO >= band_s.low) {
                Some(last) => last.high = band_s.high,
                None => bands_s.push(band_s),
            }
        }
        Some(Self { bands_s, largest: largest(&ratios)? })
    }

    fn largest_words(&self) -> String {
        // Near 1, two digits would hide which side the ratio is on.
        let digits = if (0.995..1.1).contains(&self.largest.value) { 3 } else { 2 };
        format!("{}×", significant(self.largest.value, digits))
    }

    /// A form of [`Self::words`] that is short enough to stand under the reference's name.
    pub fn summary(&self) -> String {
        match self.bands_s.as_slice() {
            [] if self.largest.value * ROUNDING_RATIO >= 1.0 => "stays within it".into(),
            [] => format!("is {} of it at most", self.largest_words()),
            [band] => format!("exceeds it at {}", brief_band_words(*band)),
            [first, .., last] => format!("exceeds it within {}", brief_band_words(first.union(*last))),
        }
    }

    /// The verdict's sentence without its subject, such as "stays below ATC-3, at most 0.76× at 1 s".
    pub fn words(&self, reference: &str) -> String {
        let ratio = self.largest.value;
        let at_s = short(self.largest.period_s, 2);
        let peak = format!("{} at {at_s} s", self.largest_words());
        match self.bands_s.as_slice() {
            [] if ratio * ROUNDING_RATIO >= 1.0 => format!("stays within {reference}, and meets it at {at_s} s"),
            [] => format!("stays below {reference}, at most {peak}"),
            bands @ [first, _, _, .., last] => {
                format!(
                    "exceeds {reference} in {} bands {}, at most {peak}",
                    bands.len(),
                    band_words(first.union(*last))
                )
            }
            bands => {
                let bands: Vec<String> = bands.iter().copied().map(band_words).collect();
                format!("exceeds {reference} {}, at most {peak}", bands.join(" and "))
            }
        }
    }
}

fn brief_band_words(band_s: Span) -> String {
    let [from, to] = band_s.ends().map(|end| short(end, 2));
    if from == to { format!("{from} s") } else { format!("{from}–{to} s") }
}

pub(super) fn band_words(band_s: Span) -> String {
    let from = short(band_s.low, 2);
    let to = short(band_s.high, 2);
    if from == to { format!("near {from} s") } else { format!("from {from} to {to} s") }
}
