//! Chooses the site terms of a form that the data can constrain. The others are held at zero.

use super::first_stage::{FirstStageFit, separable_classes};
use crate::base::progress::Progress;
use crate::science::fit::estimate::Parameter;
use crate::science::fit::sample::Sample;
use crate::science::fit::site_class::{ByClass, FitSiteClass};

/// A term of a form that applies to one class of site.
pub struct SiteTerm {
    pub name: &'static str,
    pub meaning: &'static str,
    pub class: FitSiteClass,
}

pub struct SiteTerms {
    /// The class that has no term in the form.
    reference: FitSiteClass,
    terms: &'static [SiteTerm],
    has_sites: bool,
    /// The stiffest class in the data, against which the others are measured.
    stiffest: FitSiteClass,
    /// The other classes in the data.
    softer: Vec<FitSiteClass>,
    /// The softer classes whose terms can be fitted.
    pub fitted: Vec<FitSiteClass>,
}

impl SiteTerms {
    /// `terms` run from stiff to soft, and `reference` is stiffer than them all.
    pub async fn choose(
        sample: &Sample,
        reference: FitSiteClass,
        terms: &'static [SiteTerm],
        progress: &Progress,
    ) -> Self {
        let classes = std::iter::once(reference).chain(terms.iter().map(|term| term.class));
        let mut in_data = classes.filter(|&class| sample.records.iter().any(|record| record.site_class == class));
        let stiffest = in_data.next().unwrap_or(reference);
        let softer: Vec<FitSiteClass> = in_data.collect();
        let fitted = separable_classes(sample, &softer, progress).await;
        Self { reference, terms, has_sites: sample.has_sites, stiffest, softer, fitted }
    }

    /// Gives one notice for each term that is held at zero, unless the fit has no sites at all.
    pub fn notices(&self) -> Vec<String> {
        let held = self.terms.iter().filter(|term| self.has_sites && !self.fitted.contains(&term.class));
        held.map(|term| format!("The site term {} is held at 0: {}.", term.name, self.why_held(term.class))).collect()
    }

    fn why_held(&self, class: FitSiteClass) -> String {
        let Self { reference, stiffest, .. } = *self;
        if self.softer.contains(&class) {
            format!("no event compares {class} with {stiffest}")
        } else if self.softer.is_empty() {
            format!("every site is {stiffest}")
        } else if stiffest == reference {
            format!("no site is {class}")
        } else {
            format!("no site is {reference}")
        }
    }

    pub fn parameters(&self, first: &FirstStageFit) -> impl Iterator<Item = Parameter> {
        self.terms.iter().map(|term| {
            let value = first.site_terms.get(&term.class).copied();
            let error =
                self.fitted.iter().position(|&class| class == term.class).and_then(|index| first.site_error(index));
            Parameter::new(term.name, term.meaning, value.unwrap_or(0.0)).with_error(error).held_if(value.is_none())
        })
    }

    /// The site term of each class. With no term fitted, the equation serves every site. Otherwise it serves only the
    /// classes in the data.
    pub fn by_class(&self, first: &FirstStageFit) -> ByClass<f64> {
        if self.fitted.is_empty() {
            return ByClass::Shared(0.0);
        }
        let in_data = self.softer.iter().copied().chain([self.stiffest]);
        ByClass::Separate(in_data.map(|class| (class, first.site_terms.get(&class).copied().unwrap_or(0.0))).collect())
    }
}
