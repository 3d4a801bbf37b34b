//! RotD50 and RotD100 of two horizontal channels at right angles (Boore 2010).

use std::array;

use super::batch::{BATCH_SIZE, Batch, PerOscillator, Vibration};
use super::excitation::{Block, Excitation};
use super::orbit::{Directions, Orbit, Point, RotD};
use super::stepping::{Measurement, Sampling, measure};
use crate::base::progress::Progress;
use crate::science::records::channel::delayed;
use crate::science::records::motion::SAMPLES_PER_PAUSE;
use crate::science::records::pairing::{angle_between, is_right_angle};
use crate::science::records::{Channel, Direction, ground_motion};
use crate::science::spectrum::Damping;

/// The orbit is taken in stretches of this many steps. A stretch whose peak displacements are too small to
/// matter is passed over whole.
const STEPS_PER_STRETCH: usize = 64;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Rotated {
    pub period_s: f64,
    pub rotd50_sd_cm: f64,
    pub rotd100_sd_cm: f64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct RotatedPeaks {
    pub pga_cm_s2: RotD,
    pub pgv_cm_s: RotD,
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum PairError {
    #[error("the two channels have different time steps, {0} s and {1} s, so they are not one recording")]
    UnequalSteps(f64, f64),
    #[error("a vertical channel cannot be part of a horizontal pair")]
    Vertical,
    #[error("the two channels are {0:.0}° apart, not at right angles")]
    NotAtRightAngles(f64),
}

pub fn check_pair(a: &Channel, b: &Channel) -> Result<(), PairError> {
    if [a.direction, b.direction].contains(&Direction::Vertical) {
        return Err(PairError::Vertical);
    }
    if let Some(degrees) = angle_between(a.direction, b.direction).filter(|&degrees| !is_right_angle(degrees)) {
        return Err(PairError::NotAtRightAngles(degrees));
    }
    if a.has_step_of(b) { Ok(()) } else { Err(PairError::UnequalSteps(a.dt_s, b.dt_s)) }
}

/// Takes periods as [`response`](super::response) does. The channels are aligned by their stated starts, and are
/// zero before and after their samples.
pub async fn rotated(
    a: &Channel,
    b: &Channel,
    periods_s: &[f64],
    damping: Damping,
    progress: &Progress,
) -> Result<Vec<Rotated>, PairError> {
    check_pair(a, b)?;
    let x = &a.delayed_by(a.samples_after(b));
    let y = &b.delayed_by(b.samples_after(a));
    let sampling = Sampling { dt_s: a.dt_s, samples: x.len().max(y.len()) };
    let x = Excitation::new(x, a.dt_s);
    let y = Excitation::new(y, a.dt_s);
    let directions = Directions::new();
    let start = |batch: &Batch| Orbits {
        x: Component::new(batch, &x),
        y: Component::new(batch, &y),
        orbits: array::from_fn(|_| Orbit::new(&directions)),
    };
    Ok(measure(sampling, periods_s, damping, progress, start).await)
}

/// RotD50 and RotD100 of the ground's own acceleration and velocity.
pub async fn rotd_ground_peaks(a: &Channel, b: &Channel, progress: &Progress) -> Result<RotatedPeaks, PairError> {
    check_pair(a, b)?;
    let x = ground_motion(a, &progress.step(0, 4)).await;
    let y = ground_motion(b, &progress.step(1, 4)).await;
    let aligned_rotd = async |x: &[f64], y: &[f64], step| {
        rotd_of(&delayed(x, a.samples_after(b)), &delayed(y, b.samples_after(a)), &progress.step(step, 4)).await
    };
    Ok(RotatedPeaks {
        pga_cm_s2: aligned_rotd(&a.acceleration_cm_s2, &b.acceleration_cm_s2, 2).await,
        pgv_cm_s: aligned_rotd(&x.velocity_cm_s, &y.velocity_cm_s, 3).await,
    })
}

async fn rotd_of(x: &[f64], y: &[f64], progress: &Progress) -> RotD {
    let directions = Directions::new();
    let mut orbit = Orbit::new(&directions);
    let count = x.len().max(y.len());
    let sample = |trace: &[f64], index: usize| trace.get(index).copied().unwrap_or(0.0);
    for start in (0..count).step_by(SAMPLES_PER_PAUSE) {
        let indices = start..count.min(start + SAMPLES_PER_PAUSE);
        let points = indices.map(|index| Point { x: sample(x, index), y: sample(y, index) });
        orbit.preview(points.clone());
        orbit.extend(points);
        progress.pause(start, count).await;
    }
    orbit.rotd()
}

/// A batch's response to one channel of the pair.
struct Component<'a> {
    ground: &'a Excitation<'a>,
    ground_buffer: Vec<f64>,
    vibration: Vibration,
    /// The displacements after each step of the latest block.
    displacements: Vec<PerOscillator>,
    /// The peak displacements in each stretch of the latest block.
    stretch_peaks: Vec<PerOscillator>,
}

impl<'a> Component<'a> {
    fn new(batch: &Batch, ground: &'a Excitation<'a>) -> Self {
        Self {
            ground,
            ground_buffer: Vec::new(),
            vibration: Vibration::at_rest(batch, ground),
            displacements: Vec::new(),
            stretch_peaks: Vec::new(),
        }
    }

    // A browser optimises a busy function from its next call on, so the hot loop must not be inlined.
    #[inline(never)]
    fn advance(&mut self, block: &Block) {
        let ground = self.ground.during(block, &mut self.ground_buffer);
        self.displacements.resize(ground.len() - 1, PerOscillator::ZERO);
        self.stretch_peaks.clear();
        for (index, stretch) in self.displacements.chunks_mut(STEPS_PER_STRETCH).enumerate() {
            let peak = self.vibration.advance_into(&ground[index * STEPS_PER_STRETCH..], stretch);
            self.stretch_peaks.push(peak);
        }
    }

    /// Each stretch of the latest block: its peak displacements, and its displacements.
    fn stretches(&self) -> impl Iterator<Item = (&PerOscillator, &[PerOscillator])> {
        self.stretch_peaks.iter().zip(self.displacements.chunks(STEPS_PER_STRETCH))
    }
}

/// The orbit of each oscillator of a batch, when both channels shake it at once.
struct Orbits<'a> {
    x: Component<'a>,
    y: Component<'a>,
    orbits: [Orbit<'a>; BATCH_SIZE],
}

impl Measurement for Orbits<'_> {
    type Result = Rotated;

    fn advance(&mut self, block: &Block) {
        self.x.advance(block);
        self.y.advance(block);
        for (lane, orbit) in self.orbits.iter_mut().enumerate() {
            let point =
                |(x, y): (&PerOscillator, &PerOscillator)| Point { x: x.as_array()[lane], y: y.as_array()[lane] };
            // The whole block is previewed first, because a growing motion soon outdoes its earlier points.
            for ((x_peak, x), (y_peak, y)) in self.x.stretches().zip(self.y.stretches()) {
                if orbit.may_peak_within(point((x_peak, y_peak))) {
                    orbit.preview(x.iter().zip(y).map(point));
                }
            }
            for ((x_peak, x), (y_peak, y)) in self.x.stretches().zip(self.y.stretches()) {
                if orbit.may_peak_within(point((x_peak, y_peak))) {
                    orbit.extend(x.iter().zip(y).map(point));
                }
            }
        }
    }

    fn is_final(&self, place: usize, sample: usize) -> bool {
        let bound = |component: &Component| component.vibration.displacement_bound(place, component.ground, sample);
        !self.orbits[place].may_peak_within(Point { x: bound(&self.x), y: bound(&self.y) })
    }

    fn result(&mut self, place: usize, period_s: f64) -> Rotated {
        let RotD { rotd50, rotd100 } = self.orbits[place].rotd();
        Rotated { period_s, rotd50_sd_cm: rotd50, rotd100_sd_cm: rotd100 }
    }
}
