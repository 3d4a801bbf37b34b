//! The three forms that are fitted in two stages.

use super::error::Cause;
use super::first_stage::{DEPTH, Decay, FirstFit, FirstStage, LEAST_H_KM, MOST_H_KM};
use super::least_squares::Dependent;
use super::outcome::{Equation, Estimate, Parameter};
use super::sample::Sample;
use super::second_stage::{self, PIVOT_MAGNITUDE};
use super::{Form, Options};
use crate::progress::Progress;

#[derive(Clone, Debug, PartialEq)]
pub struct TwoStage {
    polynomial: [f64; 4],
    h_km: f64,
    per_log_r: f64,
    per_km: f64,
    /// By site class; `None` for a class of which the data say nothing.
    site: [Option<f64>; 4],
    pub sigma_y: f64,
}

impl TwoStage {
    pub fn magnitude_term(&self, magnitude: f64) -> f64 {
        self.polynomial.iter().rev().fold(0.0, |sum, coefficient| sum * (magnitude - PIVOT_MAGNITUDE) + coefficient)
    }

    pub fn log10_motion(&self, magnitude: f64, distance_km: f64, class: usize) -> Option<f64> {
        let r = (distance_km.powi(2) + self.h_km.powi(2)).sqrt();
        Some(self.magnitude_term(magnitude) + self.per_log_r * r.log10() + self.per_km * r + self.site[class]?)
    }
}

/// A form's names for its terms.
struct Names {
    magnitude: &'static [&'static str],
    distance: &'static str,
    site: &'static [&'static str],
}

fn names(form: Form) -> Names {
    match form {
        Form::Bj91 => Names { magnitude: &["a", "b", "c", "d"], distance: "k", site: &[] },
        Form::Bjf93 => Names { magnitude: &["a", "b", "c"], distance: "d", site: &["e", "f"] },
        _ => Names { magnitude: &["alpha", "beta"], distance: "b", site: &["c"] },
    }
}

pub async fn estimate(sample: &Sample, options: &Options, progress: &Progress) -> Result<Estimate, Cause> {
    let form = options.form;
    let names = names(form);
    let mut notices = Vec::new();
    let classes = sample.site_classes(form);
    let present: Vec<usize> = (0..=names.site.len()).filter(|class| classes.contains(class)).collect();
    let decay = match (form, options.fixed_k) {
        (Form::Bj91, Some(k)) => Decay::Fixed(k),
        (Form::Bjf93, _) => Decay::Geometric,
        _ => Decay::Anelastic,
    };
    // The stiffest class in the data is the one without a term.
    let site_columns = present.iter().skip(1).map(|class| class - 1).collect();
    let mut stage = FirstStage { sample, classes: &classes, site_columns, decay };
    let confounded = stage.drop_dependent_sites(&progress.step(0, 4)).await;
    for (column, name) in names.site.iter().enumerate().filter(|_| sample.has_sites) {
        let (label, stiffest) = (form.class_label(column + 1), form.class_label(present[0]));
        if confounded.contains(&column) {
            notices.push(format!("The site term {name} is held at 0: no event compares {label} with {stiffest}."));
        } else if present.len() == 1 {
            notices.push(format!("The site term {name} is held at 0: every site is {stiffest}."));
        } else if !stage.site_columns.contains(&column) {
            let absent = form.class_label(if present[0] == 0 { column + 1 } else { 0 });
            notices.push(format!("The site term {name} is held at 0: no site is {absent}."));
        }
    }

    let mut first = first_stage(&stage, form, names.distance, &progress.step(1, 4)).await?;
    if form == Form::Jb82 && first.per_km > 0.0 {
        notices.push("b came out positive, so it is held at 0 and p is fitted instead.".into());
        stage.decay = Decay::Geometric;
        first = first_stage(&stage, form, "p", &progress.step(2, 4)).await?;
    }
    if form != Form::Bj91 && !(1.001 * LEAST_H_KM..0.999 * MOST_H_KM).contains(&first.h_km) {
        notices.push(format!("The data do not constrain h: its search ended at the limit of {:.2} km.", first.h_km));
    }
    if form == Form::Bj91 && first.per_km > 0.0 {
        notices.push("k is positive, which is negative attenuation; consider fixing it.".into());
    }

    let weighted = options.weighted || form.is_always_weighted();
    let terms = names.magnitude.len();
    let second = second_stage::fit(&first, &sample.events, terms, weighted, &progress.step(3, 4)).await.map_err(
        |Dependent(power)| {
            let need = format!("the form needs events of at least {terms} different magnitudes");
            Cause::Unconstrained { term: names.magnitude[power], need }
        },
    )?;
    if second.sigma.is_infinite() {
        return Err(Cause::Unconstrained { term: "sigma_a", need: format!("the form needs more than {terms} events") });
    }

    let site_term = |class: usize| match class.checked_sub(1) {
        _ if stage.site_columns.is_empty() => Some(0.0),
        _ if !present.contains(&class) => None,
        Some(column) => Some(first.site[column]),
        None => Some(0.0),
    };
    let equation = TwoStage {
        polynomial: second.polynomial,
        h_km: first.h_km,
        per_log_r: first.per_log_r,
        per_km: first.per_km,
        site: std::array::from_fn(site_term),
        sigma_y: (first.sigma.powi(2) + second.sigma.powi(2)).sqrt(),
    };
    let mut parameters = coefficients(&equation, &stage, form);
    for (name, sigma) in [("sigma_s", first.sigma), ("sigma_a", second.sigma), ("sigma_y", equation.sigma_y)] {
        parameters.push(Parameter::new(name, sigma, "log10", true));
    }
    Ok(Estimate { equation: Equation::TwoStage(equation), parameters, notices })
}

