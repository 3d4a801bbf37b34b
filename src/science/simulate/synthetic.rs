//! Accelerograms by Boore's (1983) method: windowed Gaussian noise, filtered to the scenario's spectrum.
//!
//! Links hold a seed, so a change to the generator, the window or the time step breaks them.

use std::f64::consts::{PI, TAU};

use rand_pcg::Pcg32;
use rand_pcg::rand_core::Rng;
use serde::{Deserialize, Serialize};

use super::Simulation;
use super::fft::RealFft;
use crate::base::progress::Progress;
use crate::science::records::{Channel, ChannelError, Direction, Identity};

const STEP_S: f64 = 0.005;
/// One transform of this length is the most that the page can take between pauses.
const MOST_SAMPLES: usize = 1 << 18;
/// The generator uses the stream of PCG's reference program.
const STREAM: u64 = 54;
/// By this multiple of the duration the window has fallen to 1%.
const WINDOW_DURATIONS: f64 = 2.6;
/// The filter spreads the noise both ways in time. Each pad is this long, plus half the source's duration.
const LEAST_PAD_S: f64 = 2.0;
const SAMPLES_PER_PAUSE: usize = 16_384;

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error, Serialize, Deserialize)]
pub enum SimulationError {
    #[error(
        "The record would last {0:.0} s, and the limit is 1310 s. Lower the magnitude, or raise the stress \
         parameter or the critical magnitude."
    )]
    TooLong(f64),
    #[error("The period must be from 0.001 to 100 s.")]
    Period,
    #[error("The record cannot be simulated: {0}.")]
    Channel(#[from] ChannelError),
}

impl Simulation<'_> {
    /// A synthetic horizontal accelerogram that starts and ends at rest.
    pub async fn accelerogram(&self, seed: u64, progress: &Progress) -> Result<Channel, SimulationError> {
        let synthesizer = Synthesizer::new(self, &progress.step(0, 2)).await?;
        synthesizer.record(seed, &progress.step(1, 2)).await
    }
}

/// The window, the Fourier amplitudes and the transform that all the records of one scenario share.
pub(super) struct Synthesizer {
    title: String,
    /// The count of samples before the noise, and after it.
    pad: usize,
    window: Vec<f64>,
    /// The scenario's Fourier spectrum at the frequencies of the transform.
    amplitudes_cm_s: Vec<f64>,
    fft_length: usize,
    fft: RealFft,
}

impl Synthesizer {
    pub async fn new(simulation: &Simulation<'_>, progress: &Progress) -> Result<Self, SimulationError> {
        // These counts of samples are floats until they are known to be within the limit.
        let pad = ((LEAST_PAD_S + 0.5 / simulation.corners().fa_hz) / STEP_S).round();
        let shaking = (WINDOW_DURATIONS * simulation.duration_s() / STEP_S).round();
        let samples = shaking + 2.0 * pad;
        if !(0.0..=MOST_SAMPLES as f64).contains(&samples) {
            return Err(SimulationError::TooLong(samples * STEP_S));
        }
        let fft_length = (samples as usize).next_power_of_two();

        let window = Window::new(simulation.duration_s());
        let window_at = |index: usize| window.at((index as f64 + 0.5) * STEP_S);
        let window = tabulate(shaking as usize, window_at, &progress.step(0, 2)).await;

        let amplitude_at = |index: usize| match index {
            0 => 0.0,
            _ => simulation.fourier(index as f64 / (fft_length as f64 * STEP_S)).total_cm_s(),
        };
        let amplitudes_cm_s = tabulate(fft_length / 2 + 1, amplitude_at, &progress.step(1, 2)).await;

        progress.pause(1, 1).await;
        let title = format!("Synthetic M {:.2}, {:.1} km", simulation.magnitude(), simulation.distance_km());
        Ok(Self { title, pad: pad as usize, window, amplitudes_cm_s, fft_length, fft: RealFft::new(fft_length) })
    }

