//! The Fourier spectrum of ground acceleration, as source × path × site.

use std::f64::consts::{PI, TAU};

use super::Column;

const SOURCE_DENSITY_G_CM3: f64 = 2.7;
const SOURCE_VS_KM_S: f64 = 3.5;
const RADIATION: f64 = 0.55;
const PARTITION: f64 = 0.71;
const FREE_SURFACE: f64 = 2.0;
/// Brings dyne·cm over (g/cm³ · (km/s)³ · km) to cm·s.
const TO_CM_S: f64 = 1e-20;
/// Brune's constant for a corner in Hz from km/s, bar and dyne·cm.
const BRUNE: f64 = 4.906e6;
const PATH_DURATION_S_PER_KM: f64 = 0.05;

/// The adjustable parameters. All are positive, except that κ₀ and the exponent may be zero.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Parameters {
    pub stress_bar: f64,
    /// κ₀, the whole attenuation at the site: a soil column adds none of its own.
    pub kappa_s: f64,
    /// The path's Q is `q0 · f^q_exponent`.
    pub q0: f64,
    pub q_exponent: f64,
    /// Above this magnitude the rupture grows only in length, and the upper corner stops falling.
    pub critical_magnitude: f64,
    /// The upper corner frequency over the lower one, up to the critical magnitude.
    pub lambda: f64,
}

impl Parameters {
    pub const MOST_KAPPA_S: f64 = 0.2;

    pub const TABLE_3: Self =
        Self { stress_bar: 100.0, kappa_s: 0.02, q0: 1100.0, q_exponent: 0.17, critical_magnitude: 7.5, lambda: 4.0 };
}

/// What amplifies the motion on its way from the source's rock to the surface.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Site {
    #[default]
    Table2,
    Column(Column),
}

impl Site {
    /// Amplification without attenuation (equation 1), relative to the rock at the source.
    pub fn amplification(&self, frequency_hz: f64) -> f64 {
        match self {
            Self::Table2 => table_2_amplification(frequency_hz),
            Self::Column(column) => column.quarter_wavelength(frequency_hz) * column.contrast_to_source(),
        }
    }
}

impl Column {
    /// The amplification from the source's rock up to the half-space. The paper ignores the change in density.
    pub fn contrast_to_source(&self) -> f64 {
        (1000.0 * SOURCE_VS_KM_S / self.half_space().vs_m_s).sqrt()
    }
}

/// The paper's line segments through the amplification of its deep-soil column (equation 3).
pub fn table_2_amplification(frequency_hz: f64) -> f64 {
    let (log_a, slope): (f64, f64) = match frequency_hz {
        ..=0.01 => (0.01, 0.0),
        ..=0.11 => (0.15, 0.07),
        ..=0.20 => (0.38, 0.32),
        ..=0.35 => (0.64, 0.69),
        ..=20.0 => (0.38, 0.11),
        _ => (0.53, 0.0),
    };
    10f64.powf(log_a) * frequency_hz.powf(slope)
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Corners {
    pub fa_hz: f64,
    pub fb_hz: f64,
}

/// The Fourier amplitude of acceleration at one frequency, in its three factors.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fourier {
    /// The spectrum 1 km from the source, on the source's own rock and without attenuation.
    pub source_cm_s: f64,
    /// Geometrical spreading from 1 km, and Q.
    pub path: f64,
    /// Amplification and κ₀.
    pub site: f64,
}

impl Fourier {
    pub fn total_cm_s(self) -> f64 {
        self.source_cm_s * self.path * self.site
    }
}

/// One earthquake felt at one site.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scenario<'a> {
    parameters: Parameters,
    site: &'a Site,
    magnitude: f64,
    distance_km: f64,
    moment_dyne_cm: f64,
    corners: Corners,
}

impl<'a> Scenario<'a> {
    /// A point source's motion has no bound at zero distance, so anything nearer is taken as this.
    pub const NEAREST_KM: f64 = 1.0;

    /// Takes moment magnitude and hypocentral distance.
    pub fn new(parameters: Parameters, site: &'a Site, magnitude: f64, distance_km: f64) -> Self {
        let moment_dyne_cm = moment_of(magnitude);
        // Joyner and Boore (1988), equation 24, with its two cases written as one.
        let similar = moment_dyne_cm.min(moment_of(parameters.critical_magnitude));
        let corner_hz = BRUNE * SOURCE_VS_KM_S * (parameters.stress_bar / similar).powf(1.0 / 3.0);
        let corners = Corners {
            fa_hz: corner_hz * parameters.lambda.powf(-0.25) * (similar / moment_dyne_cm).sqrt(),
            fb_hz: corner_hz * parameters.lambda.powf(0.75),
        };
        Self { parameters, site, magnitude, distance_km: distance_km.max(Self::NEAREST_KM), moment_dyne_cm, corners }
    }

    pub fn magnitude(&self) -> f64 {
        self.magnitude
    }

    pub fn distance_km(&self) -> f64 {
        self.distance_km
    }

    pub fn corners(&self) -> Corners {
        self.corners
    }

    /// The duration of strong shaking, from the source and the path.
    pub fn duration_s(&self) -> f64 {
        1.0 / self.corners.fa_hz + PATH_DURATION_S_PER_KM * self.distance_km
    }

    pub fn fourier(&self, frequency_hz: f64) -> Fourier {
        let Parameters { kappa_s, q0, q_exponent, .. } = self.parameters;
        let scale =
            TO_CM_S * RADIATION * PARTITION * FREE_SURFACE / (4.0 * PI * SOURCE_DENSITY_G_CM3 * SOURCE_VS_KM_S.powi(3));
        // Equations 4 to 6: the corners have exponents ¾ and ¼.
        let corner = |corner_hz: f64| 1.0 + (frequency_hz / corner_hz).powi(2);
        let shape = 1.0 / (corner(self.corners.fa_hz).powi(3) * corner(self.corners.fb_hz)).sqrt().sqrt();
        let travel_s = self.distance_km / SOURCE_VS_KM_S;
        Fourier {
            source_cm_s: scale * self.moment_dyne_cm * shape * (TAU * frequency_hz).powi(2),
            path: (-PI * travel_s * frequency_hz.powf(1.0 - q_exponent) / q0).exp() / self.distance_km,
            site: self.site.amplification(frequency_hz) * (-PI * kappa_s * frequency_hz).exp(),
        }
    }
}

fn moment_of(magnitude: f64) -> f64 {
    10f64.powf(1.5 * magnitude + 16.05)
}
