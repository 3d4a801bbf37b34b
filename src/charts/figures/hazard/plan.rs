//! A small plan of the sources around the site, on which they can be dragged. North is up.

use super::sources::source_ink;
use crate::base::digits::rounded;
use crate::base::input::NumberOption;
use crate::charts::drawing::{Dash, Ink, Point, Rect, Size, Surface, Svg, Text, Theme, Viewport};
use crate::charts::figures::look::house;
use crate::science::hazard::source::{ACROSS, ALONG, BEARING, DIP, LENGTH, OFFSET, RADIUS, STRIKE};
use crate::science::hazard::{Source, SourceKind, Sources};

const MARGIN: f64 = 14.0;
/// The plan reaches at least this far each way.
const LEAST_REACH_KM: f64 = 25.0;
const RINGS_KM: [f64; 7] = [10.0, 20.0, 50.0, 100.0, 200.0, 500.0, 1000.0];
/// The least radius of a distance ring, in pixels. A smaller ring has no room for its label.
const SMALLEST_RING: f64 = 30.0;
/// A press within this many pixels of a fault takes hold of it.
const GRIP: f64 = 16.0;

/// The unit vector of a compass bearing. Its x is east and its y is south, as pixels run.
fn compass_vector(bearing_deg: f64) -> Point {
    Point::new(0.0, -1.0).turned(bearing_deg)
}

fn circle(centre: Point, radius: f64) -> Vec<Point> {
    (0..=60).map(|step| centre + compass_vector(6.0 * f64::from(step)) * radius).collect()
}

/// An area source's centre, or the start of a fault's top edge.
fn anchor_km(source: &Source) -> Point {
    match source.kind {
        SourceKind::Disc => compass_vector(source.get(&BEARING)) * source.get(&OFFSET),
        SourceKind::Fault => {
            let strike_deg = source.get(&STRIKE);
            (compass_vector(strike_deg) * source.get(&ALONG) + compass_vector(strike_deg + 90.0) * source.get(&ACROSS))
                * -1.0
        }
    }
}