    pub async fn record(&self, seed: u64, progress: &Progress) -> Result<Channel, SimulationError> {
        let mut generator = Pcg32::new(seed, STREAM);
        let windowed = |index: usize| self.window[index] * gaussian(&mut generator);
        let noise = tabulate(self.window.len(), windowed, &progress.step(0, 3)).await;
        // By Parseval's theorem this is the noise's root-mean-square Fourier amplitude.
        let noise_level = noise.iter().map(|value| value * value).sum::<f64>().sqrt() * STEP_S;
        let mut padded = vec![0.0; self.fft_length];
        padded[self.pad..self.pad + noise.len()].copy_from_slice(&noise);

        progress.pause(1, 3).await;
        let mut spectrum = self.fft.forward(&padded);
        for (value, amplitude_cm_s) in spectrum.iter_mut().zip(&self.amplitudes_cm_s) {
            *value *= amplitude_cm_s / noise_level;
        }

        progress.pause(2, 3).await;
        let mut acceleration_cm_s2 = self.fft.inverse(&spectrum);
        acceleration_cm_s2.truncate(noise.len() + 2 * self.pad);
        bring_to_rest(&mut acceleration_cm_s2, self.pad);

        let recording = format!("{}, seed {seed}", self.title);
        let name = format!("Synthetic {seed}");
        let identity = Identity { name, file: recording.clone(), recording, direction: Direction::Horizontal };
        Ok(Channel::new(identity, STEP_S, acceleration_cm_s2)?)
    }
}

/// Saragoni and Hart's window, τᵇ exp(−bτ), where τ is the time over that of the peak. Its scale does not
/// matter, as the noise is normalised.
struct Window {
    peak_s: f64,
    b: f64,
}

impl Window {
    /// The window peaks at this share of twice the duration.
    const EPSILON: f64 = 0.2;
    /// At twice the duration it has fallen to this share of its peak.
    const ETA: f64 = 0.05;

    fn new(duration_s: f64) -> Self {
        let b = -Self::EPSILON * Self::ETA.ln() / (1.0 + Self::EPSILON * (Self::EPSILON.ln() - 1.0));
        Self { peak_s: Self::EPSILON * 2.0 * duration_s, b }
    }

    fn at(&self, time_s: f64) -> f64 {
        let tau = time_s / self.peak_s;
        (self.b * (tau.ln() - tau)).exp()
    }
}

/// Computes the values at indices 0 to `count` − 1, in that order, with pauses.
async fn tabulate(count: usize, mut value_at: impl FnMut(usize) -> f64, progress: &Progress) -> Vec<f64> {
    let mut values = Vec::with_capacity(count);
    for index in 0..count {
        if index % SAMPLES_PER_PAUSE == 0 {
            progress.pause(index, count).await;
        }
        values.push(value_at(index));
    }
    values
}

/// Draws a standard normal number by Box and Muller's transform, which has no rejection step that rounding could tip.
pub fn gaussian(generator: &mut Pcg32) -> f64 {
    let mut uniform = || (f64::from(generator.next_u32()) + 0.5) / 2f64.powi(32);
    (-2.0 * uniform().ln()).sqrt() * (TAU * uniform()).cos()
}

/// The filter's tails reach past the pads, so the cut record lacks a little velocity at each end and
/// would drift. A faint pulse in each pad restores it, so that velocity and displacement end at zero.
fn bring_to_rest(acceleration: &mut [f64], pad: usize) {
    let last = acceleration.len() - 1;
    // With both ends at zero, the plain sums below are the trapezoid rule's integrals.
    acceleration[0] = 0.0;
    acceleration[last] = 0.0;
    let area: f64 = acceleration.iter().sum();
    let moment: f64 = acceleration.iter().enumerate().map(|(index, value)| index as f64 * value).sum();
    // The pulses are centred half a pad from the ends, and together cancel the area and its moment.
    let trailing_area = (area * pad as f64 / 2.0 - moment) / (last - pad) as f64;
    let leading_area = -area - trailing_area;
    for index in 0..pad {
        let unit_pulse = (PI * index as f64 / pad as f64).sin().powi(2) * 2.0 / pad as f64;
        acceleration[index] += leading_area * unit_pulse;
        acceleration[last - index] += trailing_area * unit_pulse;
    }
}
