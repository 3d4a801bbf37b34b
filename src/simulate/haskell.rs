//! The exact response of a column to vertical SH waves (Haskell 1960), relative to its half-space
//! where that crops out.

use std::f64::consts::{PI, TAU};

use super::fft::{Complex64, RealFft};
use super::{Column, Layer};

const SAMPLES: usize = 8192;
/// How many round trips through the column the impulse response lasts.
const ROUND_TRIPS: f64 = 24.0;
const FINEST_STEP_S: f64 = 0.001;
/// Samples before time zero: a constant Q and a limited band both spread a pulse to either side.
const LEAD_SAMPLES: usize = 32;
/// The band is whole up to this share of Nyquist's frequency, and tapers from there.
const WHOLE_BAND: f64 = 0.5;

/// A layer, and the contrast at its base.
struct Crossing {
    /// Complex, so that it attenuates as it delays.
    time_s: Complex64,
    /// The layer's impedance over that of the one below.
    contrast: Complex64,
}

impl Crossing {
    fn delay(&self, frequency_hz: f64) -> Complex64 {
        (Complex64::new(0.0, -TAU * frequency_hz) * self.time_s).exp()
    }
}

/// Haskell's recursion on the ratio of the downgoing to the upgoing wave, in which nothing can overflow.
fn transfer(crossings: &[Crossing], delays: &[Complex64]) -> Complex64 {
    let (mut gain, mut down_over_up) = (Complex64::ONE, Complex64::ONE);
    for (Crossing { contrast, .. }, delay) in crossings.iter().zip(delays) {
        let returned = down_over_up * delay * delay;
        let (displacement, stress) = (1.0 + returned, contrast * (1.0 - returned));
        let per_upgoing = (displacement + stress).inv();
        down_over_up = (displacement - stress) * per_upgoing;
        gain *= 2.0 * delay * per_upgoing;
    }
    gain
}

impl Column {
    fn crossings(&self) -> Vec<Crossing> {
        // A damping ratio of 1/(2Q).
        let velocity = |layer: &Layer| layer.vs_m_s * Complex64::new(1.0, 0.5 / layer.q);
        let impedance = |layer: &Layer| layer.density_g_cm3 * velocity(layer);
        let crossing = |(layer, below): (&Layer, &Layer)| Crossing {
            time_s: layer.thickness_m / velocity(layer),
            contrast: impedance(layer) / impedance(below),
        };
        self.rows().iter().zip(&self.rows()[1..]).map(crossing).collect()
    }

    /// The modulus of the transfer function at each frequency, with every reverberation.
    pub fn exact_transfer(&self, frequencies_hz: &[f64]) -> Vec<f64> {
        let crossings = self.crossings();
        let modulus = |&frequency_hz: &f64| {
            let delays: Vec<Complex64> = crossings.iter().map(|crossing| crossing.delay(frequency_hz)).collect();
            transfer(&crossings, &delays).norm()
        };
        frequencies_hz.iter().map(modulus).collect()
    }

    pub fn impulse_response(&self) -> ImpulseResponse {
        let travel_time_s = self.travel_time_s();
        let step_s = (2.0 * ROUND_TRIPS * travel_time_s / SAMPLES as f64).max(FINEST_STEP_S);
        let crossings = self.crossings();
        // Frequencies rise in equal steps, so each delay is the last one times the first.
        let turns: Vec<Complex64> = crossings.iter().map(|c| c.delay(1.0 / (SAMPLES as f64 * step_s))).collect();
        let mut delays = vec![Complex64::ONE; crossings.len()];
        let line = |index: usize| {
            let gain = transfer(&crossings, &delays);
            delays.iter_mut().zip(&turns).for_each(|(delay, turn)| *delay *= turn);
            let into_taper = ((2.0 * index as f64 / SAMPLES as f64 - WHOLE_BAND) / (1.0 - WHOLE_BAND)).max(0.0);
            gain * (0.5 + 0.5 * (PI * into_taper).cos()) / step_s
        };
        let circular = RealFft::new(SAMPLES).inverse((0..=SAMPLES / 2).map(line).collect());
        let (after_zero, before_zero) = circular.split_at(SAMPLES - LEAD_SAMPLES);
        ImpulseResponse { step_s, travel_time_s, samples_per_s: [before_zero, after_zero].concat() }
    }
}

/// The surface motion when the outcropping half-space would move by a unit impulse at time zero (Figure A1).
#[derive(Clone, Debug, PartialEq)]
pub struct ImpulseResponse {
    step_s: f64,
    travel_time_s: f64,
    samples_per_s: Vec<f64>,
}

impl ImpulseResponse {
    /// Time in s, and the response in 1/s.
    pub fn points(&self) -> impl Iterator<Item = (f64, f64)> {
        let time_s = |index: usize| (index as f64 - LEAD_SAMPLES as f64) * self.step_s;
        self.samples_per_s.iter().enumerate().map(move |(index, &value)| (time_s(index), value))
    }

    /// When the wave arrives that has made this many round trips; none is the direct wave.
    pub fn arrival_s(&self, reverberations: usize) -> f64 {
        (2.0 * reverberations as f64 + 1.0) * self.travel_time_s
    }

    /// The modulus of the transfer function of the direct wave and so many reverberations (Figure A2).
    /// The window ends halfway to the next arrival. `None` above the band that the samples hold.
    pub fn windowed_transfer(&self, reverberations: usize, frequency_hz: f64) -> Option<f64> {
        let end_s = (self.arrival_s(reverberations) + self.travel_time_s).max(LEAD_SAMPLES as f64 * self.step_s);
        let turn = Complex64::cis(TAU * frequency_hz * self.step_s);
        let inside = self.points().take_while(|&(time_s, _)| time_s <= end_s);
        (2.0 * frequency_hz * self.step_s <= WHOLE_BAND)
            .then(|| inside.fold(Complex64::ZERO, |sum, (_, value)| sum * turn + value).norm() * self.step_s)
    }
}
