//! The colours and dashes that tell the sources, and their total, apart.

use crate::charts::drawing::{Dash, Ink, Mark, Point, Series, Style};
use crate::charts::figures::look::Look;
use crate::science::hazard::Source;

pub(super) const TOTAL: Style = Style::solid(Ink::Blue, 3.2);

/// A source has the same colour on the plan and on every chart.
pub(super) fn source_ink(index: usize) -> Ink {
    Ink::distinct(index + 1)
}

pub fn source_look(index: usize) -> Look {
    Look {
        style: Style::dashed(source_ink(index), [Dash::Long, Dash::Short, Dash::LongDot][index % 3]),
        mark: Mark::Line,
    }
}

pub(super) fn source_series(index: usize, source: &Source, points: Vec<Point>) -> Series {
    Series { detail: source.describe(), ..Series::line(points, source_look(index).style).labelled(&source.name(index)) }
}
