//! A coarse map of what is drawn where, so that testing a label costs the same among 5 curves or 100.

use super::chart::Mark;
use super::frame::Frame;
use super::geometry::{Point, Rect};
use super::labels::Footprint;
use super::traced::Traced;

/// The side of a cell, at the standard size of type.
const CELL: f64 = 3.0;

/// What a cell holds: nothing, one line, several lines or a label.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Owner(u16);

impl Owner {
    pub const NOBODY: Self = Self(0);
    const SEVERAL_LINES: Self = Self(u16::MAX - 1);
    const LABEL: Self = Self(u16::MAX);

    /// The owner for a series. Series that draw the same thing, such as a line and its hollow stretches, share one.
    pub fn of(traces: &[Traced], index: usize) -> Self {
        let series = traces[index].series;
        let is_twin = |other: &Traced| {
            let same_curve = !series.curve.is_empty() && other.series.curve == series.curve;
            (same_curve && other.series.style == series.style) || other.runs == traces[index].runs
        };
        let own = Self((index + 1).min(usize::from(Self::SEVERAL_LINES.0 - 1)) as u16);
        traces[..index].iter().position(is_twin).map_or(own, |twin| Self::of(traces, twin))
    }
}

pub(super) struct Occupancy {
    area: Rect,
    cell: f64,
    columns: usize,
    cells: Vec<Owner>,
}

impl Occupancy {
    pub fn new(frame: &Frame, traces: &[Traced]) -> Self {
        let area = frame.area;
        let scale = frame.viewport.scale;
        let cell = CELL * scale;
        let [columns, rows] = [area.width(), area.height()].map(|length| (length / cell) as usize + 1);
        let mut occupancy = Self { area, cell, columns, cells: vec![Owner::NOBODY; columns * rows] };
        for (index, traced) in traces.iter().enumerate().filter(|(_, traced)| traced.is_obstacle()) {
            let owner = Owner::of(traces, index);
            for run in &traced.runs {
                if traced.series.mark == Mark::Dots {
                    let reach = 0.7 * traced.series.style.width * scale;
                    occupancy.mark_line(run[0] - Point::new(reach, 0.0), run[0] + Point::new(reach, 0.0), owner);
                    occupancy.mark_line(run[0] - Point::new(0.0, reach), run[0] + Point::new(0.0, reach), owner);
                }
                run.windows(2).for_each(|pair| occupancy.mark_line(pair[0], pair[1], owner));
            }
        }
        occupancy
    }

    // The page is built for size, which would leave this hottest step of a redraw as a call.
    #[inline(always)]
    fn index(&self, Point { x, y }: Point) -> Option<usize> {
        let column = (x - self.area.left) / self.cell;
        let row = (y - self.area.top) / self.cell;
        let index = (row as usize).saturating_mul(self.columns).saturating_add(column as usize);
        (column >= 0.0 && row >= 0.0 && (column as usize) < self.columns && index < self.cells.len()).then_some(index)
    }

    /// Points along a segment, so close together that they miss a cell only where the segment cuts its corner.
    fn steps(&self, from: Point, to: Point) -> impl Iterator<Item = Point> + use<> {
        let count = ((to - from).length() / (0.8 * self.cell)) as usize + 1;
        let step = (to - from) * (1.0 / count as f64);
        (0..=count).map(move |index| from + step * index as f64)
    }

    fn mark_line(&mut self, from: Point, to: Point, owner: Owner) {
        for point in self.steps(from, to) {
            if let Some(index) = self.index(point) {
                let cell = &mut self.cells[index];
                let is_shared = *cell != Owner::NOBODY && *cell != owner && owner != Owner::LABEL;
                *cell = if is_shared { Owner::SEVERAL_LINES } else { owner };
            }
        }
    }

    /// The lines along a footprint that together cover it.
    fn rows(&self, footprint: Footprint) -> impl Iterator<Item = [Point; 2]> + use<> {
        let [top_left, top_right, _, bottom_left] = footprint.corners();
        self.steps(top_left, bottom_left).map(move |start| [start, start + (top_right - top_left)])
    }

    pub fn mark_label(&mut self, footprint: Footprint) {
        for [from, to] in self.rows(footprint.grown(0.5 * self.cell)) {
            self.mark_line(from, to, Owner::LABEL);
        }
    }

    pub fn mark_leader(&mut self, [from, to]: [Point; 2]) {
        self.mark_line(from, to, Owner::LABEL);
    }

    fn at(&self, point: Point) -> Owner {
        self.index(point).map_or(Owner::NOBODY, |index| self.cells[index])
    }

    fn is_foreign(&self, point: Point, own: Owner) -> bool {
        let owner = self.at(point);
        owner != Owner::NOBODY && owner != own
    }

    /// Whether a footprint lies within the frame, on nothing but the line `own`.
    pub fn is_free(&self, footprint: Footprint, own: Owner) -> bool {
        footprint.corners().into_iter().all(|corner| self.area.contains(corner))
            && self
                .rows(footprint.grown(0.3 * self.cell))
                .all(|[from, to]| !self.steps(from, to).any(|point| self.is_foreign(point, own)))
    }

    /// The share of the way from one point to another that is clear of all but the line `own`.
    pub fn clear_share(&self, from: Point, to: Point, own: Owner) -> f64 {
        let blocked = self.steps(from, to).find(|&point| self.is_foreign(point, own));
        blocked.map_or(1.0, |point| (point - from).length() / (to - from).length())
    }

    pub fn crosses_label(&self, [from, to]: [Point; 2]) -> bool {
        self.steps(from, to).any(|point| self.at(point) == Owner::LABEL)
    }

    /// Whether no other line passes through the cell of a point, or those beside it.
    pub fn is_alone(&self, point: Point, own: Owner) -> bool {
        let around = [-self.cell, 0.0, self.cell];
        around.iter().all(|&x| around.iter().all(|&y| !self.is_foreign(point + Point::new(x, y), own)))
    }
}
