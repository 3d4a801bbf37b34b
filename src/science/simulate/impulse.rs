//! A column's impulse response, and the transfer functions of its first arrivals (Figures A1 and A2).

use std::f64::consts::{PI, TAU};

use super::Column;
use super::fft::{Complex64, RealFft};
use super::haskell::{ShLayer, transfer};

const SAMPLES: usize = 8192;
const NYQUIST_INDEX: usize = SAMPLES / 2;
/// The impulse response lasts this many round trips through the column.
const ROUND_TRIPS: f64 = 24.0;
const FINEST_STEP_S: f64 = 0.001;
/// The number of samples before time zero. A constant Q and a limited band both spread a pulse to either side.
const LEAD_SAMPLES: usize = 32;
/// The share of Nyquist's frequency at which the spectrum starts to be tapered.
const TAPER_START: f64 = 0.5;

/// The surface motion when the outcropping half-space would move by a unit impulse at time zero.
#[derive(Clone, Debug, PartialEq)]
pub struct ImpulseResponse {
    step_s: f64,
    travel_time_s: f64,
    values_per_s: Vec<f64>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ImpulseSample {
    pub time_s: f64,
    pub value_per_s: f64,
}

impl Column {
    pub fn impulse_response(&self) -> ImpulseResponse {
        let travel_time_s = self.travel_time_s();
        let step_s = (2.0 * ROUND_TRIPS * travel_time_s / SAMPLES as f64).max(FINEST_STEP_S);
        let frequency_step_hz = 1.0 / (SAMPLES as f64 * step_s);

        // Frequencies rise in equal steps, so each phase factor follows from the last by one multiplication.
        let layers = ShLayer::all_of(self);
        let phase_steps: Vec<Complex64> = layers.iter().map(|layer| layer.phase_factor(frequency_step_hz)).collect();
        let mut phase_factors = vec![Complex64::ONE; layers.len()];
        let mut spectrum = Vec::with_capacity(NYQUIST_INDEX + 1);
        for index in 0..=NYQUIST_INDEX {
            let taper = cosine_taper(index as f64 / NYQUIST_INDEX as f64);
            spectrum.push(transfer(&layers, &phase_factors) * taper / step_s);
            for (factor, step) in phase_factors.iter_mut().zip(&phase_steps) {
                *factor *= step;
            }
        }

        // The transform is circular: the samples before time zero come out last.
        let mut values_per_s = RealFft::new(SAMPLES).inverse(&spectrum);
        values_per_s.rotate_right(LEAD_SAMPLES);
        ImpulseResponse { step_s, travel_time_s, values_per_s }
    }
}

/// The taper falls from 1 to 0 at Nyquist's frequency. A sudden end to the band would make every pulse ring.
fn cosine_taper(share_of_nyquist: f64) -> f64 {
    let into_taper = ((share_of_nyquist - TAPER_START) / (1.0 - TAPER_START)).max(0.0);
    0.5 + 0.5 * (PI * into_taper).cos()
}

impl ImpulseResponse {
    pub fn samples(&self) -> impl Iterator<Item = ImpulseSample> {
        let time_s = |index: usize| (index as f64 - LEAD_SAMPLES as f64) * self.step_s;
        self.values_per_s
            .iter()
            .enumerate()
            .map(move |(index, &value_per_s)| ImpulseSample { time_s: time_s(index), value_per_s })
    }

    /// The arrival time of the wave that has made this many round trips. The direct wave has made none.
    pub fn arrival_s(&self, reverberations: usize) -> f64 {
        (2.0 * reverberations as f64 + 1.0) * self.travel_time_s
    }

    /// The modulus of the transfer function of the direct wave and its first `reverberations`. The window ends halfway
    /// to the next arrival. The result is `None` at a frequency that the taper has changed.
    pub fn windowed_transfer(&self, reverberations: usize, frequency_hz: f64) -> Option<f64> {
        let share_of_nyquist = 2.0 * frequency_hz * self.step_s;
        if share_of_nyquist > TAPER_START {
            return None;
        }
        let pulse_half_width_s = LEAD_SAMPLES as f64 * self.step_s;
        let end_s = (self.arrival_s(reverberations) + self.travel_time_s).max(pulse_half_width_s);
        let window = self.samples().take_while(|sample| sample.time_s <= end_s);
        // Horner's rule gives the Fourier sum at this one frequency.
        let phase_step = Complex64::cis(TAU * frequency_hz * self.step_s);
        let sum = window.fold(Complex64::ZERO, |sum, sample| sum * phase_step + sample.value_per_s);
        Some(sum.norm() * self.step_s)
    }
}
