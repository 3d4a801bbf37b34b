//! From a column of times to one time step, resampling if the steps are really uneven.

use crate::progress::Progress;
use crate::records::limits::{check_sample_count, check_step};
use crate::records::motion::SAMPLES_PER_PAUSE;
use crate::records::order::median;
use crate::records::{LimitError, STEP_RANGE_S};

/// Stamps within this share of a step of an even grid are on it, however many digits they have.
const JITTER: f64 = 0.02;
const STAMPS_THAT_SHOW_ROUNDING: usize = 50;
const STEPS_FOR_MEDIAN: usize = 2000;

pub enum Spacing {
    Even {
        dt_s: f64,
    },
    Uneven {
        dt_s: f64,
        shortest_s: f64,
        longest_s: f64,
    },
    /// The stamp at this index is not later than the one before it.
    Stalls(usize),
}

/// Whether a column without a heading is time: it rises almost throughout, which shaking never does.
pub fn looks_like_time(values: &[f64]) -> bool {
    let (mut rises, mut falls) = (0, 0);
    for pair in values.windows(2) {
        rises += usize::from(pair[1] > pair[0]);
        falls += usize::from(pair[1] < pair[0]);
    }
    rises > 0 && 10 * rises >= values.len() && 10 * falls <= rises
}

impl Spacing {
    /// Of at least two stamps.
    pub fn of(times_s: &[f64]) -> Self {
        let steps = times_s.len() - 1;
        let mean_s = (times_s[steps] - times_s[0]) / steps as f64;
        let (mut shortest_s, mut longest_s, mut drift_s) = (f64::MAX, 0.0_f64, 0.0_f64);
        for (index, pair) in times_s.windows(2).enumerate() {
            shortest_s = shortest_s.min(pair[1] - pair[0]);
            longest_s = longest_s.max(pair[1] - pair[0]);
            drift_s = drift_s.max((pair[0] - times_s[0] - mean_s * index as f64).abs());
        }
        let digit_s = last_digit(&times_s[times_s.len().saturating_sub(STAMPS_THAT_SHOW_ROUNDING)..]);
        // Where the step is one last digit, the odd step out is a lost or repeated row, not rounding.
        let is_rounded = shortest_s >= 0.0
            && drift_s <= digit_s
            && longest_s - shortest_s <= 1.5 * digit_s
            && (mean_s / digit_s - 1.0).abs() > JITTER;
        // Stamps kept in single precision are off in their seventh digit.
        let noise_s = (JITTER * mean_s).max((2e-7 * times_s[steps].abs()).min(0.2 * mean_s));
        if mean_s > 0.0 && (drift_s <= noise_s || is_rounded) {
            return Self::Even { dt_s: tidy(mean_s, 2.0 * drift_s / steps as f64) };
        }
        if let Some(index) = times_s.windows(2).position(|pair| pair[1] <= pair[0]) {
            return Self::Stalls(index + 1);
        }
        let some: Vec<f64> = times_s.windows(2).step_by(1 + steps / STEPS_FOR_MEDIAN).map(|p| p[1] - p[0]).collect();
        let dt_s = rounded(median(&some), 3).max(*STEP_RANGE_S.start());
        Self::Uneven { dt_s, shortest_s: rounded(shortest_s, 3), longest_s: rounded(longest_s, 3) }
    }
}

/// The largest power of ten, up to 1, of which every value is a multiple.
fn last_digit(values: &[f64]) -> f64 {
    let is_whole = |scale: f64| values.iter().all(|value| (value * scale - (value * scale).round()).abs() < 1e-3);
    1.0 / [1.0, 1e1, 1e2, 1e3, 1e4, 1e5].into_iter().find(|&scale| is_whole(scale)).unwrap_or(1e6)
}

fn rounded(value: f64, significant_digits: usize) -> f64 {
    format!("{value:.*e}", significant_digits - 1).parse().unwrap_or(value)
}

/// A round step or a whole sampling rate, if one is within the doubt that the stamps leave.
fn tidy(dt_s: f64, doubt_s: f64) -> f64 {
    let candidates = [rounded(dt_s, 2), 1.0 / (1.0 / dt_s).round()];
    candidates.into_iter().find(|tidy_s| (tidy_s - dt_s).abs() <= doubt_s + 1e-9 * dt_s).unwrap_or(rounded(dt_s, 10))
}

/// Linear interpolation at even steps from the first time on. There may be more times than values.
pub async fn resampled(
    times_s: &[f64],
    values: &[f64],
    dt_s: f64,
    progress: &Progress,
) -> Result<Vec<f64>, LimitError> {
    let Some(last) = values.len().checked_sub(1).filter(|&last| last > 0) else {
        return Ok(values.to_vec());
    };
    check_step(dt_s)?;
    let count = (((times_s[last] - times_s[0]) / dt_s + 1e-6) as usize).saturating_add(1);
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
