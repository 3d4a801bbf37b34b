//! A polyline in pixels, measured so that a point can be found by its distance along it.

use super::geometry::Point;

pub(super) struct Polyline<'a> {
    points: &'a [Point],
    /// The distance along the line from its start to each point.
    distances: Vec<f64>,
}

impl<'a> Polyline<'a> {
    /// There must be at least one point.
    pub fn new(points: &'a [Point]) -> Self {
        let mut distances = vec![0.0];
        for pair in points.windows(2) {
            distances.push(distances[distances.len() - 1] + (pair[1] - pair[0]).length());
        }
        Self { points, distances }
    }

    pub fn length(&self) -> f64 {
        self.distances[self.distances.len() - 1]
    }

    /// The index of the first vertex beyond `share` of the way.
    fn next(&self, share: f64) -> usize {
        self.distances.partition_point(|&distance| distance <= share * self.length()).max(1)
    }

    /// The point `share` of the way along.
    pub fn at(&self, share: f64) -> Point {
        let next = self.next(share);
        let Some(&end) = self.points.get(next) else { return self.points[next - 1] };
        let from = self.distances[next - 1];
        let to = self.distances[next];
        self.points[next - 1].toward(end, (share * self.length() - from) / (to - from))
    }

    /// The stretch that lies within `radius` of the point `share` of the way along.
    pub fn stretch(&self, share: f64, radius: f64) -> Vec<Point> {
        let centre = self.at(share);
        let (before, after) = self.points.split_at(self.next(share));
        let mut points = vec![centre];
        walk(&mut points, before.iter().rev(), radius);
        points.reverse();
        walk(&mut points, after.iter(), radius);
        points
    }
}

/// Extends `points` through `vertices`, to where the line is `radius` away from the point that was last.
fn walk<'a>(points: &mut Vec<Point>, vertices: impl Iterator<Item = &'a Point>, radius: f64) {
    let centre = points[points.len() - 1];
    let mut last = centre;
    let mut near = 0.0;
    for &vertex in vertices {
        let far = (vertex - centre).length();
        if far >= radius {
            points.push(last.toward(vertex, (radius - near) / (far - near)));
            return;
        }
        points.push(vertex);
        last = vertex;
        near = far;
    }
}
