//! Fourier transforms of real signals whose length is a power of two.

use std::sync::Arc;

use rustfft::algorithm::Radix4;
use rustfft::algorithm::butterflies::{Butterfly1, Butterfly2};
pub use rustfft::num_complex::Complex64;
use rustfft::{Fft, FftDirection};

pub struct RealFft(Radix4<f64>);

impl RealFft {
    /// Names the algorithm and its smallest bases: rustfft's planner would link every one into the page.
    pub fn new(length: usize) -> Self {
        let exponent = length.trailing_zeros();
        let base: Arc<dyn Fft<f64>> = match exponent % 2 {
            0 => Arc::new(Butterfly1::new(FftDirection::Forward)),
            _ => Arc::new(Butterfly2::new(FftDirection::Forward)),
        };
        Self(Radix4::new_with_base(exponent / 2, base))
    }

    /// The lines from zero frequency to Nyquist's.
    pub fn forward(&self, signal: &[f64]) -> Vec<Complex64> {
        let mut lines: Vec<Complex64> = signal.iter().map(Complex64::from).collect();
        self.0.process(&mut lines);
        lines.truncate(signal.len() / 2 + 1);
        lines
    }

    /// The signal that [`Self::forward`] turns into these lines.
    pub fn inverse(&self, mut lines: Vec<Complex64>) -> Vec<f64> {
        let nyquist = lines.len() - 1;
        // The forward transform of the conjugate is the inverse; the upper half mirrors the lower.
        lines.extend_from_within(1..nyquist);
        lines[nyquist + 1..].reverse();
        lines[..=nyquist].iter_mut().for_each(|line| *line = line.conj());
        self.0.process(&mut lines);
        lines.iter().map(|value| value.re / lines.len() as f64).collect()
    }
}
