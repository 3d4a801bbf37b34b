//! Crouse and McGuire's (1994) procedure: the abundant classes B and C each get an equation, and the sparse
//! classes A and D are factors k₁ and k₂ on those.

mod bins;
mod bounded;
mod equation;
mod regression;

use std::collections::BTreeMap;

pub use equation::ClassEquation;

use super::error::FitFailure;
use super::estimate::{Estimate, Parameter, plain_symbol};
use super::sample::{FitRecord, Sample};
use super::site_class::{ByClass, FitSiteClass};
use crate::base::progress::Progress;

/// A class that is regressed, and the class that is scaled from it.
struct ClassPair {
    regressed: FitSiteClass,
    /// The suffix that ends the names of the regressed class's parameters.
    suffix: &'static str,
    scaled: FitSiteClass,
    factor_name: &'static str,
    factor_meaning: &'static str,
}

const CLASS_PAIRS: [ClassPair; 2] = [
    ClassPair {
        regressed: FitSiteClass::B,
        suffix: "_B",
        scaled: FitSiteClass::A,
        factor_name: "k1",
        factor_meaning: "class A over class B",
    },
    ClassPair {
        regressed: FitSiteClass::C,
        suffix: "_C",
        scaled: FitSiteClass::D,
        factor_name: "k2",
        factor_meaning: "class D over class C",
    },
];

/// Fits Crouse and McGuire's form. All sites share one equation if the sample has no sites, or if neither B nor C can
/// be fitted.
pub async fn cm94(sample: &Sample, progress: &Progress) -> Result<Estimate<ByClass<ClassEquation>>, FitFailure> {
    let mut classes = ClassFits::default();
    if sample.has_sites {
        for (index, pair) in CLASS_PAIRS.iter().enumerate() {
            classes.fit_pair(sample, pair, &progress.step(index, 3)).await;
        }
    }
    let ClassFits { equations, parameters, mut notices } = classes;
    if !equations.is_empty() {
        return Ok(Estimate { equation: ByClass::Separate(equations), parameters, notices });
    }

    if sample.has_sites {
        notices.push("One equation is fitted to all sites instead.".into());
    }
    let records: Vec<&FitRecord> = sample.records.iter().collect();
    let shared = regression::fit(&records, "", &progress.step(2, 3)).await?;
    notices.extend(shared.notices);
    Ok(Estimate { equation: ByClass::Shared(shared.equation), parameters: shared.parameters, notices })
}

/// The equations, parameters and notices of the classes that have been fitted so far.
#[derive(Default)]
struct ClassFits {
    equations: BTreeMap<FitSiteClass, ClassEquation>,
    parameters: Vec<Parameter>,
    notices: Vec<String>,
}

impl ClassFits {
    /// Regresses one class and scales the other from it. A class that cannot be fitted gets a notice in place of an
    /// equation.
    async fn fit_pair(&mut self, sample: &Sample, pair: &ClassPair, progress: &Progress) {
        let ClassPair { regressed, suffix, scaled, factor_name, factor_meaning } = *pair;
        let factor = plain_symbol(factor_name);
        let records = records_of(sample, regressed);
        if records.is_empty() {
            self.notices.push(format!("No site is {regressed}, so there is no equation for it and no {factor}."));
            return;
        }
        let Estimate { equation, parameters, notices } = match regression::fit(&records, suffix, progress).await {
            Ok(estimate) => estimate,
            Err(cause) => {
                self.notices.push(format!("There is no equation for {regressed} and no {factor}. {cause}"));
                return;
            }
        };
        self.equations.insert(regressed, equation);
        self.parameters.extend(parameters);
        self.notices.extend(notices);

        let records = records_of(sample, scaled);
        if records.is_empty() {
            self.notices.push(format!("There is no {factor}: no site is {scaled}."));
            return;
        }
        let ln_k = mean_residual(&equation, &records);
        self.equations.insert(scaled, ClassEquation { ln_k, ..equation });
        self.parameters.push(Parameter::new(factor_name, factor_meaning, ln_k.exp()));
    }
}

fn records_of(sample: &Sample, class: FitSiteClass) -> Vec<&FitRecord> {
    sample.records.iter().filter(|record| record.site_class == class).collect()
}

fn mean_residual(equation: &ClassEquation, records: &[&FitRecord]) -> f64 {
    let residual = |record: &&FitRecord| {
        record.ln_observed - equation.ln_motion(record.magnitude, record.distance_km, record.fault)
    };
    records.iter().map(residual).sum::<f64>() / records.len() as f64
}
