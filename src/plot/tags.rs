//! Names written beside their lines: past the end if there is room, or else where the line runs clearest.

use super::labels::Labels;
use super::{Align, Frame, Ink, Mark, Point, Series, Surface, Text};

const SIZE: f64 = 12.0;
/// The search for a clear place tries this many, across the frame.
const PLACES: usize = 24;
/// Among more lines than this, no place is clear.
const MOST_LINES: usize = 24;

/// A series, and the last run of its pixels that lies within the frame.
pub(super) type Drawn<'a> = (&'a Series, Vec<Point>);

fn height_at(run: &[Point], x: f64) -> Option<f64> {
    let after = run.partition_point(|point| point.0 < x);
    let (left, right) = (run.get(after.checked_sub(1)?)?, run.get(after)?);
    (right.0 > left.0).then(|| left.1 + (right.1 - left.1) * (x - left.0) / (right.0 - left.0))
}

/// Points on a run, from the one farthest from any other line down.
fn clear_places(frame: &Frame, run: &[Point], all: &[Drawn], cursor_x: Option<f64>) -> Vec<Point> {
    let enough = 3.0 * SIZE * frame.room.scale;
    let place = |step: usize| {
        let x = frame.bottom_right.0 - frame.size().0 * (step as f64 + 1.5) / (PLACES + 2) as f64;
        let y = height_at(run, x).filter(|_| cursor_x.is_none_or(|cursor| (cursor - x).abs() > enough))?;
        let gaps = all.iter().filter_map(|(_, other)| Some((height_at(other, x)? - y).abs()));
        // A line is at no distance from itself, or from a twin.
        Some((gaps.filter(|&gap| gap > 1e-6).fold(enough, f64::min), (x, y)))
    };
    let mut places: Vec<(f64, Point)> = Vec::new();
    for found in (0..PLACES).filter_map(place) {
        places.insert(places.partition_point(|other| other.0 >= found.0), found);
    }
    places.into_iter().map(|place| place.1).collect()
}

pub(super) fn draw_tags(surface: &mut dyn Surface, frame: &Frame, all: &[Drawn], cursor_x: Option<f64>) {
    let room = &frame.room;
    let (gap, line) = (6.0 * room.scale, 1.15 * SIZE * room.scale);
    let inside = |text: &Text| text.corners().into_iter().all(|corner| frame.contains(corner));
    let mut labels = Labels::default();
    for (series, run) in all.iter().rev().filter(|(series, _)| !series.tag.is_empty()) {
        let Some(&(x, y)) = run.last() else { continue };
        let is_guide = series.style.ink == Ink::Muted;
        let tag = |align, at| Text {
            bold: !is_guide,
            halo: Some(Ink::Paper.colour(room.theme)),
            ..room.text(&series.tag, at, SIZE, series.style.ink).aligned(align)
        };
        let beside = [0.0, -0.4, 0.4].map(|shift| tag(Align::Start, (x + gap, y + shift * line)));
        if labels.place(beside.into_iter().filter(inside)) {
            continue;
        }
        if is_guide || series.mark == Mark::Dots {
            labels.place(
                [-0.8, 0.8].map(|shift| tag(Align::End, (x - gap, y + shift * line))).into_iter().filter(inside),
            );
        } else if all.len() <= MOST_LINES {
            labels.place(
                clear_places(frame, run, all, cursor_x).into_iter().map(|at| tag(Align::Middle, at)).filter(inside),
            );
        }
    }
    labels.0.iter().for_each(|text| surface.text(text));
}
