//! An axis: its scale, the range that suits its data, and its ticks.

use super::ticks::{LEAST_LOG_DECADES, Tick, even_ticks, log_ticks, round_up};
use crate::base::span::Span;

/// A linear axis is fitted again once its data need less than this share of it.
const LEAST_USED_SHARE: f64 = 0.7;

#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    pub title: String,
    pub log: bool,
    /// Whether values grow down the page, as depth does.
    pub downward: bool,
    pub range: Span,
    /// The span of the data that must be in view. It is `None` for an axis that does not follow its data.
    pub needed: Option<Span>,
}

impl Axis {
    pub fn fixed(title: impl Into<String>, log: bool, range: Span) -> Self {
        Self { title: title.into(), log, downward: false, range, needed: None }
    }

    /// An axis with round limits, and some room for a slider to move the data. A linear axis includes zero.
    pub fn fitted(title: impl Into<String>, log: bool, values: impl IntoIterator<Item = f64>) -> Self {
        let usable = values.into_iter().filter(|&value| value.is_finite() && (!log || value > 0.0));
        let needed = Span::around(usable);
        let Span { low, high } = needed.unwrap_or(Span::new(1.0, 1.0));
        let range = if log {
            Span::new(1.0 / round_up(1.1 / low), round_up(1.3 * high))
        } else {
            let is_all_zero = low == 0.0 && high == 0.0;
            let low = 1.08 * low.min(0.0);
            let high = if is_all_zero { 1.0 } else { 1.08 * high.max(0.0) };
            let step = round_up((high - low) / 10.0);
            Span::new((low / step).floor() * step, (high / step).ceil() * step)
        };
        Self { needed, ..Self::fixed(title, log, range) }
    }

    /// A linear axis that fits its data closely, for values that lie far from zero.
    pub fn tight(title: impl Into<String>, values: impl IntoIterator<Item = f64>) -> Self {
        let axis = Self::fitted(title, false, values);
        let Span { low, high } = axis.needed.unwrap_or(Span::new(0.0, 1.0));
        let step = if high > low { round_up((high - low) / 8.0) } else { 0.5 };
        Self { range: Span::new(((low / step) - 0.2).floor() * step, ((high / step) + 0.2).ceil() * step), ..axis }
    }

    /// The coordinate in which the axis is evenly spaced: the value itself, or its log₁₀.
    pub fn linear(&self, value: f64) -> f64 {
        if self.log { value.max(1e-300).log10() } else { value }
    }

    /// The inverse of [`Self::linear`].
    pub fn value(&self, linear: f64) -> f64 {
        if self.log { 10f64.powf(linear) } else { linear }
    }

    /// The function from a value to its pixel, where the range's ends are at pixels `from` and `to`.
    pub fn mapping(&self, from: f64, to: f64) -> impl Fn(f64) -> f64 {
        let [low, high] = self.range.ends().map(|end| self.linear(end));
        let slope = (to - from) / (high - low);
        let intercept = from - slope * low;
        move |value| intercept + slope * self.linear(value)
    }

    /// Whether the data lie within `range` and still make good use of it.
    pub fn suits(&self, range: Span) -> bool {
        self.needed.is_none_or(|needed| {
            let has_shrunk = !self.log && self.range.length() < LEAST_USED_SHARE * range.length();
            range.contains(needed.low) && range.contains(needed.high) && !has_shrunk
        })
    }

    /// `spacing` is the least distance, as a share of the axis, between evenly stepped numbers.
    pub fn ticks(&self, spacing: f64) -> Vec<Tick> {
        if self.log && self.range.decades() >= LEAST_LOG_DECADES {
            return log_ticks(self.range);
        }
        // Rounding makes a step up to 2.5 times longer, and even a short axis needs two numbers.
        even_ticks(self.range, round_up(self.range.length() * spacing.min(0.2)))
    }
}
