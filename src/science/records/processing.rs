//! Cleaning a raw record: removing its mean, and a zero-phase Butterworth high-pass.

use std::f64::consts::PI;

use biquad::{Biquad, Coefficients, DirectForm2Transposed, ToHertz, Type};
use serde::{Deserialize, Serialize};

use super::motion::SAMPLES_PER_PAUSE;
use super::offset::remove_mean;
use super::{Channel, Integrals, MAX_SAMPLES};
use crate::base::digits::short;
use crate::base::input::NumberRange;
use crate::base::progress::Progress;

/// Of each pass. Forward and back, the gain is 1/[1 + (fc/f)⁸].
const ORDER: u32 = 4;
/// Each pad lasts this many periods of the corner for each order (Converse & Brady 1992).
const PAD_PERIODS_PER_ORDER: f64 = 0.75;
/// PEER takes a spectrum to be usable from this multiple of the corner frequency.
const USABLE_FROM_CORNERS: f64 = 1.25;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Processing {
    pub remove_mean: bool,
    pub highpass_hz: Option<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum ProcessingError {
    #[error("a corner of {corner_hz} Hz is not below half of its sampling rate, {} Hz", short(*.nyquist_hz, 4))]
    AboveNyquist { corner_hz: f64, nyquist_hz: f64 },
    #[error("with the pads for a corner of {0} Hz, it would pass the limit of 2,000,000 samples; raise the corner")]
    TooLong(f64),
    #[error("nothing is left of it once its mean is removed")]
    Constant,
}

pub struct Processed {
    pub channel: Channel,
    /// How long before the original it starts.
    pub pad_s: f64,
}

impl Processing {
    pub const CORNERS: NumberRange = NumberRange::new(0.01, 20.0, "Hz");

    pub fn does_nothing(self) -> bool {
        self == Self::default()
    }

    /// The longest period that the filter has left alone.
    pub fn usable_to_s(self) -> Option<f64> {
        self.highpass_hz.map(|corner_hz| 1.0 / (USABLE_FROM_CORNERS * corner_hz))
    }

    /// What it does, in plain ASCII; empty for nothing.
    pub fn words(self) -> String {
        let filter = |corner_hz| {
            format!("zero-phase Butterworth high-pass at {corner_hz} Hz (order {ORDER} each way; pads kept)")
        };
        let steps = self.remove_mean.then(|| "mean removed".into()).into_iter().chain(self.highpass_hz.map(filter));
        steps.collect::<Vec<String>>().join(", ")
    }

    /// The pads stay on the record: without the filter's tails, its velocity and displacement would drift.
    pub async fn apply(self, original: &Channel, progress: &Progress) -> Result<Processed, ProcessingError> {
        let mut channel = Channel { integrals: Integrals::default(), ..original.clone() };
        if self.remove_mean {
            remove_mean(&mut channel);
            if channel.pga_cm_s2() <= 1e-9 * original.pga_cm_s2() {
                return Err(ProcessingError::Constant);
            }
        }
        let Some(corner_hz) = self.highpass_hz else { return Ok(Processed { channel, pad_s: 0.0 }) };
        let sections = butterworth(corner_hz, channel.dt_s)?;
        let pad = (PAD_PERIODS_PER_ORDER * f64::from(ORDER) / corner_hz / channel.dt_s).ceil() as usize;
        if channel.acceleration_cm_s2.len() + 2 * pad > MAX_SAMPLES {
            return Err(ProcessingError::TooLong(corner_hz));
        }
        let zeros = vec![0.0; pad];
        let mut samples = [&zeros[..], &channel.acceleration_cm_s2, &zeros].concat();
        for pass in 0..2 {
            let mut filters = sections.map(DirectForm2Transposed::<f64>::new);
            for stretch in samples.chunks_mut(SAMPLES_PER_PAUSE) {
                for sample in stretch {
                    *sample = filters.iter_mut().fold(*sample, |value, filter| filter.run(value));
                }
                progress.pause(pass, 2).await;
            }
            samples.reverse();
        }
        let pad_s = pad as f64 * channel.dt_s;
        Ok(Processed {
            pad_s,
            channel: Channel {
                acceleration_cm_s2: samples.into(),
                start_s: channel.start_s.map(|start_s| start_s - pad_s),
                ..channel
            },
        })
    }
}

/// A section for each pair of poles.
fn butterworth(corner_hz: f64, dt_s: f64) -> Result<[Coefficients<f64>; 2], ProcessingError> {
    let nyquist_hz = 0.5 / dt_s;
    let section = |pair: u32| {
        let quality = 0.5 / (PI * f64::from(2 * pair + 1) / f64::from(2 * ORDER)).cos();
        let designed = Coefficients::<f64>::from_params(Type::HighPass, (1.0 / dt_s).hz(), corner_hz.hz(), quality);
        designed.ok().filter(|_| corner_hz < nyquist_hz).ok_or(ProcessingError::AboveNyquist { corner_hz, nyquist_hz })
    };
    Ok([section(0)?, section(1)?])
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::progress::finish;
    use crate::base::testing::{assert_close, assert_within, rows_of};
    use crate::science::records::{Direction, ground_motion};
    use crate::study::tests::sine;

    fn processed(channel: &Channel, remove_mean: bool, corner_hz: f64) -> Result<Processed, ProcessingError> {
        finish(Processing { remove_mean, highpass_hz: Some(corner_hz) }.apply(channel, &Progress::default()))
    }

    /// A chirp on an offset and a slope, as tests/fixtures/highpass_scipy.py makes it.
    fn raw() -> Channel {
        let value = |t: f64| 100.0 * (0.4 * t * t).sin() * (-0.2 * t).exp() + 3.0 + 0.1 * t;
        let acceleration_cm_s2 = (0..2000).map(|index| value(f64::from(index) * 0.01)).collect();
        Channel { acceleration_cm_s2, ..sine("raw", Direction::Horizontal, 1.0) }
    }

    #[test]
    fn the_filter_matches_scipy() {
        for row in rows_of(include_str!("../../../tests/fixtures/highpass_scipy.csv")) {
            let Processed { channel, pad_s } = processed(&raw(), true, row.number("corner_hz")).unwrap();
            let index = ((row.number("time_s") + pad_s) / channel.dt_s).round() as usize;
            assert_within(channel.acceleration_cm_s2[index], row.number("cm_s2"), 1e-6);
        }
    }

    #[test]
    fn a_sine_at_the_corner_is_halved_and_not_shifted() {
        let original = sine("1 Hz", Direction::Horizontal, 1.0);
        let Processed { channel, pad_s } = processed(&original, false, 1.0).unwrap();
        assert_eq!(pad_s, 3.0);
        for index in 3000..3100 {
            assert_within(channel.acceleration_cm_s2[index + 300], original.acceleration_cm_s2[index] / 2.0, 1e-9);
        }
    }

    #[test]
    fn the_filtered_ground_comes_back_to_rest() {
        let motion = |channel: &Channel| finish(ground_motion(channel, &Progress::default()));
        let cleaned = motion(&processed(&raw(), true, 0.1).unwrap().channel);
        assert!(motion(&raw()).drifts() && !cleaned.drifts());
        assert_close(Processing { remove_mean: false, highpass_hz: Some(0.1) }.usable_to_s().unwrap(), 8.0, 1e-12);
    }

    #[test]
    fn what_cannot_be_filtered_says_why() {
        let refusal = |channel: Channel, corner_hz| processed(&channel, true, corner_hz).err().unwrap().to_string();
        assert!(refusal(Channel { dt_s: 0.1, ..raw() }, 5.0).contains("half of its sampling rate, 5 Hz"));
        assert!(refusal(Channel { dt_s: 0.0001, ..raw() }, 0.01).contains("raise the corner"));
        assert!(
            refusal(Channel { acceleration_cm_s2: vec![981.0; 50].into(), ..raw() }, 1.0).contains("nothing is left")
        );
    }
}
