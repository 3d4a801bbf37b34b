//! The round periods at which the cursor stops.

use std::sync::LazyLock;

use crate::base::digits::rounded;
use crate::science::spectrum::PERIOD_SPAN_S;

const STOPS_IN_A_DECADE: [f64; 21] =
    [1.0, 1.1, 1.2, 1.3, 1.4, 1.5, 1.6, 1.8, 2.0, 2.2, 2.5, 3.0, 3.5, 4.0, 4.5, 5.0, 6.0, 7.0, 7.5, 8.0, 9.0];

/// The round periods over the cursor's whole range, in rising order.
pub static ROUND_PERIODS_S: LazyLock<Vec<f64>> = LazyLock::new(|| {
    let decades = [0.01, 0.1, 1.0, 10.0].into_iter();
    let all = decades.flat_map(|decade| STOPS_IN_A_DECADE.map(|step| rounded(step * decade, 2)));
    all.filter(|&period_s| PERIOD_SPAN_S.contains(period_s)).collect()
});

pub fn nearest_round_period_s(period_s: f64) -> f64 {
    let log_distance = |round: &f64| (round / period_s).ln().abs();
    ROUND_PERIODS_S.iter().copied().min_by(|a, b| log_distance(a).total_cmp(&log_distance(b))).unwrap_or(period_s)
}

/// Returns the round period that is `steps` stops above `period_s`, or below it if `steps` is negative.
pub fn stepped_period_s(period_s: f64, steps: isize) -> f64 {
    // From between two stops, the first step is to the neighbour on that side.
    let from = if steps > 0 {
        ROUND_PERIODS_S.partition_point(|&round| round <= period_s).saturating_sub(1)
    } else {
        ROUND_PERIODS_S.partition_point(|&round| round < period_s)
    };
    ROUND_PERIODS_S[from.saturating_add_signed(steps).min(ROUND_PERIODS_S.len() - 1)]
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_cursor_snaps_and_steps_to_round_periods() {
        assert_eq!([0.97, 1.18, 0.0031, 40.0].map(nearest_round_period_s), [1.0, 1.2, 0.01, 10.0]);
        assert_eq!(
            [(1.0, 1), (1.0, -1), (1.23, 1), (1.23, -1)].map(|(from, by)| stepped_period_s(from, by)),
            [1.1, 0.9, 1.3, 1.2]
        );
        assert_eq!([stepped_period_s(10.0, 5), stepped_period_s(0.01, -5)], [10.0, 0.01]);
    }
}
