//! The user's own limits of a chart: typed, zoomed or panned.

use super::axis::Axis;
use super::chart::Chart;
use super::frame::Frame;
use super::geometry::Point;
use crate::base::digits::rounded;
use crate::base::span::{Ends, Limits, Span};

/// How many decades a logarithmic axis may span.
const DECADES: Span = Span::new(0.1, 8.0);
/// A linear axis spans at least this share of its ends' size, so that its numbers differ.
const NARROWEST_SHARE: f64 = 1e-3;
/// The largest size of an axis's end, and the smallest on a logarithmic axis.
const END_SIZES: Span = Span::new(1e-9, 1e9);

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum LimitsError {
    #[error("the lower limit must be below the upper")]
    Reversed,
    #[error("a logarithmic axis needs limits above zero")]
    NotPositive,
    #[error("they are too close together")]
    TooNarrow,
    #[error("they are too far apart")]
    TooWide,
}

impl Axis {
    fn check(&self, range: Span) -> Result<Span, LimitsError> {
        let size = range.low.abs().max(range.high.abs());
        let is_narrow = if self.log {
            range.decades() < DECADES.low
        } else {
            range.length() < (NARROWEST_SHARE * size).max(END_SIZES.low)
        };
        if range.low >= range.high {
            Err(LimitsError::Reversed)
        } else if self.log && range.low < END_SIZES.low {
            Err(LimitsError::NotPositive)
        } else if size > END_SIZES.high || (self.log && range.decades() > DECADES.high) {
            Err(LimitsError::TooWide)
        } else if is_narrow {
            Err(LimitsError::TooNarrow)
        } else {
            Ok(range)
        }
    }

    /// Sets the user's limits. An axis that has them no longer follows its data.
    fn limit(&mut self, ends: Ends) -> Result<(), LimitsError> {
        if ends != Ends::default() {
            self.range = self.check(ends.or(self.range))?;
            self.needed = None;
        }
        Ok(())
    }

    /// The ends of this axis once its pixels `from` and `to` have been carried by a gesture.
    fn ends_after(&self, [from, to]: [f64; 2], came_from: impl Fn(f64) -> f64) -> Option<Ends> {
        let [low, high] = self.range.ends().map(|end| self.linear(end));
        let at = |pixel: f64| self.value(low + (high - low) * (came_from(pixel) - from) / (to - from));
        let range = self.check(Span::new(at(from), at(to))).ok()?;
        // These digits place an end within a pixel, and are few enough for a link.
        let digits = if self.log || range.length() > 0.1 * range.high.abs().max(range.low.abs()) { 4 } else { 6 };
        let range = self.check(Span::new(rounded(range.low, digits), rounded(range.high, digits))).ok()?;
        Some(Ends { low: Some(range.low), high: Some(range.high) })
    }
}

impl Chart {
    /// Limits that cannot be used leave their axis as it is, and a remark says why.
    pub fn limit(&mut self, limits: Limits) {
        for (axis, ends) in [(&mut self.x, limits.x), (&mut self.y, limits.y)] {
            if let Err(why) = axis.limit(ends) {
                self.remarks.push(format!("The limits of “{}” are not used: {why}.", axis.title));
            }
        }
    }
}

/// Sets the limits of the first chart that has axes. Later charts take its horizontal limits if they share that axis.
pub fn limit_charts(charts: &mut [Chart], limits: Limits) {
    let mut with_axes = charts.iter_mut().filter(|chart| !chart.is_picture);
    let Some(first) = with_axes.next() else { return };
    first.limit(limits);
    for other in with_axes.filter(|other| other.x.title == first.x.title) {
        _ = other.x.limit(limits.x);
    }
}

/// A pan and a zoom together: what was at pixel `from` is now at `to`, and `zoom` times as large.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Gesture {
    pub from: Point,
    pub to: Point,
    pub zoom: f64,
}

impl Frame {
    /// The limits that a gesture leads to, or `None` if an axis would not allow them. Both axes zoom alike, which keeps
    /// the diagonals at 45°.
    pub fn limits_after(&self, Gesture { from, to, zoom }: Gesture) -> Option<Limits> {
        let area = self.area;
        let y_pixels = if self.y.downward { [area.top, area.bottom] } else { [area.bottom, area.top] };
        Some(Limits {
            x: self.x.ends_after([area.left, area.right], |x| from.x + (x - to.x) / zoom)?,
            y: self.y.ends_after(y_pixels, |y| from.y + (y - to.y) / zoom)?,
        })
    }
}
