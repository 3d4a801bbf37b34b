//! A finished fit, and what it shows about its data.

use std::ops::RangeInclusive;

use serde::{Deserialize, Serialize};

use super::crouse_mcguire::ClassEquation;
use super::estimate::{Estimate, Parameter};
use super::form::Form;
use super::left_out::{LeftOut, Reason};
use super::sample::{FitRecord, Sample, range_of};
use super::site_class::{ByClass, FitSiteClass};
use super::two_stage::TwoStageEquation;
use super::{Fault, ResponseColumn};
use crate::base::progress::Progress;

const ROWS_PER_PAUSE: usize = 20_000;

/// The residuals of one row that was used. A residual is observed less predicted, in the form's logarithm.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Residual {
    pub line: usize,
    /// An index into [`Fit::events`].
    pub event: usize,
    pub magnitude: f64,
    pub distance_km: f64,
    /// The row's own Vs30, or the one that stands for its class. It is `None` without a site term.
    pub vs30_m_s: Option<f64>,
    pub observed: f64,
    pub total: f64,
    /// The total residual less the mean residual of its event.
    pub within_event: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct EventTerm {
    pub name: String,
    pub magnitude: f64,
    pub records: usize,
    /// Stage one's event term, which scatters about [`Fit::magnitude_curve`]. For `cm94` it is the event's mean
    /// residual.
    pub term: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Fit {
    pub form: Form,
    pub response: ResponseColumn,
    pub parameters: Vec<Parameter>,
    /// The standard deviation of a prediction, in the form's logarithm. For `cm94` it is pooled over the classes.
    pub sigma: f64,
    pub magnitudes: RangeInclusive<f64>,
    pub distances_km: RangeInclusive<f64>,
    pub residuals: Vec<Residual>,
    pub events: Vec<EventTerm>,
    pub notices: Vec<String>,
    /// The rows that were left out, in the order of the file.
    pub left_out: Vec<LeftOut>,
    /// The name of the flatfile, if its data are simulated.
    pub simulated_data: Option<String>,
    equation: Equation,
}

impl Fit {
    pub(super) async fn new(
        form: Form,
        response: ResponseColumn,
        mut sample: Sample,
        estimate: Estimate<Equation>,
        progress: &Progress,
    ) -> Self {
        let Estimate { equation, parameters, notices } = estimate;
        sample.leave_out(|record, _| {
            equation.sigma(record.site_class).is_none().then_some(Reason::NoEquation(record.site_class))
        });

        let mut residuals = total_residuals(&sample, &equation, form, progress).await;
        let mut event_means = vec![0.0; sample.events.len()];
        for residual in &residuals {
            event_means[residual.event] += residual.total / sample.events[residual.event].records as f64;
        }
        for residual in &mut residuals {
            residual.within_event = residual.total - event_means[residual.event];
        }
        let events = sample.events.into_iter().zip(event_means).map(|(event, mean_residual)| EventTerm {
            term: equation.magnitude_curve(event.magnitude) + mean_residual,
            name: event.name,
            magnitude: event.magnitude,
            records: event.records,
        });

        let sigmas = sample.records.iter().filter_map(|record| equation.sigma(record.site_class));
        let pooled_variance = sigmas.map(|sigma| sigma * sigma).sum::<f64>() / residuals.len() as f64;
        Self {
            form,
            response,
            parameters,
            sigma: pooled_variance.sqrt(),
            magnitudes: range_of(residuals.iter().map(|residual| residual.magnitude)),
            distances_km: range_of(residuals.iter().map(|residual| residual.distance_km)),
            events: events.collect(),
            residuals,
            notices: [sample.notices, notices].concat(),
            left_out: sample.left_out,
            simulated_data: None,
            equation,
        }
    }

    #[cfg(test)]
    pub fn parameter(&self, name: &str) -> Option<f64> {
        self.parameters.iter().find(|parameter| parameter.name == name).map(|parameter| parameter.value)
    }

    /// Predicts the median, in the unit of the response column. Returns `None` for a site class of which the data say
    /// nothing, and where the equation has no finite value.
    pub fn predict(&self, magnitude: f64, distance_km: f64, vs30_m_s: f64, fault: Fault) -> Option<f64> {
        let log_motion = self.equation.log_motion(magnitude, distance_km, self.form.site_class(vs30_m_s), fault)?;
        Some((log_motion * self.form.logarithm().in_ln()).exp()).filter(|motion| motion.is_normal())
    }

    pub fn depends_on_site(&self) -> bool {
        match &self.equation {
            Equation::TwoStage(equation) => equation.depends_on_site(),
            Equation::CrouseMcGuire(classes) => matches!(classes, ByClass::Separate(_)),
        }
    }

    /// The standard deviation of the natural logarithm at a site.
    pub fn sigma_ln(&self, vs30_m_s: f64) -> Option<f64> {
        Some(self.equation.sigma(self.form.site_class(vs30_m_s))? * self.form.logarithm().in_ln())
    }

    /// Stage two's curve through the event terms. It is zero for `cm94`, which has no stages.
    pub fn magnitude_curve(&self, magnitude: f64) -> f64 {
        self.equation.magnitude_curve(magnitude)
    }
}

/// Computes the total residuals. No event term is yet taken out of `within_event`.
async fn total_residuals(sample: &Sample, equation: &Equation, form: Form, progress: &Progress) -> Vec<Residual> {
    let mut residuals = Vec::with_capacity(sample.records.len());
    for (index, record) in sample.records.iter().enumerate() {
        if index % ROWS_PER_PAUSE == 0 {
            progress.pause(index, sample.records.len()).await;
        }
        let FitRecord { line, event, magnitude, distance_km, vs30_m_s, site_class, fault, observed, ln_observed } =
            *record;
        let Some(predicted) = equation.log_motion(magnitude, distance_km, site_class, fault) else { continue };
        let total = ln_observed / form.logarithm().in_ln() - predicted;
        residuals.push(Residual {
            line,
            event,
            magnitude,
            distance_km,
            vs30_m_s,
            observed,
            total,
            within_event: total,
        });
    }
    residuals
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) enum Equation {
    TwoStage(TwoStageEquation),
    CrouseMcGuire(ByClass<ClassEquation>),
}

impl Equation {
    /// The median motion in the form's logarithm, or `None` for a class of which the data say nothing.
    fn log_motion(&self, magnitude: f64, distance_km: f64, class: FitSiteClass, fault: Fault) -> Option<f64> {
        match self {
            Self::TwoStage(equation) => equation.log10_motion(magnitude, distance_km, class),
            Self::CrouseMcGuire(classes) => Some(classes.get(class)?.ln_motion(magnitude, distance_km, fault)),
        }
    }

    fn sigma(&self, class: FitSiteClass) -> Option<f64> {
        match self {
            Self::TwoStage(equation) => Some(equation.sigma_y),
            Self::CrouseMcGuire(classes) => Some(classes.get(class)?.sigma),
        }
    }

    fn magnitude_curve(&self, magnitude: f64) -> f64 {
        match self {
            Self::TwoStage(equation) => equation.magnitude_term(magnitude),
            Self::CrouseMcGuire(_) => 0.0,
        }
    }
}
