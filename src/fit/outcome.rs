//! A finished fit, and what it shows about its data.

use std::ops::RangeInclusive;

use super::least_squares::Products;
use super::sample::{Sample, range_of};
use super::site_groups::SiteGroups;
use super::two_stage::TwoStage;
use super::{Fault, Form, LeftOut, Response};
use crate::progress::Progress;

/// Joyner and Boore (1982) test for magnitude-dependent attenuation on stations this near.
pub const NEAR_SOURCE_KM: f64 = 10.0;
const ROWS_PER_PAUSE: usize = 20_000;

#[derive(Clone, Debug, PartialEq)]
pub struct Parameter {
    pub name: String,
    pub value: f64,
    /// Empty for a pure number.
    pub unit: &'static str,
    /// False if the value was held.
    pub fitted: bool,
}

impl Parameter {
    pub(super) fn new(name: &str, value: f64, unit: &'static str, fitted: bool) -> Self {
        Self { name: name.into(), value, unit, fitted }
    }
}

/// A row that was used. Residuals are observed less predicted, in the form's logarithm.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Residual {
    pub line: usize,
    /// An index into [`Fit::events`].
    pub event: usize,
    pub magnitude: f64,
    pub distance_km: f64,
    /// The row's own, or the one that stands for its class; `None` without a site term.
    pub vs30_m_s: Option<f64>,
    pub observed: f64,
    pub total: f64,
    /// What is left after the event's own term.
    pub within_event: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub struct EventTerm {
    pub name: String,
    pub magnitude: f64,
    pub records: usize,
    /// Stage one's term, which scatters about [`Fit::magnitude_curve`]. For `cm94`, the mean residual.
    pub term: f64,
}

/// The least-squares line through the near stations' total residuals against magnitude.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct NearSourceTest {
    pub records: usize,
    pub intercept: f64,
    pub slope: f64,
    pub slope_error: f64,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Equation {
    TwoStage(TwoStage),
    SiteGroups(Box<SiteGroups>),
}

pub(super) struct Estimate {
    pub equation: Equation,
    pub parameters: Vec<Parameter>,
    pub notices: Vec<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Fit {
    pub form: Form,
    pub response: Response,
    pub parameters: Vec<Parameter>,
    /// The standard deviation of a prediction, in the form's logarithm; for `cm94`, pooled over the classes.
    pub sigma: f64,
    pub magnitudes: RangeInclusive<f64>,
    pub distances_km: RangeInclusive<f64>,
    pub residuals: Vec<Residual>,
    pub events: Vec<EventTerm>,
    pub notices: Vec<String>,
    /// In the order of the file.
    pub left_out: Vec<LeftOut>,
    equation: Equation,
}

impl Equation {
    /// The median motion in the form's logarithm; `None` for a class of which the data say nothing.
    pub(super) fn log_motion(&self, magnitude: f64, distance_km: f64, class: usize, fault: Fault) -> Option<f64> {
        match self {
            Self::TwoStage(equation) => equation.log10_motion(magnitude, distance_km, class),
            Self::SiteGroups(groups) => groups.ln_motion(magnitude, distance_km, class, fault),
        }
    }

    fn sigma(&self, class: usize) -> Option<f64> {
        match self {
            Self::TwoStage(equation) => Some(equation.sigma_y),
            Self::SiteGroups(groups) => groups.sigma(class),
        }
    }