/// The source's outline in plan. A fault's outline starts with the two ends of its top edge.
fn outline_km(source: &Source) -> Vec<Point> {
    let start = anchor_km(source);
    let strike_deg = source.get(&STRIKE);
    if source.kind == SourceKind::Disc {
        return circle(start, source.get(&RADIUS));
    }
    let end = start + compass_vector(strike_deg) * source.get(&LENGTH);
    let breadth =
        compass_vector(strike_deg + 90.0) * (source.width_km().max(0.0) * source.get(&DIP).to_radians().cos());
    vec![start, end, end + breadth, start + breadth]
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plan {
    pixels_per_km: f64,
}

impl Plan {
    pub const SIZE: Size = Size::new(330.0, 190.0);
    const SITE: Point = Point::new(Self::SIZE.width / 2.0, Self::SIZE.height / 2.0);

    pub fn around(sources: &Sources) -> Self {
        let points: Vec<Point> = sources.0.iter().flat_map(outline_km).collect();
        let fit = |km: fn(&Point) -> f64| {
            (km(&Self::SITE) - MARGIN) / points.iter().map(|point| km(point).abs()).fold(LEAST_REACH_KM, f64::max)
        };
        Self { pixels_per_km: fit(|point| point.x).min(fit(|point| point.y)) }
    }

    fn outline(self, source: &Source) -> Vec<Point> {
        outline_km(source).into_iter().map(|km| Self::SITE + km * self.pixels_per_km).collect()
    }

    /// The index of the source under a pixel. A fault is chosen before an area source, and a small area before a large
    /// one.
    pub fn source_at(self, sources: &Sources, pixel: Point) -> Option<usize> {
        let rank = |source: &Source| match source.kind {
            SourceKind::Disc => {
                let radius = source.get(&RADIUS) * self.pixels_per_km;
                let apart = (Self::SITE + anchor_km(source) * self.pixels_per_km - pixel).length();
                (apart <= radius.max(GRIP)).then_some(GRIP + radius)
            }
            SourceKind::Fault => {
                let outline = self.outline(source);
                let apart = (pixel.nearest_between(outline[0], outline[1]) - pixel).length();
                (apart <= GRIP).then_some(apart)
            }
        };
        let ranked = sources.0.iter().enumerate().filter_map(|(index, source)| Some((index, rank(source)?)));
        ranked.min_by(|one, other| one.1.total_cmp(&other.1)).map(|(index, _)| index)
    }

    /// The source after a drag of `by` pixels, with its distances and bearing rounded.
    pub fn moved(self, source: &Source, by: Point) -> Source {
        let anchor = anchor_km(source) + by * (1.0 / self.pixels_per_km);
        let mut moved = source.clone();
        let mut set = |option: &NumberOption, value: f64| {
            moved.options.set(option, option.range.limits.clamp(rounded((2.0 * value).round() / 2.0, 3)) + 0.0);
        };
        match source.kind {
            SourceKind::Disc => {
                set(&OFFSET, anchor.length());
                set(&BEARING, anchor.x.atan2(-anchor.y).to_degrees().rem_euclid(360.0));
            }
            SourceKind::Fault => {
                set(&ALONG, -anchor.dot(compass_vector(source.get(&STRIKE))));
                set(&ACROSS, -anchor.dot(compass_vector(source.get(&STRIKE) + 90.0)));
            }
        }
        moved
    }

    pub fn svg(self, sources: &Sources, theme: Theme) -> String {
        let mut svg = Svg::default();
        let viewport = Viewport { size: Self::SIZE, scale: 1.0, theme };
        let label = |words: String, at: Point, ink: Ink| Text {
            halo: Some(Ink::Paper.colour(theme)),
            ..viewport.text(words, at, 12.0, ink)
        };
        let rings = RINGS_KM.map(|km| (km, km * self.pixels_per_km));
        for (km, radius) in
            rings.into_iter().filter(|(_, radius)| (SMALLEST_RING..Self::SITE.x - 22.0).contains(radius))
        {
            svg.line(&circle(Self::SITE, radius), &viewport.pen(Ink::Faint, 0.8, Dash::Solid));
            svg.text(&Text {
                size: 10.5,
                ..label(format!("{km} km"), Self::SITE + compass_vector(100.0) * radius, Ink::Muted)
            });
        }
        let mut names = Vec::new();
        for (index, source) in sources.0.iter().enumerate() {
            let outline = self.outline(source);
            let ink = source_ink(index);
            svg.fill(&outline, ink.colour(theme).faded(0.18));
            let (edge, width, place) = match source.kind {
                SourceKind::Disc => (&outline[..], 1.4, outline[30] + Point::new(0.0, 9.0)),
                SourceKind::Fault => (&outline[..2], 4.0, outline[0].toward(outline[1], 0.5) - Point::new(0.0, 12.0)),
            };
            svg.line(edge, &viewport.pen(ink, width, Dash::Solid));
            let Rect { right, bottom, .. } = Rect::of_size(Self::SIZE);
            let place = Point::new(place.x.clamp(26.0, right - 26.0), place.y.clamp(8.0, bottom - 8.0));
            names.push(Text { bold: true, ..label(source.name(index), place, ink) });
        }
        names.iter().for_each(|name| svg.text(name));
        svg.fill(&house(Self::SITE + Point::new(0.0, 5.0)), Ink::Text.colour(theme));
        svg.finish(Self::SIZE, "")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::study::settings::tests::state;

    #[test]
    fn a_source_is_taken_where_it_is_drawn_and_follows_the_pointer() {
        // The fault runs north, 10 km west of the site. The area source lies 50 km east.
        let sources =
            state("source=type:fault;length:40;along:20;across:10&source=type:area;radius:10;offset:50").sources;
        let plan = Plan::around(&sources);
        let km = |east: f64, north: f64| Point::new(east, -north) * plan.pixels_per_km;
        let under = [km(-10.0, 15.0), km(55.0, 0.0), km(20.0, 0.0)].map(|at| plan.source_at(&sources, Plan::SITE + at));
        assert_eq!(under, [Some(0), Some(1), None]);

        let fault = plan.moved(&sources.0[0], km(4.0, 3.0));
        assert_eq!([fault.get(&ACROSS), fault.get(&ALONG)], [6.0, 17.0]);
        let disc = plan.moved(&sources.0[1], km(-50.0, -30.0));
        assert_eq!([disc.get(&OFFSET), disc.get(&BEARING)], [30.0, 180.0]);
    }
}
