//! The peak of a horizontal motion along each of 180 directions, without rotating every sample.
//!
//! The orbit is the path that the motion traces in plan. A peak is a size, whatever its sign, so each point
//! also stands for its mirror image through the origin. Only a corner of the convex hull of all these points
//! can be a peak. Most points are ruled out as they arrive, because they lie inside a parallelogram of other
//! points, and the peaks are found among the rest by bisecting the range of angles.

use crate::science::records::peak;

/// 0° to 179°, in steps of 1°.
const ANGLES: usize = 180;

/// A preview looks at one point in this many.
const POINTS_PER_PREVIEW: usize = 8;

/// Few orbits need room for more candidates than this.
const USUAL_CANDIDATES: usize = 1024;

/// Bounds the memory. At this many, the candidates are cut down to the peaks so far.
const MOST_CANDIDATES: usize = 8192;

#[derive(Clone, Copy, Default, PartialEq)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    fn cross(self, other: Self) -> f64 {
        self.x * other.y - self.y * other.x
    }

    fn mirrored(self) -> Self {
        Self { x: -self.x, y: -self.y }
    }
}

/// The median and the largest of the peaks over all directions.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct RotD {
    pub rotd50: f64,
    pub rotd100: f64,
}

/// The points of an orbit that may be its peak along some direction.
pub struct Orbit<'a> {
    directions: &'a Directions,
    inner: Parallelogram,
    candidates: Vec<Point>,
}

impl<'a> Orbit<'a> {
    pub fn new(directions: &'a Directions) -> Self {
        Self { directions, inner: Parallelogram::NEGLIGIBLE, candidates: Vec::with_capacity(USUAL_CANDIDATES) }
    }

    /// Whether any point within ±x and ±y could be a peak.
    pub fn may_peak_within(&self, Point { x, y }: Point) -> bool {
        !(self.inner.contains(Point { x, y }) && self.inner.contains(Point { x, y: -y }))
    }

    /// Enlarges the parallelogram with a sample of the coming points, so that it rules out more of the others.
    /// The caller must then pass the same points to [`Self::extend`] with the rest.
    pub fn preview(&mut self, points: impl Iterator<Item = Point>) {
        points.step_by(POINTS_PER_PREVIEW).for_each(|point| self.inner.grow_towards(point));
    }

    /// Keeps the points that lie outside the parallelogram.
    pub fn extend(&mut self, points: impl Iterator<Item = Point>) {
        // A local copy can stay in registers.
        let inner = self.inner;
        for point in points {
            if !inner.contains(point) {
                self.candidates.push(point);
            }
        }
        if self.candidates.len() >= MOST_CANDIDATES {
            let farthest = self.directions.farthest_points(&mut self.candidates);
            self.candidates.clear();
            self.candidates.extend(farthest);
        }
    }

    pub fn rotd(&mut self) -> RotD {
        // The parallelogram has grown since most of the candidates arrived.
        self.candidates.retain(|&point| !self.inner.contains(point));
        let farthest = self.directions.farthest_points(&mut self.candidates);
        let mut peaks: Vec<f64> =
            farthest.iter().zip(&self.directions.unit_vectors).map(|(point, &along)| point.dot(along)).collect();
        let (lower_half, &mut upper_median, upper_half) = peaks.select_nth_unstable_by(ANGLES / 2, f64::total_cmp);
        RotD { rotd50: (peak(lower_half) + upper_median) / 2.0, rotd100: peak(upper_half) }
    }
}

/// Has its corners at ±a and ±b, which are points of the orbit. Nothing inside it reaches farther than they do.
#[derive(Clone, Copy)]
struct Parallelogram {
    a: Point,
    b: Point,
    /// |a × b|, less a margin for rounding.
    half_area: f64,
}

impl Parallelogram {
    /// Smaller than any motion, so the first points of an orbit replace its corners.
    const NEGLIGIBLE: Self = Self { a: Point { x: 1e-100, y: 0.0 }, b: Point { x: 0.0, y: 1e-100 }, half_area: 1e-200 };

