//! What the views that can be played have in common: their time, and the scale of their sway.

use crate::base::span::Span;
use crate::science::spectrum::interpolate;
use crate::science::suite::{MeasuredChannel, Oscillation};

/// Playing starts this long before the strong shaking.
const LEAD_S: f64 = 1.5;
/// Playing goes on this long after the last peak, to show that no larger peak follows.
const TAIL_S: f64 = 3.0;

/// The times that are played; `None` if there is no oscillator.
pub(super) fn span_s(measured: &MeasuredChannel, oscillations: &[Oscillation]) -> Option<Span> {
    let peaks_s = Span::around(oscillations.iter().map(Oscillation::peak_time_s))?;
    let end_s = oscillations.iter().map(Oscillation::end_s).fold(0.0, f64::max);
    let start_s = measured.measures.strong_start_s.min(peaks_s.low);
    // An oscillator that yields may drift until the strong shaking is over.
    let yields = oscillations.iter().any(|each| each.hysteresis.is_some());
    let last_s = if yields { peaks_s.high.max(measured.measures.strong_end_s) } else { peaks_s.high };
    Some(Span::new((start_s - LEAD_S).max(start_s.min(0.0)), (last_s + TAIL_S).min(end_s)))
}

/// Draws the ground's displacement and every oscillator's to one scale, which holds for the whole record.
pub(super) struct SwayScale<'a> {
    /// The ground's motion. It is `None` if the displacement drifts, which would dwarf the sway and may be an artefact.
    ground: Option<&'a MeasuredChannel>,
    widths_per_cm: f64,
}

impl<'a> SwayScale<'a> {
    /// The largest displacement of all becomes `reach`, a share of the picture's width.
    pub fn new(measured: &'a MeasuredChannel, oscillations: &[Oscillation], reach: f64) -> Self {
        let ground = (!measured.measures.drifts).then_some(measured);
        let pgd_cm = ground.map_or(0.0, |ground| ground.measures.pgd_cm);
        let largest_cm = oscillations.iter().map(Oscillation::sd_cm).fold(pgd_cm, f64::max);
        Self { ground, widths_per_cm: if largest_cm > 0.0 { reach / largest_cm } else { 0.0 } }
    }

    pub fn length(&self, cm: f64) -> f64 {
        self.widths_per_cm * cm
    }

    /// The ground's displacement, as a share of the picture's width. In a still, the ground is at rest.
    pub fn ground_shift(&self, time_s: Option<f64>) -> f64 {
        let Some((ground, time_s)) = self.ground.zip(time_s) else { return 0.0 };
        self.length(interpolate(ground.displacement_cm.iter().map(|sample| (sample.time_s, sample.value)), time_s))
    }

    pub fn remark(&self) -> String {
        match self.ground {
            Some(_) => "Sway and ground motion are exaggerated, all to one scale.".into(),
            None => "Sway is exaggerated, all to one scale. The ground is held still, since its record drifts.".into(),
        }
    }
}
