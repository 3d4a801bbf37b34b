//! The response spectrum and the input-energy spectra of one channel.

use serde::{Deserialize, Serialize};

use super::batch::{Batch, PerOscillator, Vibration};
use super::energy::InputEnergy;
use super::excitation::{Block, Excitation};
use super::stepping::{Measurement, Sampling, measure};
use crate::base::progress::Progress;
use crate::science::records::Channel;
use crate::science::spectrum::Damping;

/// What to compute besides SD.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Extras {
    /// SA, the peak absolute acceleration.
    pub absolute: bool,
    /// Vea and Ver.
    pub energy: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Response {
    pub period_s: f64,
    pub sd_cm: f64,
    /// The peak absolute acceleration, which is not PSA.
    pub sa_cm_s2: Option<f64>,
    /// √(2E/m) of the largest absolute and the largest relative input energy.
    pub vea_cm_s: Option<f64>,
    pub ver_cm_s: Option<f64>,
}

impl Response {
    /// Chapman and Snoke's EV: the smaller of Vea and Ver.
    pub fn ev_cm_s(&self) -> Option<f64> {
        Some(self.vea_cm_s?.min(self.ver_cm_s?))
    }
}

/// The response at each period, in the order given. Periods outside
/// [`PERIOD_RANGE_S`](crate::science::records::PERIOD_RANGE_S), such as 0, are left out.
pub async fn response(
    channel: &Channel,
    periods_s: &[f64],
    damping: Damping,
    extras: Extras,
    progress: &Progress,
) -> Vec<Response> {
    let sampling = Sampling { dt_s: channel.dt_s, samples: channel.acceleration_cm_s2.len() };
    let ground = Excitation::new(&channel.acceleration_cm_s2, channel.dt_s);
    let first_ground_velocity = channel.integrals.velocity_cm_s.first().copied().unwrap_or(0.0);
    let start = |batch: &Batch| Peaks {
        ground: &ground,
        ground_buffer: Vec::new(),
        extras,
        vibration: Vibration::at_rest(batch, &ground),
        stiffness: batch.stiffness(),
        damping_coefficient: batch.damping_coefficient(),
        sd_cm: PerOscillator::ZERO,
        sa_cm_s2: PerOscillator::ZERO,
        energy: InputEnergy::new(batch, first_ground_velocity),
    };
    measure(sampling, periods_s, damping, progress, start).await
}

/// The largest responses of a batch so far.
struct Peaks<'a> {
    ground: &'a Excitation<'a>,
    ground_buffer: Vec<f64>,
    extras: Extras,
    vibration: Vibration,
    stiffness: PerOscillator,
    damping_coefficient: PerOscillator,
    sd_cm: PerOscillator,
    sa_cm_s2: PerOscillator,
    energy: InputEnergy,
}

impl Measurement for Peaks<'_> {
    type Result = Response;

    // A browser optimises a busy function from its next call on, so the hot loop must not be inlined.
    #[inline(never)]
    fn advance(&mut self, block: &Block) {
        let ground = self.ground.during(block, &mut self.ground_buffer);
        // Local copies can stay in registers, and a loop for each case does no more than it has to.
        let Self { mut sd_cm, mut sa_cm_s2, mut energy, stiffness, damping_coefficient, .. } = *self;
        let mut add_to_sd = |u: PerOscillator| sd_cm = sd_cm.fast_max(u.abs());
        // By the equation of motion, |ü + a| = |ω² u + 2ζω u̇|.
        let mut add_to_sa = |u: PerOscillator, v: PerOscillator| {
            sa_cm_s2 = sa_cm_s2.fast_max((stiffness * u + damping_coefficient * v).abs());
        };
        match self.extras {
            Extras { absolute: false, energy: false } => add_to_sd(self.vibration.advance_for_peak(ground)),
            Extras { absolute: true, energy: false } => self.vibration.advance_with_velocity(ground, |_, u, v| {
                add_to_sd(u);
                add_to_sa(u, v);
            }),
            Extras { energy: true, .. } => self.vibration.advance_with_velocity(ground, |step, u, v| {
                add_to_sd(u);
                add_to_sa(u, v);
                energy.add_step(step, u, v);
            }),
        }
        self.sd_cm = sd_cm;
        self.sa_cm_s2 = sa_cm_s2;
        self.energy = energy;
    }

    fn is_final(&self, place: usize, sample: usize) -> bool {
        // Only the displacement has a bound.
        let only_sd = !self.extras.absolute && !self.extras.energy;
        only_sd && self.vibration.displacement_bound(place, self.ground, sample) < self.sd_cm.as_array()[place]
    }

    fn result(&mut self, place: usize, period_s: f64) -> Response {
        let equivalent_velocity = |energy: PerOscillator| (2.0 * energy.as_array()[place]).sqrt();
        Response {
            period_s,
            sd_cm: self.sd_cm.as_array()[place],
            sa_cm_s2: self.extras.absolute.then(|| self.sa_cm_s2.as_array()[place]),
            vea_cm_s: self.extras.energy.then(|| equivalent_velocity(self.energy.largest_absolute)),
            ver_cm_s: self.extras.energy.then(|| equivalent_velocity(self.energy.largest_relative)),
        }
    }
}
