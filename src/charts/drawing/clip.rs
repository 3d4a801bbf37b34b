//! Cuts lines and areas at the frame, in pixel space, so that no line is bent to fit.

use super::geometry::{Point, Rect};

impl Rect {
    /// How far inside each of the four edges a point lies.
    fn depths(&self, Point { x, y }: Point) -> [f64; 4] {
        // The tolerance keeps a curve that ends on an edge inside, despite rounding.
        [x - self.left, self.right - x, y - self.top, self.bottom - y].map(|depth| depth + 1e-6)
    }

    /// The parts of a polyline that lie inside, by the method of Liang and Barsky.
    pub fn clip_line(&self, points: &[Point]) -> Vec<Vec<Point>> {
        let mut runs: Vec<Vec<Point>> = Vec::new();
        let mut joined = false;
        for pair in points.windows(2) {
            let mut enter = 0.0f64;
            let mut leave = 1.0f64;
            for (from, to) in self.depths(pair[0]).into_iter().zip(self.depths(pair[1])) {
                match (from >= 0.0, to >= 0.0) {
                    (true, true) => {}
                    (false, true) => enter = enter.max(from / (from - to)),
                    (true, false) => leave = leave.min(from / (from - to)),
                    (false, false) => leave = -1.0,
                }
            }
            let end = pair[0].toward(pair[1], leave);
            match runs.last_mut() {
                _ if enter >= leave => {}
                Some(run) if joined => run.push(end),
                _ => runs.push(vec![pair[0].toward(pair[1], enter), end]),
            }
            joined = enter < leave && leave == 1.0;
        }
        runs
    }

    /// The part of a polygon that lies inside, by the method of Sutherland and Hodgman.
    pub fn clip_area(&self, outline: Vec<Point>) -> Vec<Point> {
        (0..4).fold(outline, |outline, edge| {
            let mut kept = Vec::with_capacity(outline.len());
            for (&from, &to) in outline.iter().zip(outline.iter().cycle().skip(1)) {
                let before = self.depths(from)[edge];
                let after = self.depths(to)[edge];
                kept.extend((before >= 0.0).then_some(from));
                kept.extend((before * after < 0.0).then(|| from.toward(to, before / (before - after))));
            }
            kept
        })
    }
}
