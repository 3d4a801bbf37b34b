//! A constant in a record's accelerations: gravity in a phone's log, or a sensor that is not zeroed.

use super::channel::peak;
use super::{Channel, Integrals};

/// In fewer samples, shaking and an offset cannot be told apart.
const FEWEST_SAMPLES: usize = 50;
/// A smaller share of the peak hardly moves the spectrum.
const SMALLEST_SHARE: f64 = 0.01;

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

/// The record's mean, if it matters and each quarter of the record has about the same one. Shaking with
/// long periods has a mean too, but not a steady one.
pub fn constant_offset(values: &[f64]) -> Option<f64> {
    if values.len() < FEWEST_SAMPLES {
        return None;
    }
    let offset = mean(values);
    let is_steady = || values.chunks_exact(values.len() / 4).all(|quarter| (mean(quarter) / offset - 1.0).abs() < 0.5);
    (offset.abs() > SMALLEST_SHARE * peak(values) && is_steady()).then_some(offset)
}

/// Returns the mean. The file's own velocity and displacement no longer belong to what is left.
pub fn remove_mean(channel: &mut Channel) -> f64 {
    let offset = mean(&channel.acceleration_cm_s2);
    channel.acceleration_cm_s2.iter_mut().for_each(|value| *value -= offset);
    channel.integrals = Integrals::default();
    offset
}
