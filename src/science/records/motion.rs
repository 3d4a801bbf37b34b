//! Velocity, displacement and the usual measures of a record's strength and length.

use std::f64::consts::PI;

use super::channel::{Channel, raise_peak};
use crate::base::progress::Progress;
use crate::science::spectrum::G_CM_S2;

pub const SAMPLES_PER_PAUSE: usize = 1 << 15;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct GroundMotion {
    /// At the channel's own samples.
    pub velocity_cm_s: Vec<f64>,
    pub displacement_cm: Vec<f64>,
    pub pga_cm_s2: f64,
    pub pgv_cm_s: f64,
    pub pgd_cm: f64,
    /// π/(2g) ∫ a² dt.
    pub arias_cm_s: f64,
    /// When 5% and 95% of the Arias intensity have arrived.
    pub strong_start_s: f64,
    pub strong_end_s: f64,
}

impl GroundMotion {
    pub fn duration_5_95_s(&self) -> f64 {
        self.strong_end_s - self.strong_start_s
    }

    /// Whether the ground ends far from where it began. Unless the fault offset it, PGD is then an
    /// artefact of the record's baseline.
    pub fn drifts(&self) -> bool {
        self.displacement_cm.last().is_some_and(|last| last.abs() > 0.5 * self.pgd_cm)
    }
}

/// Takes the file's own velocity and displacement as far as it has them, and integrates from there by the
/// trapezoidal rule, with no filter or baseline correction.
pub async fn ground_motion(channel: &Channel, progress: &Progress) -> GroundMotion {
    let samples = &channel.acceleration_cm_s2;
    let dt_s = channel.dt_s;
    let mut motion = GroundMotion {
        velocity_cm_s: Vec::with_capacity(samples.len()),
        displacement_cm: Vec::with_capacity(samples.len()),
        ..GroundMotion::default()
    };
    // The Husid curve: ∫ a² dt up to each sample.
    let mut husid = Vec::with_capacity(samples.len());
    let mut velocity = 0.0;
    let mut displacement = 0.0;
    let mut squared_integral = 0.0;
    for (index, &acceleration) in samples.iter().enumerate() {
        velocity = channel.integrals.velocity_cm_s.get(index).copied().unwrap_or(velocity);
        displacement = channel.integrals.displacement_cm.get(index).copied().unwrap_or(displacement);
        motion.velocity_cm_s.push(velocity);
        motion.displacement_cm.push(displacement);
        husid.push(squared_integral);
        raise_peak(&mut motion.pga_cm_s2, acceleration);
        raise_peak(&mut motion.pgv_cm_s, velocity);
        raise_peak(&mut motion.pgd_cm, displacement);
        if let Some(&next) = samples.get(index + 1) {
            let velocity_change = 0.5 * (acceleration + next) * dt_s;
            displacement += (velocity + 0.5 * velocity_change) * dt_s;
            velocity += velocity_change;
            squared_integral += 0.5 * (acceleration * acceleration + next * next) * dt_s;
        }
        if index % SAMPLES_PER_PAUSE == 0 {
            progress.pause(index, samples.len()).await;
        }
    }
    motion.arias_cm_s = PI / (2.0 * G_CM_S2) * squared_integral;
    motion.strong_start_s = steps_to_reach(&husid, 0.05 * squared_integral) * dt_s;
    motion.strong_end_s = steps_to_reach(&husid, 0.95 * squared_integral) * dt_s;
    motion
}

/// Where a rising curve reaches a level, interpolated between its samples.
fn steps_to_reach(rising: &[f64], level: f64) -> f64 {
    let above = rising.partition_point(|&value| value < level);
    let Some(below) = above.checked_sub(1) else { return 0.0 };
    below as f64 + (level - rising[below]) / (rising[above] - rising[below])
}
