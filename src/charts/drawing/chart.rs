//! A chart as plain data, in the units of its axes.

use super::axis::Axis;
use super::geometry::Point;
use super::style::{Ink, Style};
use crate::science::spectrum::{Ordinate, Units};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Mark {
    Line,
    /// A line with an empty core: a prediction outside its model's data.
    Hollow,
    Dots,
    /// The series' tag alone, centred on each point.
    Label,
    /// A translucent region, outlined by the points.
    Area {
        opacity: f64,
    },
    /// A bar along the foot of the frame, between the x of two points.
    Foot {
        row: usize,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Series {
    pub points: Vec<Point>,
    pub style: Style,
    pub mark: Mark,
    /// The name in the legend. A series with an empty name is not listed.
    pub name: String,
    /// The words that follow the name in the legend.
    pub detail: String,
    /// The words written on the plot beside the series; empty for none.
    pub tag: String,
    /// The id of the evaluation's curve that the series draws; empty for none.
    pub curve: String,
    /// The series' value at the cursor, with its unit; empty for none.
    pub reading: String,
}

impl Series {
    pub fn new(points: impl IntoIterator<Item = impl Into<Point>>, style: Style, mark: Mark) -> Self {
        let points = points.into_iter().map(Into::into).collect();
        let [name, detail, tag, curve, reading] = Default::default();
        Self { points, style, mark, name, detail, tag, curve, reading }
    }

    pub fn line(points: impl IntoIterator<Item = impl Into<Point>>, style: Style) -> Self {
        Self::new(points, style, Mark::Line)
    }

    pub fn named(self, name: impl Into<String>) -> Self {
        Self { name: name.into(), ..self }
    }

    /// Gives the series the same words in the legend and on the plot.
    pub fn labelled(self, name: &str) -> Self {
        self.named(name).tagged(name)
    }

    pub fn tagged(self, tag: impl Into<String>) -> Self {
        Self { tag: tag.into(), ..self }
    }
}

/// Where the cursor meets one line.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct CursorDot {
    pub at: Point,
    pub ink: Ink,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Cursor {
    /// The x at which the vertical guide stands.
    pub x: Option<f64>,
    /// Whether the pointer and the arrow keys may move the cursor.
    pub movable: bool,
    /// The point from which guides run to the other scales.
    pub guided: Option<Point>,
    pub dots: Vec<CursorDot>,
    /// The values, with units, written where the guides meet the horizontal and the vertical axis; empty for none.
    pub x_label: String,
    pub y_label: String,
}

/// What the diagonal scales of tripartite paper measure.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Diagonals {
    pub units: Units,
    pub by_frequency: bool,
    /// Whether the scales read the strength and the displacement at which a structure yields.
    pub at_yield: bool,
}

impl Diagonals {
    /// The ordinate at a point of the paper.
    pub(super) fn ordinate(self, Point { x, y }: Point) -> Ordinate {
        Ordinate::from_psv(if self.by_frequency { 1.0 / x } else { x }, y / self.units.convert_cm(1.0))
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Chart {
    pub title: String,
    pub x: Axis,
    pub y: Axis,
    /// The diagonal scales, which only tripartite paper has.
    pub diagonals: Option<Diagonals>,
    /// The series, in legend order. Earlier lines are drawn over later ones, and all lines over all areas.
    pub series: Vec<Series>,
    pub cursor: Cursor,
    /// Sentences shown below the chart, such as what it leaves out and why.
    pub remarks: Vec<String>,
    /// Whether the chart is a picture, which fills its surface and has no grid, axes or readings.
    pub is_picture: bool,
    /// Whether a click picks what lies under it. Such a chart is not panned or zoomed.
    pub is_pickable: bool,
}

impl Chart {
    pub fn new(title: impl Into<String>, x: Axis, y: Axis, series: Vec<Series>) -> Self {
        Self {
            title: title.into(),
            x,
            y,
            diagonals: None,
            series,
            cursor: Cursor::default(),
            remarks: Vec::new(),
            is_picture: false,
            is_pickable: false,
        }
    }

    /// A chart whose vertical axis fits all that lies within the horizontal one.
    pub fn fitted(title: impl Into<String>, x: Axis, y_title: &str, log: bool, series: Vec<Series>) -> Self {
        let mut chart = Self::new(title, x, Axis::fitted(y_title, log, []), series);
        chart.fit_y(|_| true);
        chart
    }

    /// Fits the vertical axis to the points in view whose x is wanted.
    pub fn fit_y(&mut self, wanted: impl Fn(f64) -> bool) {
        let plotted = self.series.iter().filter(|series| !matches!(series.mark, Mark::Foot { .. }));
        let in_view = |point: &&Point| self.x.range.contains(point.x) && wanted(point.x);
        let values = plotted.flat_map(|series| &series.points).filter(in_view).map(|point| point.y);
        self.y = Axis::fitted(&self.y.title, self.y.log, values);
    }

    pub fn legend(&self) -> impl Iterator<Item = &Series> {
        self.series.iter().filter(|series| !series.name.is_empty())
    }
}
