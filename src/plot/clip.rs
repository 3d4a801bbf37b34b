//! Cuts lines and areas at the frame, in pixel space, so that no line is bent to fit.

use super::{Frame, Point};

fn between(a: Point, b: Point, share: f64) -> Point {
    (a.0 + (b.0 - a.0) * share, a.1 + (b.1 - a.1) * share)
}

impl Frame {
    /// How far inside each of the four edges a point lies.
    fn depths(&self, (x, y): Point) -> [f64; 4] {
        // A curve that ends on the frame is inside it, whatever rounding says.
        [x - self.top_left.0, self.bottom_right.0 - x, y - self.top_left.1, self.bottom_right.1 - y]
            .map(|depth| depth + 1e-6)
    }

    /// The parts of a polyline that lie within the frame.
    pub fn clip_line(&self, points: &[Point]) -> Vec<Vec<Point>> {
        let mut runs: Vec<Vec<Point>> = Vec::new();
        let mut joined = false;
        for pair in points.windows(2) {
            let (mut enter, mut leave) = (0.0f64, 1.0f64);
            for (from, to) in self.depths(pair[0]).into_iter().zip(self.depths(pair[1])) {
                match (from >= 0.0, to >= 0.0) {
                    (true, true) => {}
                    (false, true) => enter = enter.max(from / (from - to)),
                    (true, false) => leave = leave.min(from / (from - to)),
                    (false, false) => leave = -1.0,
                }
            }
            let end = between(pair[0], pair[1], leave);
            match runs.last_mut() {
                _ if enter >= leave => {}
                Some(run) if joined => run.push(end),
                _ => runs.push(vec![between(pair[0], pair[1], enter), end]),
            }
            joined = enter < leave && leave == 1.0;
        }
        runs
    }

    pub fn clip_area(&self, outline: Vec<Point>) -> Vec<Point> {
        (0..4).fold(outline, |outline, edge| {
            let mut kept = Vec::with_capacity(outline.len());
            for (&from, &to) in outline.iter().zip(outline.iter().cycle().skip(1)) {
                let (before, after) = (self.depths(from)[edge], self.depths(to)[edge]);
                kept.extend((before >= 0.0).then_some(from));
                kept.extend((before * after < 0.0).then(|| between(from, to, before / (before - after))));
            }
            kept
        })
    }
}
