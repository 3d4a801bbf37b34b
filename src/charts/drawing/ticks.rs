//! The round values at which a scale has lines and numbers.

use crate::base::digits::short;
use crate::base::span::Span;

/// A shorter logarithmic scale may hold only one of 1, 2 and 5, so it takes even steps instead.
pub(super) const LEAST_LOG_DECADES: f64 = 0.75;

pub struct Tick {
    pub value: f64,
    pub rank: Rank,
}

/// How much a tick matters. Lesser ones are left out first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    /// A power of ten, or zero.
    Major,
    /// One of a run of even steps.
    Step,
    /// Twice or five times a power of ten.
    Middle,
    Minor,
}

/// Lesser ticks appear as a decade grows longer. `decade_px` is a decade's length at the standard size of type.
impl Tick {
    pub fn label(&self) -> String {
        short(self.value, 9).replace('-', "−")
    }

    pub(super) fn has_line(&self, decade_px: f64) -> bool {
        match self.rank {
            Rank::Major | Rank::Step => true,
            Rank::Middle => decade_px >= 55.0,
            Rank::Minor => decade_px >= 130.0,
        }
    }

    pub(super) fn has_number(&self, decade_px: f64) -> bool {
        match self.rank {
            Rank::Major | Rank::Step => true,
            Rank::Middle => decade_px >= 115.0,
            Rank::Minor => decade_px >= 560.0,
        }
    }
}

/// The next 1, 2 or 5 times a power of ten, at or above a value.
pub(super) fn round_up(value: f64) -> f64 {
    let decade = 10f64.powf(value.log10().floor());
    [1.0, 2.0, 5.0]
        .into_iter()
        .map(|step| step * decade)
        .find(|&round| round >= value * (1.0 - 1e-9))
        .unwrap_or(10.0 * decade)
}

/// The multiples of `step` within a range.
pub(super) fn even_ticks(Span { low, high }: Span, step: f64) -> Vec<Tick> {
    let counts = (low / step - 1e-9).ceil() as i64..=(high / step + 1e-9).floor() as i64;
    let rank = |count| if count == 0 { Rank::Major } else { Rank::Step };
    counts.map(|count| Tick { value: count as f64 * step, rank: rank(count) }).collect()
}

pub(super) fn log_ticks(Span { low, high }: Span) -> Vec<Tick> {
    let decades = low.log10().floor() as i32..=high.log10().ceil() as i32;
    let rank = |digit: i32| match digit {
        1 => Rank::Major,
        2 | 5 => Rank::Middle,
        _ => Rank::Minor,
    };
    let ticks = decades.flat_map(|power| {
        (1..10).map(move |digit| Tick { value: f64::from(digit) * 10f64.powi(power), rank: rank(digit) })
    });
    ticks.filter(|tick| tick.value >= low * (1.0 - 1e-9) && tick.value <= high * (1.0 + 1e-9)).collect()
}

/// The ticks of a scale, at the length at which it is drawn.
pub(super) struct Ruling {
    pub ticks: Vec<Tick>,
    /// The length of a decade at the standard size of type.
    pub decade_px: f64,
}

impl Ruling {
    pub fn lined(&self) -> impl Iterator<Item = &Tick> {
        self.ticks.iter().filter(|tick| tick.has_line(self.decade_px))
    }

    pub fn numbered(&self) -> impl Iterator<Item = &Tick> {
        self.ticks.iter().filter(|tick| tick.has_number(self.decade_px))
    }
}
