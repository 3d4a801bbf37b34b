//! How far a path in the horizontal plane reaches along each of 180 directions.
//!
//! Only corners of the convex hull of the path and its mirror image through the origin can be a peak.
//! Points inside a parallelogram of earlier points are dropped at once; the rest are settled by bisection.

use crate::records::order::median;

const ANGLES: usize = 180;
const MOST_CANDIDATES: usize = 8192;

/// Leaves the decision to the bisection where the parallelogram is as thin as rounding.
const ROUNDING: f64 = 1e-12;

/// The half-diagonals of a parallelogram too small to matter, from which the first points grow it.
const SEED: f64 = 1e-100;

#[derive(Clone, Copy, Default)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    #[inline(always)]
    fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    #[inline(always)]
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

/// Unit vectors from 0° to 179°.
pub struct Directions(Vec<Point>);

impl Directions {
    pub fn new() -> Self {
        let at = |degrees: usize| (degrees as f64).to_radians().sin_cos();
        Self((0..ANGLES).map(at).map(|(y, x)| Point { x, y }).collect())
    }

    /// The farthest of the points or their mirror images along a direction, if it is beyond `best`.
    fn farthest(&self, angle: usize, points: &[Point], mut best: Point) -> Point {
        let direction = self.0[angle];
        let mut reach = best.dot(direction);
        for &point in points {
            let along = point.dot(direction);
            if along.abs() > reach {
                (best, reach) = (if along < 0.0 { point.mirrored() } else { point }, along.abs());
            }
        }
        best
    }

    /// Fills in `corners` between two angles whose corners are known. Only a point beyond the chord
    /// between those two can reach farther than both.
    fn bisect(&self, corners: &mut [Point], low: usize, high: usize, points: &mut [Point]) {
        if high - low < 2 {
            return;
        }
        let (start, end) = (corners[low], corners[high]);
        let chord = Point { x: end.x - start.x, y: end.y - start.y };
        let distance = start.cross(chord);
        let mut beyond = 0;
        for index in 0..points.len() {
            if points[index].cross(chord).abs() > distance {
                points.swap(beyond, index);
                beyond += 1;
            }
        }
        let middle = (low + high) / 2;
        let nearer = if start.dot(self.0[middle]) > end.dot(self.0[middle]) { start } else { end };
        corners[middle] = self.farthest(middle, &points[..beyond], nearer);
        self.bisect(corners, low, middle, &mut points[..beyond]);
        self.bisect(corners, middle, high, &mut points[..beyond]);
    }
}

pub struct Outline<'a> {
    directions: &'a Directions,
    /// The parallelogram has its corners at ±a and ±b.
    a: Point,
    b: Point,
    /// |a × b|, less a margin for rounding.
    area: f64,
    candidates: Vec<Point>,
}

impl<'a> Outline<'a> {
    pub fn new(directions: &'a Directions) -> Self {
        let (a, b) = (Point { x: SEED, y: 0.0 }, Point { x: 0.0, y: SEED });
        Self { directions, a, b, area: a.cross(b), candidates: Vec::new() }
    }

    /// Whether no point within ±x and ±y can be a peak.
    pub fn encloses(&self, Point { x, y }: Point) -> bool {
        self.contains(Point { x, y }) && self.contains(Point { x, y: -y })
    }

    #[inline(always)]
    fn contains(&self, point: Point) -> bool {
        point.cross(self.a).abs() + point.cross(self.b).abs() <= self.area
    }

    #[inline(always)]
    pub fn add(&mut self, point: Point) {
        if !self.contains(point) {
            self.keep(point);
        }
    }

    fn keep(&mut self, point: Point) {
        let (with_a, with_b) = (point.cross(self.a).abs(), point.cross(self.b).abs());
        let (replaced, area) = if with_a > with_b { (&mut self.b, with_a) } else { (&mut self.a, with_b) };
        if area > self.area {
            *replaced = point;
            self.area = area - ROUNDING * (self.a.dot(self.a) + self.b.dot(self.b));
        }
        self.candidates.push(point);
        if self.candidates.len() >= MOST_CANDIDATES {
            self.keep_only_corners();
        }
    }

    /// Leaves one candidate for each direction, in order.
    fn keep_only_corners(&mut self) {
        let (directions, points) = (self.directions, &mut self.candidates);
        let mut corners = vec![Point::default(); ANGLES + 1];
        for angle in [0, ANGLES / 2] {
            corners[angle] = directions.farthest(angle, points, Point::default());
        }
        corners[ANGLES] = corners[0].mirrored();
        directions.bisect(&mut corners, 0, ANGLES / 2, points);
        directions.bisect(&mut corners, ANGLES / 2, ANGLES, points);
        points.clear();
        points.extend_from_slice(&corners[..ANGLES]);
    }

    pub fn rotd(&mut self) -> RotD {
        self.keep_only_corners();
        let peaks: Vec<f64> =
            self.candidates.iter().zip(&self.directions.0).map(|(at, along)| at.dot(*along)).collect();
        RotD { rotd50: median(&peaks), rotd100: peaks.iter().copied().fold(0.0, f64::max) }
    }
}
