//! Names written beside their lines: past the end if there is room, or else where the line runs clearest.

use super::labels::Labels;
use super::{Align, Frame, Ink, Mark, Point, Series, Surface, Text};

const SIZE: f64 = 12.0;
/// The search for a clear place tries this many, across the frame.
const PLACES: usize = 24;
/// Among more lines than this, no place is clear.
const MOST_LINES: usize = 24;

#[derive(Default)]
pub struct TagPlaces {}

pub(super) struct DrawnLine<'a> {
    pub series: &'a Series,
    /// The last run of its pixels that lies within the frame.
    pub run: Vec<Point>,
}

fn height_at(run: &[Point], x: f64) -> Option<f64> {
    let after = run.partition_point(|point| point.x < x);
    let (left, right) = (run.get(after.checked_sub(1)?)?, run.get(after)?);
    (right.x > left.x).then(|| left.y + (right.y - left.y) * (x - left.x) / (right.x - left.x))
}

/// Points on a run, from the one farthest from any other line down.
fn clear_places(frame: &Frame, run: &[Point], all: &[DrawnLine], cursor_x: Option<f64>) -> Vec<Point> {
    let enough = 3.0 * SIZE * frame.viewport.scale;
    let place = |step: usize| {
        let x = frame.area.right - frame.area.width() * (step as f64 + 1.5) / (PLACES + 2) as f64;
        let y = height_at(run, x).filter(|_| cursor_x.is_none_or(|cursor| (cursor - x).abs() > enough))?;
        let gaps = all.iter().filter_map(|other| Some((height_at(&other.run, x)? - y).abs()));
        // A line is at no distance from itself, or from a twin.
        let clearance = gaps.filter(|&gap| gap > 1e-6).fold(enough, f64::min);
        Some((clearance, Point::new(x, y)))
    };
    let mut places: Vec<_> = (0..PLACES).filter_map(place).collect();
    places.sort_by(|(a, _), (b, _)| b.total_cmp(a));
    places.into_iter().map(|(_, point)| point).collect()
}

pub(super) fn draw_tags(surface: &mut dyn Surface, frame: &Frame, all: &[DrawnLine], cursor_x: Option<f64>) {
    let viewport = &frame.viewport;
    let (gap, line) = (6.0 * viewport.scale, 1.15 * SIZE * viewport.scale);
    let inside = |text: &Text| text.lies_within(frame.area);
    let mut labels = Labels::default();
    for DrawnLine { series, run } in all.iter().rev().filter(|line| !line.series.tag.is_empty()) {
        let Some(&Point { x, y }) = run.last() else { continue };
        let is_guide = series.style.ink == Ink::Muted;
        let tag = |align, at| Text {
            bold: !is_guide,
            halo: Some(Ink::Paper.colour(viewport.theme)),
            ..viewport.text(&series.tag, at, SIZE, series.style.ink).aligned(align)
        };
        let beside = [0.0, -0.4, 0.4].map(|shift| tag(Align::Start, Point::new(x + gap, y + shift * line)));
        if labels.place(beside.into_iter().filter(inside)) {
            continue;
        }
        if is_guide || series.mark == Mark::Dots {
            labels.place(
                [-0.8, 0.8]
                    .map(|shift| tag(Align::End, Point::new(x - gap, y + shift * line)))
                    .into_iter()
                    .filter(inside),
            );
        } else if all.len() <= MOST_LINES {
            labels.place(
                clear_places(frame, run, all, cursor_x).into_iter().map(|at| tag(Align::Middle, at)).filter(inside),
            );
        }
    }
    labels.placed.iter().for_each(|text| surface.text(text));
}
