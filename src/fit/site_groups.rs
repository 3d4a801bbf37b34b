//! Crouse and McGuire's procedure: classes B and C each get an equation, and the sparse classes A and D
//! are factors k₁ and k₂ on those.

use super::error::Cause;
use super::outcome::{Equation, Estimate, Parameter};
use super::sample::{Record, Sample};
use super::saturating::Saturating;
use super::{Fault, Form};
use crate::progress::Progress;

/// The class that is regressed, the suffix of its terms, the class that is scaled from it, and that factor.
const GROUPS: [(usize, &str, usize, &str); 2] = [(1, "_B", 0, "k1"), (2, "_C", 3, "k2")];

/// For each class that the data cover, an equation and the logarithm of its factor.
#[derive(Clone, Debug, PartialEq)]
pub struct SiteGroups([Option<(Saturating, f64)>; 4]);

impl SiteGroups {
    pub fn ln_motion(&self, magnitude: f64, distance_km: f64, class: usize, fault: Fault) -> Option<f64> {
        self.0[class].map(|(equation, ln_k)| equation.ln_motion(magnitude, distance_km, fault) + ln_k)
    }

    pub fn sigma(&self, class: usize) -> Option<f64> {
        self.0[class].map(|(equation, _)| equation.sigma)
    }
}

pub async fn estimate(sample: &Sample, progress: &Progress) -> Result<Estimate, Cause> {
    let classes = sample.site_classes(Form::Cm94);
    let of_class = |wanted: Option<usize>| -> Vec<&Record> {
        let is_wanted = |&(_, &class): &(&Record, &usize)| wanted.is_none_or(|wanted| wanted == class);
        sample.records.iter().zip(&classes).filter(is_wanted).map(|(record, _)| record).collect()
    };
    let (mut groups, mut parameters, mut notices) = ([None; 4], Vec::new(), Vec::new());
    for (index, (class, suffix, sparse_class, factor)) in GROUPS.into_iter().enumerate().filter(|_| sample.has_sites) {
        let (records, label) = (of_class(Some(class)), Form::Cm94.class_label(class));
        if records.is_empty() {
            notices.push(format!("No site is {label}, so there is no equation for it and no {factor}."));
            continue;
        }
        let equation = match Saturating::fit(&records, suffix, &mut notices, &progress.step(index, 3)).await {
            Ok(equation) => equation,
            Err(cause) => {
                notices.push(format!("There is no equation for {label} and no {factor}. {cause}"));
                continue;
            }
        };
        groups[class] = Some((equation, 0.0));
        add_parameters(&mut parameters, &equation, suffix);
        let sparse = of_class(Some(sparse_class));
        if sparse.is_empty() {
            notices.push(format!("There is no {factor}: no site is {}.", Form::Cm94.class_label(sparse_class)));
            continue;
        }
        let residual = |r: &&Record| r.ln_observed - equation.ln_motion(r.magnitude, r.distance_km, r.fault);
        let ln_k = sparse.iter().map(residual).sum::<f64>() / sparse.len() as f64;
        groups[sparse_class] = Some((equation, ln_k));
        parameters.push(Parameter::new(factor, ln_k.exp(), "", true));
    }
    if parameters.is_empty() {
        if sample.has_sites {
            notices.push("One equation is fitted to all sites instead.".into());
        }
        let equation = Saturating::fit(&of_class(None), "", &mut notices, &progress.step(2, 3)).await?;
        groups = [Some((equation, 0.0)); 4];
        add_parameters(&mut parameters, &equation, "");
    }
    Ok(Estimate { equation: Equation::SiteGroups(Box::new(SiteGroups(groups))), parameters, notices })
}

fn add_parameters(parameters: &mut Vec<Parameter>, equation: &Saturating, suffix: &str) {
    let Saturating { a, b, c1, c2, d, e, sigma } = *equation;
    let terms = [("a", a, ""), ("b", b, ""), ("c1", c1, "km"), ("c2", c2, ""), ("d", d, "")];
    for (name, value, unit) in terms {
        parameters.push(Parameter::new(&[name, suffix].concat(), value, unit, true));
    }
    parameters.push(Parameter::new(&["e", suffix].concat(), e.unwrap_or(0.0), "", e.is_some()));
    parameters.push(Parameter::new(&["sigma", suffix].concat(), sigma, "ln", true));
}
