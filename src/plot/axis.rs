//! An axis: its scale, the range that suits its data, and its ticks.

use crate::digits::short;
use crate::span::Span;

#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    pub title: String,
    pub log: bool,
    /// Values grow down the page, as depth does.
    pub downward: bool,
    pub range: Span,
    /// What has to be in view; `None` for an axis that does not follow its data.
    pub needed: Option<Span>,
}

pub struct Tick {
    pub value: f64,
    pub rank: Rank,
}

/// How much a tick matters. Lesser ones are left out first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rank {
    /// A power of ten, or any step of a linear axis.
    Major,
    /// Twice or five times a power of ten.
    Middle,
    Minor,
}

impl Tick {
    pub fn label(&self) -> String {
        short(self.value, 6).replace('-', "−")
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

impl Axis {
    pub fn fixed(title: impl Into<String>, log: bool, range: Span) -> Self {
        Self { title: title.into(), log, downward: false, range, needed: None }
    }

    /// Round limits with some room for a slider to move the data. A linear axis includes zero.
    pub fn fitted(title: impl Into<String>, log: bool, values: impl IntoIterator<Item = f64>) -> Self {
        let usable = values.into_iter().filter(|&value| value.is_finite() && (!log || value > 0.0));
        let needed = Span::around(usable);
        let Span { low, high } = needed.unwrap_or(Span::new(1.0, 1.0));
        let range = if log {
            Span::new(1.0 / round_up(1.1 / low), round_up(1.3 * high))
        } else {
            let (low, high) = (1.08 * low.min(0.0), if low == 0.0 && high == 0.0 { 1.0 } else { 1.08 * high.max(0.0) });
            let step = round_up((high - low) / 10.0);
            Span::new((low / step).floor() * step, (high / step).ceil() * step)
        };
        Self { needed, ..Self::fixed(title, log, range) }
    }

    /// A linear axis that hugs its data, for values that lie far from zero.
    pub fn tight(title: impl Into<String>, values: impl IntoIterator<Item = f64>) -> Self {
        let axis = Self::fitted(title, false, values);
        let Span { low, high } = axis.needed.unwrap_or(Span::new(0.0, 1.0));
        let step = if high > low { round_up((high - low) / 8.0) } else { 0.5 };
        Self { range: Span::new(((low / step) - 0.2).floor() * step, ((high / step) + 0.2).ceil() * step), ..axis }
    }

    /// A value in the space in which the axis is linear.
    pub fn linear(&self, value: f64) -> f64 {
        if self.log { value.max(1e-300).log10() } else { value }
    }

    pub fn value(&self, linear: f64) -> f64 {
        if self.log { 10f64.powf(linear) } else { linear }
    }

    /// From a value to its pixel, where the range's ends are at pixels `from` and `to`.
    pub fn mapping(&self, from: f64, to: f64) -> impl Fn(f64) -> f64 {
        let [low, high] = self.range.ends().map(|end| self.linear(end));
        let slope = (to - from) / (high - low);
        let intercept = from - slope * low;
        move |value| intercept + slope * self.linear(value)
    }

    /// Whether the data lie within `range` without having shrunk to a sliver of it.
    pub fn suits(&self, range: Span) -> bool {
        self.needed.is_none_or(|needed| {
            let is_sliver = !self.log && 4.0 * self.range.length() <= range.length();
            range.contains(needed.low) && range.contains(needed.high) && !is_sliver
        })
    }

    /// `spacing` is the least distance, as a share of the axis, between the numbers of a linear axis.
    pub fn ticks(&self, spacing: f64) -> Vec<Tick> {
        let Span { low, high } = self.range;
        if self.log {
            return log_ticks(self.range);
        }
        let step = round_up((high - low) * spacing.min(0.4));
        let steps = (low / step - 1e-9).ceil() as i64..=(high / step + 1e-9).floor() as i64;
        steps.map(|count| Tick { value: count as f64 * step, rank: Rank::Major }).collect()
    }
}

pub fn log_ticks(Span { low, high }: Span) -> Vec<Tick> {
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
