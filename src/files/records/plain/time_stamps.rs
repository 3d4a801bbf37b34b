//! Reads a column of time stamps and finds its time step. A record whose steps are really uneven is resampled.

use crate::base::digits::rounded;
use crate::base::progress::Progress;
use crate::files::table::{CellKind, Unit};
use crate::science::records::{DAY_S, LimitError, SAMPLES_PER_PAUSE, STEP_RANGE_S, check_sample_count, check_step};

/// Stamps within this fraction of a step of an even grid count as even, however many digits they have.
const JITTER: f64 = 0.02;
const STAMPS_THAT_SHOW_ROUNDING: usize = 50;
const STEPS_FOR_MEDIAN: usize = 2000;

/// How a column's time stamps are spaced.
#[derive(Clone, Copy)]
pub enum Spacing {
    Even {
        dt_s: f64,
    },
    /// The steps are uneven, and `dt_s` is the step to resample at.
    Uneven {
        dt_s: f64,
        shortest_s: f64,
        longest_s: f64,
    },
    /// The stamp at this index is not later than the one before it.
    OutOfOrder {
        index: usize,
    },
}

/// Converts stamps to seconds, and returns the first and then all of them. If the first is later than 10,000 s, as on a
/// clock that has run for years, they are counted from it so that the steps keep their digits.
pub fn in_seconds(mut stamps: Vec<f64>, unit: Unit, kind: CellKind) -> (f64, Vec<f64>) {
    let per_second = (1.0 / unit.size()).round();
    let first = stamps[0];
    let origin = if first / per_second > 1e4 { first } else { 0.0 };
    for stamp in &mut stamps {
        let has_passed_midnight = kind == CellKind::Clock && *stamp < first - DAY_S / 2.0;
        *stamp = (*stamp - origin + if has_passed_midnight { DAY_S } else { 0.0 }) / per_second;
    }
    (first / per_second, stamps)
}

/// Whether a column without a heading is time: it rises almost throughout, which shaking never does.
/// Coarsely rounded stamps repeat, so one rise in ten values is enough.
pub fn looks_like_time(values: &[f64]) -> bool {
    let mut rises = 0;
    let mut falls = 0;
    for pair in values.windows(2) {
        rises += usize::from(pair[1] > pair[0]);
        falls += usize::from(pair[1] < pair[0]);
    }
    rises > 0 && 10 * rises >= values.len() && 10 * falls <= rises
}

impl Spacing {
    /// Classifies the spacing of the stamps. There must be at least two.
    pub fn of(times_s: &[f64]) -> Self {
        let steps = StepStatistics::between(times_s);
        if steps.mean_s > 0.0 && (steps.differ_by_noise(times_s) || steps.differ_by_rounding(times_s)) {
            // The mean comes from the first stamp and the last, and either may be off by the drift.
            let uncertainty_s = 2.0 * steps.drift_s / (times_s.len() - 1) as f64;
            return Self::Even { dt_s: nominal_step_s(steps.mean_s, uncertainty_s) };
        }
        if let Some(before) = times_s.windows(2).position(|pair| pair[1] <= pair[0]) {
            return Self::OutOfOrder { index: before + 1 };
        }
        Self::Uneven {
            dt_s: rounded(median_step_s(times_s), 3).max(*STEP_RANGE_S.start()),
            shortest_s: rounded(steps.shortest_s, 3),
            longest_s: rounded(steps.longest_s, 3),
        }
    }
}

struct StepStatistics {
    mean_s: f64,
    shortest_s: f64,
    longest_s: f64,
    /// The furthest that a stamp lies from the even grid between the first and the last.
    drift_s: f64,
}

impl StepStatistics {
    fn between(times_s: &[f64]) -> Self {
        let count = times_s.len() - 1;
        let mean_s = (times_s[count] - times_s[0]) / count as f64;
        let mut steps = Self { mean_s, shortest_s: f64::MAX, longest_s: 0.0, drift_s: 0.0 };
        for (index, pair) in times_s.windows(2).enumerate() {
            let step_s = pair[1] - pair[0];
            let off_grid_s = pair[0] - times_s[0] - mean_s * index as f64;
            steps.shortest_s = steps.shortest_s.min(step_s);
            steps.longest_s = steps.longest_s.max(step_s);
            steps.drift_s = steps.drift_s.max(off_grid_s.abs());
        }
        steps
    }

