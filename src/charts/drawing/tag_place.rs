//! The places where a tag may sit on its line, and how plainly each says which line it names.

use super::geometry::{Point, Rect};
use super::labels::Footprint;
use super::occupancy::{Occupancy, Owner};
use super::polyline::Polyline;

/// How many places along a line are tried.
const STATIONS: u8 = 28;
/// The sine of 62°, the steepest slant at which a tag is easy to read.
const STEEPEST: f64 = 0.88;
/// The directions to try, in degrees clockwise: right, left, up, down and then the diagonals.
const BEARINGS: [f64; 8] = [0.0, 180.0, 270.0, 90.0, 315.0, 225.0, 45.0, 135.0];

/// A tag's place, relative to its line so that it moves smoothly as the line does. `share` is a share of the line's
/// length.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Place {
    /// The tag is upright, next to a point of the line.
    Near { share: f64, bearing: f64 },
    /// The tag follows the line. `side` is −1 above the line and +1 below.
    Beside { share: f64, side: f64 },
    /// The tag lies in a gap in the line, as a contour's number does.
    Inline { share: f64 },
    /// The tag is upright, at the end of a leader that is `reach` times the height of the text.
    Led { share: f64, bearing: f64, reach: f64 },
}

fn stations(every: usize) -> impl Iterator<Item = f64> {
    (1..STATIONS).step_by(every).map(|station| f64::from(station) / f64::from(STATIONS))
}

impl Place {
    pub fn past_end() -> impl Iterator<Item = Self> {
        [0.0, 315.0, 45.0].into_iter().map(|bearing| Self::Near { share: 1.0, bearing })
    }

    pub fn around_dot() -> impl Iterator<Item = Self> {
        BEARINGS.into_iter().map(|bearing| Self::Near { share: 1.0, bearing })
    }

    pub fn around_bar() -> impl Iterator<Item = Self> {
        let places = [(1.0, 0.0), (0.0, 180.0), (0.5, 270.0), (0.15, 270.0), (0.85, 270.0), (0.5, 90.0)];
        places.into_iter().map(|(share, bearing)| Self::Near { share, bearing })
    }

    pub fn beside() -> impl Iterator<Item = Self> {
        stations(1).flat_map(|share| [-1.0, 1.0].map(|side| Self::Beside { share, side }))
    }

    pub fn inline() -> impl Iterator<Item = Self> {
        stations(1).map(|share| Self::Inline { share })
    }

    pub fn led(reach: f64) -> impl Iterator<Item = Self> {
        stations(2).flat_map(move |share| BEARINGS.map(|bearing| Self::Led { share, bearing, reach }))
    }

    /// This place, and then those that a small slide along the line reaches.
    pub fn with_slides(self) -> impl Iterator<Item = Self> {
        [0.0, 0.005, -0.005, 0.012, -0.012].into_iter().map(move |by| match self {
            Self::Beside { share, side } => Self::Beside { share: (share + by).clamp(0.0, 1.0), side },
            Self::Inline { share } => Self::Inline { share: (share + by).clamp(0.0, 1.0) },
            Self::Near { .. } | Self::Led { .. } => self,
        })
    }

    pub fn share(self) -> f64 {
        let (Self::Near { share, .. } | Self::Beside { share, .. } | Self::Inline { share } | Self::Led { share, .. }) =
            self;
        share
    }
}

/// The size of a tag, and the line that it names. Lengths are in pixels.
pub(super) struct TagShape<'a> {
    pub polyline: Polyline<'a>,
    pub owner: Owner,
    pub half_width: f64,
    pub half_height: f64,
    /// The distance from the middle of the line to the edge of the text.
    pub gap: f64,
}

/// A tag in a place.
pub(super) struct PlacedTag {
    pub place: Place,
    pub footprint: Footprint,
    /// The point of the line that the tag stands for.
    pub anchor: Point,
    pub leader: Option<[Point; 2]>,
}

