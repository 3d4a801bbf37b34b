//! A processed channel beside its original: the original's response spectrum, and both Fourier spectra.

use serde::{Deserialize, Serialize};

use super::{MeasuredChannel, record_periods};
use crate::base::progress::Progress;
use crate::base::shared::Shared;
use crate::science::records::{Channel, Extras, response};
use crate::science::simulate::RealFft;
use crate::science::spectrum::{Damping, Ordinate, Spectrum};

/// Amplitudes are averaged over bands of this ratio, or there would be too many to draw.
const BAND_RATIO: f64 = 1.04;
/// A longer record is transformed in stretches of this length, whose powers are added.
const MOST_SAMPLES: usize = 1 << 17;

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct FourierAmplitude {
    pub frequency_hz: f64,
    pub cm_s: f64,
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct ComparisonRequest {
    pub original: Shared<MeasuredChannel>,
    pub processed: Shared<MeasuredChannel>,
    pub damping: Damping,
}

/// The spectra that show what processing did, before any scale factor. The original's spectra are empty if the
/// channel was not processed.
#[derive(Serialize, Deserialize)]
pub struct Comparison {
    pub request: ComparisonRequest,
    pub fourier: Vec<FourierAmplitude>,
    pub original_fourier: Vec<FourierAmplitude>,
    pub original_spectrum: Spectrum,
}

impl ComparisonRequest {
    pub async fn compute(self, progress: &Progress) -> Comparison {
        let fourier = fourier_spectrum(&self.processed.channel, &progress.step(0, 3)).await;
        let mut original_fourier = Vec::new();
        let mut original_spectrum = Spectrum::default();
        if self.original != self.processed {
            let channel = &self.original.channel;
            original_fourier = fourier_spectrum(channel, &progress.step(1, 3)).await;
            let responses =
                response(channel, &record_periods(), self.damping, Extras::default(), &progress.step(2, 3)).await;
            original_spectrum = responses.iter().map(|at| Ordinate::from_sd(at.period_s, at.sd_cm)).collect();
        }
        Comparison { request: self, fourier, original_fourier, original_spectrum }
    }
}

/// The Fourier amplitude spectrum of acceleration, smoothed by taking the root mean square in each band.
async fn fourier_spectrum(channel: &Channel, progress: &Progress) -> Vec<FourierAmplitude> {
    let samples = &channel.acceleration_cm_s2;
    // Zeros after the record give enough points to draw its lowest frequencies.
    let length = (2 * samples.len()).next_power_of_two().min(MOST_SAMPLES);
    let fft = RealFft::new(length);
    let mut powers = vec![0.0; length / 2 + 1];
    for (index, stretch) in samples.chunks(length).enumerate() {
        progress.pause(index * length, samples.len()).await;
        let mut padded = stretch.to_vec();
        padded.resize(length, 0.0);
        powers.iter_mut().zip(fft.forward(&padded)).for_each(|(power, value)| *power += value.norm_sqr());
    }
    let mut amplitudes = Vec::new();
    let mut first = 1;
    while first < powers.len() {
        let end = ((first as f64 * BAND_RATIO).ceil() as usize).min(powers.len());
        let mean_power = powers[first..end].iter().sum::<f64>() / (end - first) as f64;
        let frequency_hz = (first + end - 1) as f64 / 2.0 / (length as f64 * channel.dt_s);
        amplitudes.push(FourierAmplitude { frequency_hz, cm_s: mean_power.sqrt() * channel.dt_s });
        first = end;
    }
    amplitudes
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::progress::finish;
    use crate::base::testing::assert_close;
    use crate::science::records::Direction;
    use crate::study::tests::sine;

    #[test]
    fn an_impulse_has_its_area_at_every_frequency() {
        for length in [1000, 3 * MOST_SAMPLES] {
            let mut channel =
                Channel { acceleration_cm_s2: vec![0.0; length].into(), ..sine("", Direction::Unknown, 1.0) };
            channel.acceleration_cm_s2[length - 10] = 500.0;
            let amplitudes = finish(fourier_spectrum(&channel, &Progress::default()));
            amplitudes.iter().for_each(|at| assert_close(at.cm_s, 5.0, 1e-9));
            assert_close(amplitudes.last().unwrap().frequency_hz, 50.0, 0.03);
        }
    }
}