    fn differ_by_noise(&self, times_s: &[f64]) -> bool {
        // Stamps kept in single precision are off in their seventh digit. That error may explain a drift of up to a
        // fifth of a step.
        let last_s = times_s[times_s.len() - 1];
        let single_precision_s = (2e-7 * last_s.abs()).min(0.2 * self.mean_s);
        self.drift_s <= (JITTER * self.mean_s).max(single_precision_s)
    }

    /// Whether the stamps are an even grid, printed with too few decimals.
    fn differ_by_rounding(&self, times_s: &[f64]) -> bool {
        let digit_s = last_digit(&times_s[times_s.len().saturating_sub(STAMPS_THAT_SHOW_ROUNDING)..]);
        let is_within_one_digit = self.drift_s <= digit_s && self.longest_s - self.shortest_s <= 1.5 * digit_s;
        // If the step equals one unit of the last digit, an odd step is a lost or repeated row, not rounding.
        let step_is_one_digit = (self.mean_s / digit_s - 1.0).abs() <= JITTER;
        self.shortest_s >= 0.0 && is_within_one_digit && !step_is_one_digit
    }
}

/// The median of a sample of the steps. Sorting millions of steps would need pauses.
fn median_step_s(times_s: &[f64]) -> f64 {
    let stride = 1 + (times_s.len() - 1) / STEPS_FOR_MEDIAN;
    let steps_s: Vec<f64> = times_s.windows(2).step_by(stride).map(|pair| pair[1] - pair[0]).collect();
    median(&steps_s)
}

/// The median of the values. There must be at least one.
pub fn median(values: &[f64]) -> f64 {
    let mut sorted = values.to_vec();
    sorted.sort_unstable_by(f64::total_cmp);
    (sorted[(sorted.len() - 1) / 2] + sorted[sorted.len() / 2]) / 2.0
}

/// The largest power of ten, up to 1, of which every value is a multiple.
fn last_digit(values: &[f64]) -> f64 {
    let is_whole = |scale: f64| values.iter().all(|value| (value * scale - (value * scale).round()).abs() < 1e-3);
    1.0 / [1.0, 1e1, 1e2, 1e3, 1e4, 1e5].into_iter().find(|&scale| is_whole(scale)).unwrap_or(1e6)
}

/// The step that the recorder was probably set to. It is a round step or the step of a whole sampling rate, if the
/// stamps allow either.
fn nominal_step_s(mean_s: f64, uncertainty_s: f64) -> f64 {
    let round_step_s = rounded(mean_s, 2);
    let whole_rate_step_s = 1.0 / (1.0 / mean_s).round();
    let is_allowed = |step_s: &f64| (step_s - mean_s).abs() <= uncertainty_s + 1e-9 * mean_s;
    [round_step_s, whole_rate_step_s].into_iter().find(is_allowed).unwrap_or(rounded(mean_s, 10))
}

/// Resamples the values at even steps from the first time, by linear interpolation. There may be more times than
/// values.
pub async fn resampled(
    times_s: &[f64],
    values: &[f64],
    dt_s: f64,
    progress: &Progress,
) -> Result<Vec<f64>, LimitError> {
    if values.len() < 2 {
        return Ok(values.to_vec());
    }
    check_step(dt_s)?;
    let last = values.len() - 1;
    // The small addition keeps a last sample that rounding puts just past the end.
    let whole_steps = ((times_s[last] - times_s[0]) / dt_s + 1e-6) as usize;
    let count = whole_steps.saturating_add(1);
    check_sample_count(count)?;
    let mut even = Vec::with_capacity(count);
    let mut next = 1;
    for index in 0..count {
        let time_s = times_s[0] + dt_s * index as f64;
        while next < last && times_s[next] < time_s {
            next += 1;
        }
        let share = (time_s - times_s[next - 1]) / (times_s[next] - times_s[next - 1]);
        even.push(values[next - 1] + (values[next] - values[next - 1]) * share);
        if index % SAMPLES_PER_PAUSE == 0 {
            progress.pause(1, 1).await;
        }
    }
    Ok(even)
}