impl TagShape<'_> {
    /// Puts the tag in a place. Returns `None` where the line is too steep, short or bent for the text to follow.
    pub fn at(&self, place: Place) -> Option<PlacedTag> {
        let anchor = self.polyline.at(place.share());
        let (footprint, leader) = match place {
            Place::Near { bearing, .. } => (self.upright(anchor, bearing, self.gap + 0.5 * self.half_height), None),
            Place::Beside { share, side } => (self.following(share, side)?, None),
            Place::Inline { share } => (self.following(share, 0.0)?, None),
            Place::Led { bearing, reach, .. } => {
                let length = 2.0 * reach * self.half_height;
                let end = anchor + Point::new(length, 0.0).turned(bearing);
                (self.upright(anchor, bearing, length + 1.0), Some([anchor, end]))
            }
        };
        Some(PlacedTag { place, footprint, anchor, leader })
    }

    /// The footprint whose nearest side or corner is `distance` from a point.
    fn upright(&self, from: Point, bearing: f64, distance: f64) -> Footprint {
        let heading = Point::new(1.0, 0.0).turned(bearing);
        let to_centre = Point::new(heading.x.round() * self.half_width, heading.y.round() * self.half_height);
        self.footprint(from + heading * distance + to_centre, Point::new(1.0, 0.0))
    }

    fn footprint(&self, centre: Point, heading: Point) -> Footprint {
        Footprint { centre, heading, half_width: self.half_width, half_height: self.half_height }
    }

    /// The footprint that is parallel to the chord of the line's stretch, and just clear of its bulge. A `side` of 0
    /// puts it on the line.
    fn following(&self, share: f64, side: f64) -> Option<Footprint> {
        let points = self.polyline.stretch(share, self.half_width);
        let first = points[0];
        let last = points[points.len() - 1];
        let middle = first.toward(last, 0.5);
        let length = (last - first).length();
        let heading = (last - first) * (1f64.copysign(last.x - first.x) / length);
        if length < 1.5 * self.half_width || heading.y.abs() > STEEPEST {
            return None;
        }
        let below = heading.normal();
        let offsets = points.iter().map(|&point| (point - middle).dot(below));
        let (highest, lowest) = offsets.fold((0.0f64, 0.0f64), |(high, low), at| (high.min(at), low.max(at)));
        let clear = self.gap + self.half_height;
        let (offset, most_bend) = match side {
            ..0.0 => (highest - clear, 2.6),
            0.0 => ((highest + lowest) / 2.0, 1.0),
            _ => (lowest + clear, 2.6),
        };
        (lowest - highest <= most_bend * self.half_height).then(|| self.footprint(middle + below * offset, heading))
    }

    /// Whether the tag covers nothing. That is enough for a tag to stay where it is; a new place also needs clarity.
    pub fn is_clear(&self, placed: &PlacedTag, occupancy: &Occupancy) -> bool {
        match placed.place {
            Place::Inline { .. } => occupancy.is_free(placed.footprint, self.owner),
            Place::Beside { .. } => {
                // A jagged line may curl back through the middle of the text.
                let core = Footprint { half_height: 0.3 * self.half_height, ..placed.footprint };
                occupancy.is_free(placed.footprint, self.owner) && occupancy.is_free(core, Owner::NOBODY)
            }
            Place::Near { .. } | Place::Led { .. } => {
                occupancy.is_free(placed.footprint, Owner::NOBODY)
                    && !placed.leader.is_some_and(|leader| occupancy.crosses_label(leader))
            }
        }
    }

    /// How plainly the tag names its own line, up to 1. Returns `None` where the tag would cover something, or could be
    /// taken for another line's.
    pub fn clarity(&self, placed: &PlacedTag, occupancy: &Occupancy) -> Option<f64> {
        let points_at_anchor = matches!(placed.place, Place::Near { .. } | Place::Led { .. });
        if (points_at_anchor && !occupancy.is_alone(placed.anchor, self.owner)) || !self.is_clear(placed, occupancy) {
            return None;
        }
        let least_room = || self.room(placed, occupancy, -1.0).min(self.room(placed, occupancy, 1.0));
        match placed.place {
            Place::Near { .. } => Some(1.0),
            Place::Inline { .. } => Some(least_room()),
            Place::Beside { side, .. } => {
                // Other lines must lie plainly farther off than the tag's own, on both sides of the text.
                let outward = self.room(placed, occupancy, side);
                let inward = self.room(placed, occupancy, -side);
                let own = self.gap / self.enough_room();
                let standoff = (placed.footprint.centre - placed.anchor).length() - self.gap - self.half_height;
                let clarity = 0.5 * (outward + inward) - 0.06 * standoff / self.half_height;
                (outward > own + 0.12 && inward > own + 0.17).then_some(clarity)
            }
            Place::Led { .. } => {
                let [from, to] = placed.leader?;
                Some(0.6 * occupancy.clear_share(from, to, self.owner) + 0.4 * least_room())
            }
        }
    }

    /// Beyond this distance, another line makes no difference to a tag.
    fn enough_room(&self) -> f64 {
        4.0 * self.half_height
    }

    /// The mean clear distance above or below the text, as a share of [`Self::enough_room`].
    fn room(&self, placed: &PlacedTag, occupancy: &Occupancy, side: f64) -> f64 {
        const PROBES: [f64; 5] = [-0.9, -0.45, 0.0, 0.45, 0.9];
        let Footprint { centre, heading, .. } = placed.footprint;
        let away = heading.normal() * side;
        let clear = |probe: f64| {
            let from = centre + heading * (probe * self.half_width) + away * self.half_height;
            occupancy.clear_share(from, from + away * self.enough_room(), self.owner)
        };
        // The square root makes a line that runs close for most of the text count for more than one that veers off.
        (PROBES.into_iter().map(|probe| clear(probe).sqrt()).sum::<f64>() / PROBES.len() as f64).powi(2)
    }
}

impl PlacedTag {
    pub fn lies_within(&self, area: Rect) -> bool {
        self.footprint.corners().into_iter().all(|corner| area.contains(corner))
    }

    pub fn straddles(&self, x: f64) -> bool {
        let corners = self.footprint.corners();
        corners.iter().any(|corner| corner.x < x) && corners.iter().any(|corner| corner.x > x)
    }
}
