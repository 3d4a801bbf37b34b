//! The horizontal axis that most views share: period or frequency, logarithmic or linear.

use super::Scene;
use crate::digits::significant;
use crate::plot::{Axis, Cursor, Ink, Point};
use crate::spectrum::{Ordinate, PERIOD_SPAN_S, Spectrum, log_spaced, merged};
use crate::study::{Abscissa, Display, Spacing};

/// Where a linear axis ends, unless the cursor lies beyond.
const LINEAR_PERIOD_S: f64 = 4.0;
const LINEAR_FREQUENCY_HZ: f64 = 25.0;

#[derive(Clone, Copy)]
pub(super) struct PeriodAxis {
    pub by_frequency: bool,
    pub log: bool,
    cursor_s: f64,
}

/// The period at a value on the horizontal axis.
pub fn period_at(display: &Display, x: f64) -> f64 {
    PeriodAxis::of(display).x(x).clamp(PERIOD_SPAN_S.0, PERIOD_SPAN_S.1)
}

impl PeriodAxis {
    pub fn of(display: &Display) -> Self {
        Self {
            by_frequency: display.abscissa == Abscissa::Frequency,
            log: display.period_axis == Spacing::Log || !display.view.has_free_axes(),
            cursor_s: display.cursor_s,
        }
    }

    /// From a period to the axis, or back.
    pub fn x(self, period_s: f64) -> f64 {
        if self.by_frequency { 1.0 / period_s } else { period_s }
    }

    pub fn axis(self) -> Axis {
        let (first, last) = PERIOD_SPAN_S;
        let (title, whole, usual) = if self.by_frequency {
            ("Frequency (Hz)", (1.0 / last, 1.0 / first), LINEAR_FREQUENCY_HZ)
        } else {
            ("Period (s)", (first, last), LINEAR_PERIOD_S)
        };
        let linear_end = if self.x(self.cursor_s) > usual { whole.1 } else { usual };
        Axis::fixed(title, self.log, if self.log { whole } else { (0.0, linear_end) })
    }

    /// Points in the order of the axis, so that a tag lands at the right-hand end.
    pub fn points(self, by_period: impl Iterator<Item = Point>) -> Vec<Point> {
        let mut points: Vec<Point> = by_period.map(|(period_s, y)| (self.x(period_s), y)).collect();
        if self.by_frequency {
            points.reverse();
        }
        points
    }

    /// Marks each line where it crosses the cursor; guides run from the first.
    pub fn cursor(self, scene: &Scene, readings: impl Iterator<Item = (Option<f64>, Ink)>) -> Cursor {
        let x = self.x(scene.cursor_s);
        let marks: Vec<_> = readings.map(|(value, ink)| value.map(|y| ((x, y), ink))).collect();
        let guided = marks.first().copied().flatten().map(|mark| mark.0);
        Cursor { x: Some(x), movable: true, guided, marks: marks.into_iter().flatten().collect(), readings: Vec::new() }
    }

    /// As [`Self::cursor`], and puts each value into words.
    pub fn worded_cursor(self, scene: &Scene, unit: &str, readings: &[(&str, Option<f64>, Ink)]) -> Cursor {
        let words = |&(name, value, _): &(&str, Option<f64>, Ink)| {
            Some(format!("{name}: {}{unit}", significant(value.filter(|_| !name.is_empty())?, 3)))
        };
        let cursor = self.cursor(scene, readings.iter().map(|&(_, value, ink)| (value, ink)));
        Cursor { readings: readings.iter().filter_map(words).collect(), ..cursor }
    }
}

/// A spectrum's ordinates within `span_s`. Its straight log-log segments bend on other axes, which
/// need points in between.
pub(super) fn ordinates(spectrum: &Spectrum, span_s: (f64, f64), log_log: bool) -> Vec<Ordinate> {
    let between = if log_log || spectrum.ordinates.len() > 90 {
        Vec::new()
    } else {
        log_spaced(PERIOD_SPAN_S.0, PERIOD_SPAN_S.1, 100)
    };
    let inside = spectrum.periods().chain(between).filter(|t| (span_s.0..span_s.1).contains(t));
    merged(inside.chain([span_s.0, span_s.1])).into_iter().filter_map(|t| spectrum.at(t)).collect()
}
