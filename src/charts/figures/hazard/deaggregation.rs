//! The deaggregation, as cells of magnitude and distance in the colour of the source that leads each.

use super::sources::source_ink;
use crate::base::span::Span;
use crate::charts::drawing::{Axis, Chart, Ink, Mark, Point, Rect, Series, Style};
use crate::science::hazard::{Bin, Controlling, Deaggregation, HazardAtPeriod};

/// Cells with a smaller share of the hazard are not drawn, since it would be written as 0%.
const LEAST_SHARE: f64 = 0.005;
/// The frame holds at least these spans, so that it seldom moves. Its first column stands for all distances within 5
/// km.
const MAGNITUDES: Span = Span::new(5.0, 8.0);
const DISTANCES_KM: Span = Span::new(2.5, 200.0);

pub(super) fn drawn_cells(deaggregation: &Deaggregation) -> impl Iterator<Item = &Bin> {
    deaggregation.cells.iter().filter(|cell| cell.share >= LEAST_SHARE)
}

fn cell_series(cell: &Bin, is_mode: bool) -> Vec<Series> {
    let left = cell.distances_km.low.max(DISTANCES_KM.low);
    let right = cell.distances_km.high;
    let [a, b, c, d] = Rect { left, right, top: cell.magnitudes.high, bottom: cell.magnitudes.low }.corners();
    let middle = Point::new((left * right).sqrt(), cell.magnitudes.middle());
    let ink = source_ink(cell.earthquake.source);
    let share = format!("{:.0}%", 100.0 * cell.share);
    let shade = Mark::Area { opacity: 0.08 + 0.6 * cell.share.sqrt() };
    let mut series = vec![
        Series::new([a, b, c, d], Style::solid(ink, 0.0), shade),
        Series::new([middle], Style::solid(Ink::Text, 1.0), Mark::Label).tagged(&share),
        // This invisible dot gives the pointer something to read.
        Series {
            detail: format!("{share}: {}", cell.mean.words_with_epsilon()),
            ..Series::new([middle], Style::solid(ink, 0.0), Mark::Dots)
        },
    ];
    series.extend(is_mode.then(|| Series::line([a, b, c, d, a, b], Style::solid(Ink::Text, 1.6))));
    series
}

/// Plots `shown`, in a frame that fits all of `beside` so that their charts can be compared. `measure` ends the
/// heading.
fn chart(shown: Option<&Deaggregation>, beside: &[&Deaggregation], measure: &str, hazard: &HazardAtPeriod) -> Chart {
    let cells = || beside.iter().flat_map(|each| drawn_cells(each));
    let magnitudes = cells().map(|cell| cell.magnitudes).fold(MAGNITUDES, Span::union);
    let farthest_km = cells().map(|cell| cell.distances_km.high).fold(DISTANCES_KM.high, f64::max);
    let title = format!("Distance {} (km)", hazard.request.scenario.model.distance.words());
    let x = Axis::fixed(title, true, Span::new(DISTANCES_KM.low, farthest_km));
    // The spare row holds the heading.
    let y = Axis::fixed("Magnitude", false, Span::new(magnitudes.low, magnitudes.high + 0.5));
    let heading = Point::new((DISTANCES_KM.low * farthest_km).sqrt(), magnitudes.high + 0.25);
    let mut series =
        vec![Series::new([heading], Style::solid(Ink::Muted, 1.0), Mark::Label).tagged(format!("Shares {measure}"))];
    if let Some(shown) = shown {
        series.extend(drawn_cells(shown).enumerate().flat_map(|(rank, cell)| cell_series(cell, rank == 0)));
        let mean = Point::new(shown.mean.distance_km.max(1.05 * DISTANCES_KM.low), shown.mean.magnitude);
        let mean =
            Series::new([mean], Style::solid(Ink::Sky, 4.0), Mark::Dots).named(format!("Mean earthquake {measure}"));
        series.push(Series { detail: shown.mean.words_with_epsilon(), ..mean });
    }
    Chart { is_pickable: true, ..Chart::new("The earthquakes behind the hazard", x, y, series) }
}

pub(super) fn of_psa(hazard: &HazardAtPeriod, Controlling { deaggregation, .. }: &Controlling) -> Chart {
    chart(Some(deaggregation), &[deaggregation], "of the hazard", hazard)
}

/// The deaggregations by PSV and by EV. The second is empty until EV/PSV is simulated.
pub(super) fn beside_energy(
    hazard: &HazardAtPeriod,
    Controlling { deaggregation, of_energy, .. }: &Controlling,
) -> Vec<Chart> {
    let both: Vec<&Deaggregation> = [deaggregation].into_iter().chain(of_energy).collect();
    vec![
        chart(Some(deaggregation), &both, "by PSV", hazard),
        chart(of_energy.as_ref(), &both, "by EV (an illustration)", hazard),
    ]
}
