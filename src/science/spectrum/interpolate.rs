//! Piecewise-linear interpolation.

/// Interpolates linearly through points of increasing x. The end values hold beyond the ends.
pub fn interpolate(points: impl IntoIterator<Item = (f64, f64)>, x: f64) -> f64 {
    let mut below: Option<(f64, f64)> = None;
    for (x1, y1) in points {
        if x <= x1 {
            return below.map_or(y1, |(x0, y0)| y0 + (y1 - y0) * (x - x0) / (x1 - x0));
        }
        below = Some((x1, y1));
    }
    below.map_or(0.0, |(_, y)| y)
}

/// Interpolates as [`interpolate`] does, but along straight lines on log-log axes.
pub fn interpolate_log_log(points: impl IntoIterator<Item = (f64, f64)>, x: f64) -> f64 {
    interpolate(points.into_iter().map(|(x, y)| (x.ln(), y.ln())), x.ln()).exp()
}
