//! The response spectrum and the input-energy spectra of one channel.

use super::lanes::{LANES, Lanes};
use super::oscillator::Bank;
use super::sweep::{Block, Observer, Sweep};
use crate::progress::Progress;
use crate::records::Channel;
use crate::spectrum::Damping;

/// What to compute besides SD.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Wanted {
    pub absolute: bool,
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
    /// Chapman and Snoke's EV.
    pub fn ev_cm_s(&self) -> Option<f64> {
        Some(self.vea_cm_s?.min(self.ver_cm_s?))
    }
}

/// The response at each period, in the order given. Periods outside
/// [`PERIOD_RANGE_S`](crate::records::PERIOD_RANGE_S), such as 0, are left out.
pub async fn response(
    channel: &Channel,
    periods_s: &[f64],
    damping: Damping,
    wanted: Wanted,
    progress: &Progress,
) -> Vec<Response> {
    let sweep = Sweep::new(periods_s, damping, channel.dt_s, channel.acceleration_cm_s2.len());
    let responses = sweep.periods_s.iter().map(|&period_s| Response { period_s, ..Response::default() }).collect();
    let mut observer = PeakObserver { channel, wanted, responses, buffer: Vec::new(), run: Run::default() };
    sweep.run(&mut observer, progress).await;
    observer.responses
}

struct PeakObserver<'a> {
    channel: &'a Channel,
    wanted: Wanted,
    responses: Vec<Response>,
    buffer: Vec<f64>,
    run: Run,
}

#[derive(Default)]
struct Run {
    bank: Bank,
    sd_cm: Lanes,
    sa_cm_s2: Lanes,
    energy: InputEnergy,
}

impl Observer for PeakObserver<'_> {
    fn start(&mut self, bank: Bank, _steps: usize) {
        let energy = InputEnergy::new(&bank, self.channel.integrals.velocity_cm_s.first().copied().unwrap_or(0.0));
        self.run = Run { bank, energy, ..Run::default() };
    }

    fn advance(&mut self, block: &Block) {
        let ground = block.ground(&self.channel.acceleration_cm_s2, &mut self.buffer);
        let (Run { bank, sd_cm, sa_cm_s2, energy }, wanted) = (&mut self.run, self.wanted);
        let peak = if wanted == Wanted::default() {
            bank.advance(ground, |_, _| {})
        } else {
            let (stiffness, viscosity) = (bank.stiffness, bank.viscosity);
            bank.advance_with_velocity(ground, |step, u, v| {
                if wanted.absolute {
                    *sa_cm_s2 = sa_cm_s2.max((stiffness * *u + viscosity * *v).abs());
                }
                if wanted.energy {
                    energy.step(ground[step], ground[step + 1], *u, *v);
                }
            })
        };
        *sd_cm = sd_cm.max(peak);
    }

    fn finish(&mut self, lane: usize, index: usize) {
        let (run, response) = (&self.run, &mut self.responses[index]);
        let velocity = |energy: &Lanes| self.wanted.energy.then(|| (2.0 * energy.get(lane)).sqrt());
        response.sd_cm = run.sd_cm.get(lane);
        response.sa_cm_s2 = self.wanted.absolute.then(|| run.sa_cm_s2.get(lane));
        response.vea_cm_s = velocity(&run.energy.largest_absolute);
        response.ver_cm_s = velocity(&run.energy.largest_relative);
    }
}

/// Energy per unit mass (Uang and Bertero): Er = −∫ a u̇ dt and Ea = ∫ (ü + a) vg dt, exact in each step.
#[derive(Default)]
pub(super) struct InputEnergy {
    step_s: f64,
    viscosity: Lanes,
    /// 1/(ω² h).
    flexibility: Lanes,
    ground_velocity: f64,
    displacement: Lanes,
    velocity: Lanes,
    pub relative: Lanes,
    largest_relative: Lanes,
    largest_absolute: Lanes,
}

impl InputEnergy {
    pub fn new(bank: &Bank, ground_velocity: f64) -> Self {
        let mut flexibility = Lanes::default();
        for lane in (0..LANES).filter(|&lane| bank.stiffness.get(lane) > 0.0) {
            flexibility.set(lane, 1.0 / (bank.stiffness.get(lane) * bank.step_s));
        }
        Self { step_s: bank.step_s, viscosity: bank.viscosity, flexibility, ground_velocity, ..Self::default() }
    }

    #[inline(always)]
    pub fn step(&mut self, first: f64, last: f64, u: Lanes, v: Lanes) {
        let ground_gain = 0.5 * (first + last) * self.step_s;
        self.ground_velocity += ground_gain;
        // By parts, ∫ a u̇ dt = [a u] − Δa·ū; the equation of motion, integrated, gives the mean ū.
        let impulse = v - self.velocity + self.viscosity * (u - self.displacement) + Lanes::splat(ground_gain);
        let ends = Lanes::splat(last) * u - Lanes::splat(first) * self.displacement;
        self.relative = self.relative - ends - Lanes::splat(last - first) * impulse * self.flexibility;
        // The two differ by their kinetic energies: ½(u̇ + vg)² − ½u̇².
        let kinetic = Lanes::splat(self.ground_velocity) * (v + Lanes::splat(0.5 * self.ground_velocity));
        self.largest_relative = self.largest_relative.max(self.relative);
        self.largest_absolute = self.largest_absolute.max(self.relative + kinetic);
        (self.displacement, self.velocity) = (u, v);
    }
}
