//! Fourier transforms of real signals whose length is a power of two.

use rustfft::algorithm::Radix4;
pub use rustfft::num_complex::Complex64;
use rustfft::{Fft, FftDirection};

/// Planning costs more than a transform does, so one forward plan serves both directions.
pub struct RealFft(Radix4<f64>);

impl RealFft {
    /// This scalar algorithm does the same arithmetic on every processor, which a seeded record relies on.
    pub fn new(length: usize) -> Self {
        Self(Radix4::new(length, FftDirection::Forward))
    }

    /// The spectrum from zero frequency to Nyquist's.
    pub fn forward(&self, signal: &[f64]) -> Vec<Complex64> {
        let mut spectrum: Vec<Complex64> = signal.iter().map(Complex64::from).collect();
        self.0.process(&mut spectrum);
        spectrum.truncate(signal.len() / 2 + 1);
        spectrum
    }

    /// The signal that [`Self::forward`] turns into this spectrum.
    pub fn inverse(&self, spectrum: &[Complex64]) -> Vec<f64> {
        // A real signal is the forward transform of its spectrum's conjugate, over its length. Above
        // Nyquist's frequency, that conjugate is the spectrum in reverse.
        let nyquist = spectrum.len() - 1;
        let up_to_nyquist = spectrum.iter().map(Complex64::conj);
        let above_nyquist = spectrum[1..nyquist].iter().rev().copied();
        let mut values: Vec<Complex64> = up_to_nyquist.chain(above_nyquist).collect();
        self.0.process(&mut values);
        values.iter().map(|value| value.re / values.len() as f64).collect()
    }
}