    fn magnitude_curve(&self, magnitude: f64) -> f64 {
        match self {
            Self::TwoStage(equation) => equation.magnitude_term(magnitude),
            Self::SiteGroups(_) => 0.0,
        }
    }
}

impl Fit {
    pub(super) async fn new(
        form: Form,
        response: Response,
        mut sample: Sample,
        estimate: Estimate,
        progress: &Progress,
    ) -> Self {
        let Estimate { equation, parameters, notices } = estimate;
        sample.leave_out(&|record, _| {
            let class = record.site_class(form);
            equation.sigma(class).is_none().then(|| format!("there is no equation for {}", form.class_label(class)))
        });
        let mut mean_residuals = vec![0.0; sample.events.len()];
        let (mut residuals, mut variance_sum) = (Vec::with_capacity(sample.records.len()), 0.0);
        for (index, record) in sample.records.iter().enumerate() {
            if index % ROWS_PER_PAUSE == 0 {
                progress.pause(index, sample.records.len()).await;
            }
            let (magnitude, distance_km, class) = (record.magnitude, record.distance_km, record.site_class(form));
            let predicted = equation.log_motion(magnitude, distance_km, class, record.fault);
            let Some((predicted, sigma)) = predicted.zip(equation.sigma(class)) else { continue };
            let total = record.ln_observed / form.logarithm().in_ln() - predicted;
            mean_residuals[record.event] += total / sample.events[record.event].records as f64;
            variance_sum += sigma * sigma;
            let (line, event, vs30_m_s, observed) = (record.line, record.event, record.vs30_m_s, record.observed);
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
        residuals.iter_mut().for_each(|residual| residual.within_event -= mean_residuals[residual.event]);
        let events = sample.events.into_iter().zip(mean_residuals).map(|(event, mean)| EventTerm {
            term: equation.magnitude_curve(event.magnitude) + mean,
            name: event.name,
            magnitude: event.magnitude,
            records: event.records,
        });
        Self {
            form,
            response,
            parameters,
            sigma: (variance_sum / residuals.len() as f64).sqrt(),
            magnitudes: range_of(&mut residuals.iter().map(|residual| residual.magnitude)),
            distances_km: range_of(&mut residuals.iter().map(|residual| residual.distance_km)),
            events: events.collect(),
            residuals,
            notices: [sample.notices, notices].concat(),
            left_out: sample.left_out,
            equation,
        }
    }

    #[cfg(test)]
    #[cfg(not(target_arch = "wasm32"))]
    pub fn parameter(&self, name: &str) -> Option<f64> {
        self.parameters.iter().find(|parameter| parameter.name == name).map(|parameter| parameter.value)
    }

    /// The median, in the unit of the response column. `None` for a site class of which the data say
    /// nothing, and where the equation has no finite value.
    pub fn predict(&self, magnitude: f64, distance_km: f64, vs30_m_s: f64, fault: Fault) -> Option<f64> {
        let log_motion = self.equation.log_motion(magnitude, distance_km, self.form.site_class(vs30_m_s), fault)?;
        Some((log_motion * self.form.logarithm().in_ln()).exp()).filter(|motion| motion.is_normal())
    }

    /// The standard deviation of the natural logarithm at a site.
    pub fn sigma_ln(&self, vs30_m_s: f64) -> Option<f64> {
        Some(self.equation.sigma(self.form.site_class(vs30_m_s))? * self.form.logarithm().in_ln())
    }

    /// Stage two's curve through the event terms; zero for `cm94`, which has no stages.
    pub fn magnitude_curve(&self, magnitude: f64) -> f64 {
        self.equation.magnitude_curve(magnitude)
    }

    /// `None` without three near records and two magnitudes among them.
    pub fn near_source_test(&self) -> Option<NearSourceTest> {
        let (mut products, mut records) = (Products::default(), 0_usize);
        for residual in self.residuals.iter().filter(|residual| residual.distance_km <= NEAR_SOURCE_KM) {
            products.add(&[1.0, residual.magnitude, residual.total], 1.0);
            records += 1;
        }
        let line = products.solve(&[0, 1], 2).ok().filter(|_| records > 2)?;
        let spread = products.solve(&[0], 1).ok()?.residual_sum;
        let slope_error = (line.residual_sum / (records - 2) as f64 / spread).sqrt();
        Some(NearSourceTest { records, intercept: line.coefficients[0], slope: line.coefficients[1], slope_error })
    }
}
