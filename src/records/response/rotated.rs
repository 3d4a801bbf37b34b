//! RotD50 and RotD100 of two horizontal channels at right angles (Boore 2010).

use super::lanes::{LANES, Lanes};
use super::oscillator::Bank;
use super::outline::{Directions, Outline, Point, RotD};
use super::sweep::{Block, Observer, Sweep};
use crate::progress::Progress;
use crate::records::motion::SAMPLES_PER_PAUSE;
use crate::records::{Channel, Orientation, ground_motion};
use crate::spectrum::Damping;

/// Few enough steps that their peaks often show that none of them matters.
const SCREENED_STEPS: usize = 128;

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
}

pub fn check_pair(a: &Channel, b: &Channel) -> Result<(), PairError> {
    if [a.orientation, b.orientation].contains(&Orientation::Vertical) {
        return Err(PairError::Vertical);
    }
    if a.has_step_of(b) { Ok(()) } else { Err(PairError::UnequalSteps(a.dt_s, b.dt_s)) }
}

/// Takes periods as [`response`](super::response) does. Both channels start together, and the shorter
/// continues with zeros.
pub async fn rotated(
    a: &Channel,
    b: &Channel,
    periods_s: &[f64],
    damping: Damping,
    progress: &Progress,
) -> Result<Vec<Rotated>, PairError> {
    check_pair(a, b)?;
    let sweep = Sweep::new(periods_s, damping, a.dt_s, longer(a, b));
    let mut observer = PairObserver {
        components: [a, b].map(Component::new),
        directions: &Directions::new(),
        outlines: Vec::new(),
        results: sweep.periods_s.iter().map(|&period_s| Rotated { period_s, ..Rotated::default() }).collect(),
    };
    sweep.run(&mut observer, progress).await;
    Ok(observer.results)
}

/// RotD50 and RotD100 of the ground's own acceleration and velocity.
pub async fn rotated_peaks(a: &Channel, b: &Channel, progress: &Progress) -> Result<RotatedPeaks, PairError> {
    check_pair(a, b)?;
    let (x, y) = (ground_motion(a, &progress.step(0, 4)).await, ground_motion(b, &progress.step(1, 4)).await);
    Ok(RotatedPeaks {
        pga_cm_s2: rotd_of(&a.acceleration_cm_s2, &b.acceleration_cm_s2, &progress.step(2, 4)).await,
        pgv_cm_s: rotd_of(&x.velocity_cm_s, &y.velocity_cm_s, &progress.step(3, 4)).await,
    })
}

async fn rotd_of(x: &[f64], y: &[f64], progress: &Progress) -> RotD {
    let directions = Directions::new();
    let mut outline = Outline::new(&directions);
    let count = x.len().max(y.len());
    for index in 0..count {
        let sample = |trace: &[f64]| trace.get(index).copied().unwrap_or(0.0);
        outline.add(Point { x: sample(x), y: sample(y) });
        if index % SAMPLES_PER_PAUSE == 0 {
            progress.pause(index, count).await;
        }
    }
    outline.rotd()
}

fn longer(a: &Channel, b: &Channel) -> usize {
    a.acceleration_cm_s2.len().max(b.acceleration_cm_s2.len())
}

struct Component<'a> {
    samples: &'a [f64],
    buffer: Vec<f64>,
    bank: Bank,
    displacements: Vec<Lanes>,
}

impl<'a> Component<'a> {
    fn new(channel: &'a Channel) -> Self {
        let displacements = vec![Lanes::default(); SCREENED_STEPS];
        Self { samples: &channel.acceleration_cm_s2, buffer: Vec::new(), bank: Bank::default(), displacements }
    }

    /// Keeps the block's displacements and returns their peaks.
    #[inline(never)]
    fn advance(&mut self, block: &Block) -> Lanes {
        let displacements = self.displacements.as_mut_slice();
        self.bank.advance(block.ground(self.samples, &mut self.buffer), |step, u| displacements[step] = *u)
    }
}

struct PairObserver<'a> {
    components: [Component<'a>; 2],
    directions: &'a Directions,
    outlines: Vec<Outline<'a>>,
    results: Vec<Rotated>,
}

impl Observer for PairObserver<'_> {
    fn start(&mut self, bank: Bank, _steps: usize) {
        self.components.iter_mut().for_each(|component| component.bank = bank.clone());
        self.outlines = (0..LANES).map(|_| Outline::new(self.directions)).collect();
    }

    fn advance(&mut self, block: &Block) {
        let [x, y] = &mut self.components;
        for piece in block.pieces(SCREENED_STEPS) {
            let (x_peaks, y_peaks) = (x.advance(&piece), y.advance(&piece));
            for (lane, outline) in self.outlines.iter_mut().enumerate() {
                if !outline.encloses(Point { x: x_peaks.get(lane), y: y_peaks.get(lane) }) {
                    for step in 0..piece.steps.len() {
                        outline.add(Point { x: x.displacements[step].get(lane), y: y.displacements[step].get(lane) });
                    }
                }
            }
        }
    }

    fn finish(&mut self, lane: usize, index: usize) {
        let RotD { rotd50, rotd100 } = self.outlines[lane].rotd();
        (self.results[index].rotd50_sd_cm, self.results[index].rotd100_sd_cm) = (rotd50, rotd100);
    }
}