async fn first_stage(
    stage: &FirstStage<'_>,
    form: Form,
    distance_term: &'static str,
    progress: &Progress,
) -> Result<FirstFit, Cause> {
    let unconstrained = |Dependent(column)| Cause::Unconstrained {
        term: if column == DEPTH { "h" } else { distance_term },
        need: "it needs events that were each recorded at several distances".into(),
    };
    let h_km = match form {
        Form::Bj91 => 0.0,
        _ => stage.search_h(&progress.step(0, 2)).await.map_err(unconstrained)?,
    };
    let first = stage.fit(h_km, &progress.step(1, 2)).await.map_err(unconstrained)?;
    if first.sigma.is_infinite() {
        return Err(Cause::Unconstrained { term: "sigma_s", need: "it needs more records of each event".into() });
    }
    Ok(first)
}

/// The coefficients in the order and the notation of the form's paper.
fn coefficients(equation: &TwoStage, stage: &FirstStage, form: Form) -> Vec<Parameter> {
    let names = names(form);
    let mut polynomial = equation.polynomial;
    if form == Form::Jb82 {
        polynomial[0] = equation.magnitude_term(0.0);
    }
    let mut parameters = Vec::new();
    let mut add = |name, value, unit, fitted| parameters.push(Parameter::new(name, value, unit, fitted));
    for (name, value) in names.magnitude.iter().zip(polynomial) {
        add(name, value, "", true);
    }
    let anelastic = stage.decay == Decay::Anelastic;
    match form {
        Form::Bj91 => add("k", equation.per_km, "1/km", anelastic),
        Form::Bjf93 => {
            add("d", equation.per_log_r, "", true);
            add("h", equation.h_km, "km", true);
        }
        _ => {
            add("h", equation.h_km, "km", true);
            add("p", -equation.per_log_r, "", !anelastic);
            add("b", equation.per_km, "1/km", anelastic);
        }
    }
    for (column, name) in names.site.iter().enumerate() {
        add(name, equation.site[column + 1].unwrap_or(0.0), "", stage.site_columns.contains(&column));
    }
    parameters
}
