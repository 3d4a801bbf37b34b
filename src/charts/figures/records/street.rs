//! A picture of buildings on moving ground.
//!
//! Both axes run from 0 to 1, and the picture is stretched to its surface, so nothing in it is meant to be square.

use crate::base::digits::short;
use crate::base::span::Span;
use crate::charts::drawing::{Axis, Chart, Dash, Ink, Mark, Point, Series, Style};

/// The labels stand still below the ground, which shows that the ground moves.
const LABEL_Y: f64 = 0.055;
const SOIL: Span = Span::new(0.115, 0.2);
/// The height of the tallest building, which leaves room for the gauge over its roof.
const TALLEST: f64 = 0.69;
const GAUGE_ABOVE_ROOF: f64 = 0.055;
/// A low building that stands alone is not stretched to the full height.
const FEWEST_STOREYS_IN_VIEW: usize = 6;
/// The sides of the front, the windows and the door, as shares of the building's width from its middle.
const FRONT: Span = Span::new(-0.5, 0.5);
const WINDOWS: [Span; 3] = [Span::new(-0.38, -0.2), Span::new(-0.09, 0.09), Span::new(0.2, 0.38)];
const DOOR: Span = Span::new(-0.13, 0.13);

/// Lengths are shares of the picture's width.
pub(super) struct Building {
    pub period_s: f64,
    pub ink: Ink,
    /// Where the building's middle stands when the ground is at rest.
    pub x: f64,
    pub width: f64,
    /// The roof's displacement relative to the ground.
    pub sway: f64,
    /// The largest sway so far.
    pub peak: f64,
}

impl Building {
    /// The storeys drawn. A real building of this period has more, but their windows would not show on a phone.
    fn storeys(&self) -> usize {
        (1.0 + 4.0 * self.period_s).round().clamp(2.0, 13.0) as usize
    }
}

/// `ground_shift` is the ground's displacement, as a share of the picture's width.
pub(super) fn picture(title: &str, buildings: &[Building], ground_shift: f64) -> Chart {
    let most_storeys = buildings.iter().map(Building::storeys).fold(FEWEST_STOREYS_IN_VIEW, usize::max);
    let storey_height = TALLEST / most_storeys as f64;
    let mut series = ground(ground_shift);
    for building in buildings {
        let elevation = Elevation { building, base_x: building.x + ground_shift, storey_height };
        series.push(elevation.at_rest());
        series.extend(elevation.walls());
        series.extend(elevation.openings());
        series.extend(elevation.gauge());
        series.push(label(building));
    }
    let axis = || Axis::fixed("", false, Span::new(0.0, 1.0));
    Chart { is_picture: true, ..Chart::new(title, axis(), axis(), series) }
}

fn area(outline: impl IntoIterator<Item = impl Into<Point>>, ink: Ink, opacity: f64) -> Series {
    Series::new(outline, Style::solid(ink, 0.0), Mark::Area { opacity })
}

/// A horizontal band across the whole picture.
fn band(Span { low, high }: Span, ink: Ink, opacity: f64) -> Series {
    area([(0.0, low), (1.0, low), (1.0, high), (0.0, high)], ink, opacity)
}

/// The sky, and soil whose stripes move with it.
fn ground(shift: f64) -> Vec<Series> {
    const STRIPE_PITCH: f64 = 0.04;
    let stripe = |index: i32| {
        let x = f64::from(index) * STRIPE_PITCH + shift.rem_euclid(STRIPE_PITCH);
        let width = 0.4 * STRIPE_PITCH;
        let outline = [(x - width, SOIL.low), (x, SOIL.low), (x + width, SOIL.high), (x, SOIL.high)];
        area(outline, Ink::Brown, 0.3)
    };
    let mut series = vec![band(Span::new(SOIL.high, 1.0), Ink::Sky, 0.08), band(SOIL, Ink::Brown, 0.3)];
    series.extend((-1..=(1.0 / STRIPE_PITCH) as i32).map(stripe));
    series.push(band(Span::new(SOIL.high - 0.014, SOIL.high), Ink::Brown, 1.0));
    series
}

fn label(building: &Building) -> Series {
    Series::new([(building.x, LABEL_Y)], Style::solid(building.ink, 0.0), Mark::Label)
        .tagged(format!("{} s", short(building.period_s, 3)))
}

/// A building in its place, bent by its sway.
struct Elevation<'a> {
    building: &'a Building,
    base_x: f64,
    storey_height: f64,
}

impl Elevation<'_> {
    fn roof_level(&self) -> f64 {
        self.building.storeys() as f64
    }

    /// `across` is a share of the width from the middle, and `level` counts storeys from the ground.
    fn point(&self, across: f64, level: f64) -> Point {
        // A cantilever under a load at its tip bends as (3h² − h³)/2.
        let h = (level / self.roof_level()).min(1.0);
        let bend = self.building.sway * h * h * (3.0 - h) / 2.0;
        Point::new(self.base_x + bend + across * self.building.width, SOIL.high + level * self.storey_height)
    }

    /// A part of the front, with `steps` straight pieces up each side.
    fn panel(&self, across: Span, levels: Span, steps: usize) -> Vec<Point> {
        let level = |step: usize| levels.low + levels.length() * step as f64 / steps as f64;
        let up = (0..=steps).map(|step| self.point(across.low, level(step)));
        let down = (0..=steps).rev().map(|step| self.point(across.high, level(step)));
        up.chain(down).collect()
    }

    /// A faint upright copy, against which the sway shows.
    fn at_rest(&self) -> Series {
        let upright = Elevation { building: &Building { sway: 0.0, ..*self.building }, ..*self };
        area(upright.panel(FRONT, Span::new(0.0, self.roof_level()), 1), self.building.ink, 0.14)
    }

    /// The front and its cornice.
    fn walls(&self) -> [Series; 2] {
        let ink = self.building.ink;
        let roof = self.roof_level();
        [
            area(self.panel(FRONT, Span::new(0.0, roof), 16), ink, 1.0),
            area(self.panel(Span::new(-0.56, 0.56), Span::new(roof - 0.03, roof + 0.2), 1), ink, 1.0),
        ]
    }

    /// A door, and the windows of the floors above it.
    fn openings(&self) -> impl Iterator<Item = Series> {
        let floors = (1..self.building.storeys()).map(|floor| Span::new(floor as f64 + 0.2, floor as f64 + 0.72));
        let windows = floors.flat_map(|levels| WINDOWS.map(|across| (across, levels)));
        windows
            .chain([(DOOR, Span::new(0.0, 0.75))])
            .map(|(across, levels)| area(self.panel(across, levels, 1), Ink::Paper, 0.85))
    }

    /// The gauge over the roof: a dot that moves with the roof, between stops at the largest sway so far.
    fn gauge(&self) -> [Series; 5] {
        let &Building { ink, peak, .. } = self.building;
        let roof = self.point(0.0, self.roof_level());
        let y = roof.y + GAUGE_ABOVE_ROOF;
        let [left, right] = [self.base_x - peak, self.base_x + peak];
        let stop = |x: f64| Series::line([(x, y - 0.018), (x, y + 0.018)], Style::solid(ink, 2.0));
        [
            Series::new([(roof.x, y)], Style::solid(ink, 5.0), Mark::Dots),
            Series::line([roof, Point::new(roof.x, y)], Style::solid(ink, 2.0)),
            stop(left),
            stop(right),
            Series::line([(left, y), (right, y)], Style { ink, width: 1.2, dash: Dash::Dotted }),
        ]
    }
}
