//! Inelastic spectra: for a given strength, and for a given ductility.

use std::array;
use std::f64::consts::TAU;

use super::Bilinear;
use super::run::{Checkpoint, UnitRecord};
use super::step::{LANES, Lanes, Oscillators, lanes, sub_steps};
use crate::base::progress::Progress;
use crate::science::records::{Channel, PERIOD_RANGE_S};
use crate::science::spectrum::Yielding;

/// Ductility does not always rise as strength falls, so every strength is tried, down from the elastic one, in these steps.
const WEAKENING: f64 = 0.99;
/// As a share of the elastic strength. The search gives up here.
const WEAKEST: f64 = 1e-4;
/// A run is cut short if the elastic oscillator could still swing to this many times its peak so far.
const NOTABLE_SWING: f64 = 1.05;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct InelasticResponse {
    pub period_s: f64,
    /// The peak of the same oscillator if it stayed elastic.
    pub elastic_cm: f64,
    pub yield_cm: f64,
    pub peak_cm: f64,
    /// The record ends before the elastic oscillator has reached its peak.
    pub is_cut_short: bool,
}

/// The response at each of the periods, which rise. Those outside [`PERIOD_RANGE_S`], such as 0, are left out.
pub async fn inelastic_response(
    channel: &Channel,
    periods_s: &[f64],
    structure: Bilinear,
    progress: &Progress,
) -> Vec<InelasticResponse> {
    let periods_s: Vec<f64> = periods_s.iter().copied().filter(|period_s| PERIOD_RANGE_S.contains(period_s)).collect();
    let record = UnitRecord::of(channel);
    let dt_s = channel.dt_s;
    let mut responses = Vec::new();
    let parts = |&period_s: &f64| sub_steps(dt_s, period_s, structure);
    for batch_s in periods_s.chunk_by(|a, b| parts(a) == parts(b)).flat_map(|alike| alike.chunks(LANES)) {
        let twins = Oscillators::new(batch_s, dt_s, structure);
        let share = progress.step(responses.len(), periods_s.len());
        let elastic = record.elastic(&twins, &share).await;
        let elastic_x = elastic[record.blocks()].peak_before;
        let last_swing_x = elastic[record.blocks()].free_swing(&twins);
        let peak_x = match structure.yielding {
            Yielding::Strength(strength) => record.peaks(&twins, &elastic, elastic_x * strength as f32, &share).await,
            Yielding::Ductility(_) => Lanes::ZERO,
        };
        for (lane, &period_s) in batch_s.iter().enumerate() {
            let share = progress.step(responses.len(), periods_s.len());
            let to_cm = |x: Lanes| f64::from(x.as_array()[lane]) * record.pga_cm_s2 * (period_s / TAU).powi(2);
            let elastic_cm = to_cm(elastic_x);
            let (yield_cm, peak_cm) = match structure.yielding {
                Yielding::Strength(strength) => (strength * elastic_cm, to_cm(peak_x)),
                Yielding::Ductility(ductility) => {
                    let search = Search {
                        record: &record,
                        twins: Oscillators::new(&[period_s], dt_s, structure),
                        elastic: elastic.iter().map(|at| at.of_lane(lane)).collect(),
                        ductility,
                    };
                    let yield_cm = search.largest_strength(&share).await * elastic_cm;
                    (yield_cm, ductility * yield_cm)
                }
            };
            let is_cut_short = to_cm(last_swing_x) > NOTABLE_SWING * elastic_cm;
            responses.push(InelasticResponse { period_s, elastic_cm, yield_cm, peak_cm, is_cut_short });
            share.pause(1, 1).await;
        }
    }
    responses
}

/// At one period, with a strength in each lane.
struct Search<'a> {
    record: &'a UnitRecord,
    twins: Oscillators,
    elastic: Vec<Checkpoint>,
    /// The one that is sought.
    ductility: f64,
}

#[derive(Clone, Copy)]
struct Trial {
    /// As a share of the elastic strength.
    strength: f64,
    ductility: f64,
}

/// The first trial that reaches the ductility, and the stronger one before it.
#[derive(Clone, Copy)]
struct Bracket {
    short: Trial,
    reached: Trial,
}

impl Search<'_> {
    /// `strengths` fall from that of `stronger`. If none reaches the ductility, the error is the weakest.
    async fn bracket(
        &self,
        mut stronger: Trial,
        strengths: [f64; LANES],
        progress: &Progress,
    ) -> Result<Bracket, Trial> {
        let yield_x = self.elastic[self.record.blocks()].peak_before * lanes(&strengths, |strength| strength);
        let ductilities = self.record.peaks(&self.twins, &self.elastic, yield_x, progress).await / yield_x;
        for (strength, &ductility) in strengths.into_iter().zip(ductilities.as_array()) {
            let trial = Trial { strength, ductility: ductility.into() };
            if trial.ductility >= self.ductility {
                return Ok(Bracket { short: stronger, reached: trial });
            }
            stronger = trial;
        }
        Err(stronger)
    }

    async fn largest_strength(&self, progress: &Progress) -> f64 {
        let mut weakest = Trial { strength: 1.0, ductility: 1.0 };
        let coarse = loop {
            if weakest.ductility >= self.ductility || weakest.strength < WEAKEST {
                return weakest.strength;
            }
            let strengths = array::from_fn(|lane| weakest.strength * WEAKENING.powi(lane as i32 + 1));
            match self.bracket(weakest, strengths, progress).await {
                Ok(bracket) => break bracket,
                Err(trial) => weakest = trial,
            }
        };
        let between =
            |Bracket { short, reached }, share: f64| short.strength + share * (reached.strength - short.strength);
        let strengths = array::from_fn(|lane| between(coarse, (lane + 1) as f64 / (LANES + 1) as f64));
        let fine =
            self.bracket(coarse.short, strengths, progress).await.unwrap_or_else(|short| Bracket { short, ..coarse });
        between(fine, (self.ductility - fine.short.ductility) / (fine.reached.ductility - fine.short.ductility))
    }
}
