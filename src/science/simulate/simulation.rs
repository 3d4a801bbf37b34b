//! The Fourier spectrum of ground acceleration, as source × path × site.

use std::f64::consts::PI;

use super::source::{CRUST_VS_KM_S, Corners, PointSource};
use super::{Parameters, SiteAmplification};

const PATH_DURATION_S_PER_KM: f64 = 0.05;

/// The Fourier amplitude of acceleration at one frequency, in its three factors.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fourier {
    /// The spectrum 1 km from the source, on the source's own rock and without attenuation.
    pub source_cm_s: f64,
    /// The path factor: geometrical spreading from 1 km, and the attenuation of Q.
    pub path: f64,
    /// The site factor: amplification, and the attenuation of κ₀.
    pub site: f64,
}

impl Fourier {
    pub fn total_cm_s(self) -> f64 {
        self.source_cm_s * self.path * self.site
    }
}

/// One earthquake felt at one site.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Simulation<'a> {
    parameters: Parameters,
    site: &'a SiteAmplification,
    magnitude: f64,
    distance_km: f64,
    source: PointSource,
}

impl<'a> Simulation<'a> {
    /// A point source's motion has no bound at zero distance, so anything nearer is taken as this.
    pub const NEAREST_KM: f64 = 1.0;

    /// `magnitude` is the moment magnitude, and `distance_km` is the hypocentral distance.
    pub fn new(parameters: Parameters, site: &'a SiteAmplification, magnitude: f64, distance_km: f64) -> Self {
        let source = PointSource::new(parameters, magnitude);
        Self { parameters, site, magnitude, distance_km: distance_km.max(Self::NEAREST_KM), source }
    }

    pub fn magnitude(&self) -> f64 {
        self.magnitude
    }

    pub fn distance_km(&self) -> f64 {
        self.distance_km
    }

    pub fn corners(&self) -> Corners {
        self.source.corners
    }

    /// The duration of strong shaking in Table 3, 1/fa + 0.05 r.
    pub fn duration_s(&self) -> f64 {
        self.source.duration_s() + PATH_DURATION_S_PER_KM * self.distance_km
    }

    pub fn fourier(&self, frequency_hz: f64) -> Fourier {
        Fourier {
            source_cm_s: self.source.acceleration_cm_s(frequency_hz),
            path: self.path_factor(frequency_hz),
            site: self.site_factor(frequency_hz),
        }
    }

    /// The path factor is exp(−π f r/(Q β₀)) / r, where Q = Q₀ f^η.
    fn path_factor(&self, frequency_hz: f64) -> f64 {
        let Parameters { q0, q_exponent, .. } = self.parameters;
        let travel_time_s = self.distance_km / CRUST_VS_KM_S;
        let anelastic = (-PI * travel_time_s * frequency_hz.powf(1.0 - q_exponent) / q0).exp();
        anelastic / self.distance_km
    }

    /// The amplification of equation 1, and the attenuation exp(−π κ₀ f) of equation 2.
    fn site_factor(&self, frequency_hz: f64) -> f64 {
        self.site.at(frequency_hz) * (-PI * self.parameters.kappa_s * frequency_hz).exp()
    }
}