    /// A parallelogram as thin as this, for its length, contains nothing: rounding would decide what it did.
    const ROUNDING: f64 = 1e-12;

    /// The point s·a + t·b is inside where |s| + |t| ≤ 1. This is that test, multiplied by |a × b|.
    fn contains(&self, point: Point) -> bool {
        point.cross(self.a).abs() + point.cross(self.b).abs() <= self.half_area
    }

    /// Moves a corner to the point, if that enlarges the area.
    fn grow_towards(&mut self, point: Point) {
        let with_a = point.cross(self.a).abs();
        let with_b = point.cross(self.b).abs();
        let (corner, half_area) = if with_a > with_b { (&mut self.b, with_a) } else { (&mut self.a, with_b) };
        if half_area > self.half_area {
            *corner = point;
            self.half_area = half_area - Self::ROUNDING * (self.a.dot(self.a) + self.b.dot(self.b));
        }
    }
}

pub struct Directions {
    /// By the angle in degrees.
    unit_vectors: Vec<Point>,
}

impl Directions {
    pub fn new() -> Self {
        let unit_vector = |degrees: usize| {
            let (sin, cos) = (degrees as f64).to_radians().sin_cos();
            Point { x: cos, y: sin }
        };
        Self { unit_vectors: (0..ANGLES).map(unit_vector).collect() }
    }

    /// The farthest of the points or their mirror images at each angle. Reorders the points.
    fn farthest_points(&self, points: &mut [Point]) -> Vec<Point> {
        let origin = Point::default();
        let mut farthest = vec![origin; ANGLES + 1];
        farthest[0] = self.farthest_at(0, points, origin);
        farthest[90] = self.farthest_at(90, points, origin);
        farthest[180] = farthest[0].mirrored();
        self.bisect(&mut farthest, 0, 90, points);
        self.bisect(&mut farthest, 90, 180, points);
        farthest.truncate(ANGLES);
        farthest
    }

    /// The farthest at one angle of the points, their mirror images and `best`.
    fn farthest_at(&self, angle: usize, points: &[Point], mut best: Point) -> Point {
        let direction = self.unit_vectors[angle];
        let mut best_reach = best.dot(direction);
        for &point in points {
            let reach = point.dot(direction);
            if reach.abs() > best_reach {
                best = if reach < 0.0 { point.mirrored() } else { point };
                best_reach = reach.abs();
            }
        }
        best
    }

    /// Fills in `farthest` between the angles `low` and `high`, at which it is known.
    fn bisect(&self, farthest: &mut [Point], low: usize, high: usize, points: &mut [Point]) {
        if high - low < 2 {
            return;
        }
        let start = farthest[low];
        let end = farthest[high];
        if start == end {
            farthest[low..high].fill(start);
            return;
        }
        let points = beyond_chord(start, end, points);
        let middle = (low + high) / 2;
        let direction = self.unit_vectors[middle];
        let better_end = if start.dot(direction) > end.dot(direction) { start } else { end };
        farthest[middle] = self.farthest_at(middle, points, better_end);
        self.bisect(farthest, low, middle, points);
        self.bisect(farthest, middle, high, points);
    }
}

/// Moves to the front, and returns, the points beyond the chord from `start` to `end` or its mirror image. At
/// the angles in between, no other point can reach farther than both ends.
fn beyond_chord(start: Point, end: Point, points: &mut [Point]) -> &mut [Point] {
    let chord = Point { x: end.x - start.x, y: end.y - start.y };
    // A cross product with the chord is in proportion to the distance from the origin, square to the chord.
    let chord_distance = start.cross(chord);
    let mut count = 0;
    for index in 0..points.len() {
        if points[index].cross(chord).abs() > chord_distance {
            points.swap(count, index);
            count += 1;
        }
    }
    &mut points[..count]
}
