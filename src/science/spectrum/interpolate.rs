//! Grids and piecewise-linear interpolation.

/// `count` values from `first` to `last` in equal ratios, with both ends exact.
pub fn log_spaced(first: f64, last: f64, count: usize) -> Vec<f64> {
    let steps = count.saturating_sub(1).max(1);
    let value = |i: usize| first * (last / first).powf(i as f64 / steps as f64);
    (0..count).map(|i| if i == steps { last } else { value(i) }).collect()
}

/// Linear interpolation through points of rising x. The end values hold beyond the ends.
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

/// As [`interpolate`], along straight lines on log-log axes.
pub fn interpolate_log_log(points: impl IntoIterator<Item = (f64, f64)>, x: f64) -> f64 {
    interpolate(points.into_iter().map(|(x, y)| (x.ln(), y.ln())), x.ln()).exp()
}

/// The periods in rising order, each once.
pub fn merged(periods: impl IntoIterator<Item = f64>) -> Vec<f64> {
    let mut periods: Vec<f64> = periods.into_iter().collect();
    periods.sort_unstable_by(f64::total_cmp);
    periods.dedup_by(|next, kept| *next <= *kept * (1.0 + 1e-9));
    periods
}
