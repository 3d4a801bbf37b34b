//! The horizontal axis that most views share: period or frequency, logarithmic or linear.

use crate::base::digits::{short, significant};
use crate::base::span::Span;
use crate::charts::drawing::{Axis, Chart, Cursor, CursorDot, Diagonals, Mark, Point, Series};
use crate::science::spectrum::{Ordinate, PERIOD_SPAN_S, Spectrum, log_spaced, merged};
use crate::study::settings::{Abscissa, Display, Spacing};

/// Where a linear axis ends, unless the cursor lies beyond.
const LINEAR_PERIOD_S: f64 = 4.0;
const LINEAR_FREQUENCY_HZ: f64 = 25.0;
/// On tripartite paper, the first line is wholly in view. Other lines are in view over these periods, and their tails
/// may run off the paper.
const FRAMED_PERIODS_S: Span = Span::new(0.1, 4.0);
/// Tripartite paper is at least this tall, to show the whole shape of a spectrum and to let a slider move it.
const LEAST_DECADES: f64 = 2.45;

#[derive(Clone, Copy)]
pub(super) struct PeriodAxis {
    pub by_frequency: bool,
    pub log: bool,
    cursor_s: f64,
}

/// A line, and its exact value at the cursor.
pub(super) struct ReadLine {
    pub series: Series,
    /// The value is `None` where the line does not reach the cursor.
    pub value: Option<f64>,
}

/// A value to three digits, with its unit.
pub(super) fn reading(value: f64, unit: &str) -> String {
    let space = if matches!(unit, "×" | "σ") { "" } else { " " };
    format!("{}{space}{unit}", significant(value, 3).replacen('-', "−", usize::from(value < 0.0)))
}

/// The two edges of a band, with their unit.
pub(super) fn band_reading(lower: f64, upper: f64, unit: &str) -> String {
    format!("{}–{}", significant(lower, 3), reading(upper, unit))
}

/// The period at a value on the horizontal axis.
pub fn period_at(display: &Display, x: f64) -> f64 {
    PERIOD_SPAN_S.clamp(PeriodAxis::of(display).x(x))
}

impl PeriodAxis {
    pub fn of(display: &Display) -> Self {
        Self {
            by_frequency: display.abscissa == Abscissa::Frequency,
            log: display.period_axis == Spacing::Log || !display.has_free_axes(),
            cursor_s: display.cursor_s,
        }
    }

    pub fn logarithmic(self) -> Self {
        Self { log: true, ..self }
    }

    /// Converts a period to the axis's x. The conversion is its own inverse.
    pub fn x(self, period_s: f64) -> f64 {
        if self.by_frequency { 1.0 / period_s } else { period_s }
    }

    /// A range of periods, as a range of this axis.
    pub fn span(self, periods_s: Span) -> Span {
        if self.by_frequency { Span::new(1.0 / periods_s.high, 1.0 / periods_s.low) } else { periods_s }
    }

    pub fn axis(self) -> Axis {
        let (title, usual_end) =
            if self.by_frequency { ("Frequency (Hz)", LINEAR_FREQUENCY_HZ) } else { ("Period (s)", LINEAR_PERIOD_S) };
        let whole = self.span(PERIOD_SPAN_S);
        let linear_end = if self.x(self.cursor_s) > usual_end { whole.high } else { usual_end };
        Axis::fixed(title, self.log, if self.log { whole } else { Span::new(0.0, linear_end) })
    }

    /// Turns pairs of period and value into points. They run from left to right, so that a tag lands at the right-hand
    /// end.
    pub fn points(self, by_period: impl IntoIterator<Item = (f64, f64)>) -> Vec<Point> {
        let mut points: Vec<Point> =
            by_period.into_iter().map(|(period_s, y)| Point::new(self.x(period_s), y)).collect();
        if self.by_frequency {
            points.reverse();
        }
        points
    }

    /// Gives each line its reading, and a dot where it crosses the cursor. Guides run from the first line.
    pub fn read(self, cursor_s: f64, unit: &str, lines: Vec<ReadLine>) -> (Vec<Series>, Cursor) {
        let x = self.x(cursor_s);
        let dot = |line: &ReadLine| Some(CursorDot { at: Point::new(x, line.value?), ink: line.series.style.ink });
        let words = |value: Option<f64>| value.map(|value| reading(value, unit)).unwrap_or_default();
        let guided = lines.first().and_then(dot).map(|dot| dot.at);
        let cursor = Cursor {
            x: Some(x),
            movable: true,
            guided,
            dots: lines.iter().filter_map(dot).collect(),
            x_label: format!("{} {}", short(x, 3), if self.by_frequency { "Hz" } else { "s" }),
            y_label: words(guided.map(|point| point.y)),
        };
        let series = lines.into_iter().map(|line| Series { reading: words(line.value), ..line.series });
        (series.collect(), cursor)
    }
}

/// A spectrum's ordinates within `span_s`. Its straight log-log segments bend on other axes, which
/// need points in between.
pub(super) fn ordinates(spectrum: &Spectrum, span_s: Span, log_log: bool) -> Vec<Ordinate> {
    let between = if log_log || spectrum.ordinates.len() > 90 {
        Vec::new()
    } else {
        log_spaced(PERIOD_SPAN_S.low, PERIOD_SPAN_S.high, 100)
    };
    let inside = spectrum.periods().chain(between).filter(|&period_s| span_s.contains(period_s));
    merged(inside.chain(span_s.ends())).into_iter().filter_map(|t| spectrum.at(t)).collect()
}

/// Adds the diagonal scales to a chart of PSV on log-log axes, and fits the vertical axis to the paper.
pub(super) fn on_tripartite_paper(chart: Chart, display: &Display, at_yield: bool) -> Chart {
    let axis = PeriodAxis::of(display);
    let lines = chart.series.iter().filter(|series| matches!(series.mark, Mark::Line | Mark::Hollow));
    let framed = lines.flat_map(|series| &series.points).filter(|point| FRAMED_PERIODS_S.contains(axis.x(point.x)));
    let highest = chart.y.needed.map_or(100.0, |needed| needed.high);
    let lowest = framed.chain(&chart.series[0].points).map(|point| point.y).fold(highest, f64::min);
    let top = 2.0 * highest;
    let range = Span::new((lowest / 1.5).min(top / 10f64.powf(LEAST_DECADES)), top);
    Chart {
        y: Axis { range, needed: Some(Span::new(lowest, highest)), ..chart.y },
        diagonals: Some(Diagonals { units: display.units, by_frequency: axis.by_frequency, at_yield }),
        ..chart
    }
}
