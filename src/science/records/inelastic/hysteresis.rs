//! One yielding oscillator's motion in time.

use std::f64::consts::TAU;

use serde::{Deserialize, Serialize};

use super::run::UnitRecord;
use super::step::{Lanes, Oscillators, YieldingMotion};
use super::{Bilinear, inelastic_response};
use crate::base::progress::Progress;
use crate::science::records::{Channel, History};
use crate::science::spectrum::G_CM_S2;

/// Bounds the memory of a history.
const MOST_POINTS: usize = 200_000;

/// What a yielding oscillator has besides its [`History`].
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Hysteresis {
    /// The restoring force over the weight, at each point of the history.
    pub force_g: Vec<f64>,
    pub yield_g: f64,
    pub ductility: f64,
}

/// `None` for a period that records are not analysed at.
pub async fn yielding_history(
    channel: &Channel,
    period_s: f64,
    structure: Bilinear,
    progress: &Progress,
) -> Option<(History, Hysteresis)> {
    let response = inelastic_response(channel, &[period_s], structure, progress).await.pop()?;
    let record = UnitRecord::of(channel);
    let cm_per_x = record.pga_cm_s2 * (period_s / TAU).powi(2);
    let g_per_force = record.pga_cm_s2 / G_CM_S2;
    let yield_x = response.yield_cm / cm_per_x;
    let oscillator = Oscillators::new(&[period_s], channel.dt_s, structure).yielding_at(Lanes::splat(yield_x as f32));
    let first = |values: Lanes| f64::from(values.as_array()[0]);

    let step_s = channel.dt_s / oscillator.sub_steps() as f64;
    let steps_per_point = (channel.acceleration_cm_s2.len() * oscillator.sub_steps()).div_ceil(MOST_POINTS);
    let mut history =
        History { dt_s: step_s * steps_per_point as f64, displacement_cm: vec![0.0], ..History::default() };
    let mut force_g = vec![0.0];
    let mut motion = YieldingMotion::default();
    let mut steps = 0_usize;
    for index in 0..record.blocks() {
        oscillator.advance_observed(&mut motion, record.block(index, &oscillator, progress).await, |now| {
            steps += 1;
            let now_cm = first(now.x) * cm_per_x;
            if now_cm.abs() > history.peak_cm.abs() {
                (history.peak_cm, history.peak_time_s) = (now_cm, steps as f64 * step_s);
            }
            if steps.is_multiple_of(steps_per_point) {
                history.displacement_cm.push(now_cm);
                force_g.push(first(oscillator.force(now)) * g_per_force);
            }
        });
    }
    let hysteresis =
        Hysteresis { force_g, yield_g: yield_x * g_per_force, ductility: history.peak_cm.abs() / response.yield_cm };
    Some((history, hysteresis))
}
