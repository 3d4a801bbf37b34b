//! The fits of all of a flatfile's responses, which together are a ground-motion model.

use serde::{Deserialize, Serialize};

use super::outcome::Fit;
use super::spectrum;
use super::{Component, Fault};
use crate::base::choice::Choice;
use crate::base::digits::short;
use crate::science::models::{FittedEquations, MECHANISM, Mechanism, Prediction, Scenario};

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct FittedResponses {
    pub fits: Vec<Fit>,
    /// The responses that could not be fitted.
    pub failed: Vec<String>,
}

impl FittedResponses {
    /// How many of the fits are points of a spectrum.
    pub fn periods(&self) -> usize {
        spectrum::drawn(&self.fits).filter(|fit| spectrum::is_ordinate(fit)).count()
    }
}

impl FittedEquations for FittedResponses {
    fn predict(&self, scenario: &Scenario) -> Option<Prediction> {
        let first = spectrum::drawn(&self.fits).next().or(self.fits.first())?;
        let (m, d, vs30) = (scenario.magnitude, scenario.distance_km, scenario.site.vs30());
        let fault = if scenario.option(&MECHANISM) == Mechanism::Reverse { Fault::Reverse } else { Fault::Other };
        let spectrum = spectrum::spectrum_of_fits(&self.fits, m, d, vs30, fault);
        let (empty, site) = (spectrum.ordinates.is_empty(), first.form.site_label(vs30));
        let outside = |range: &std::ops::RangeInclusive<f64>, what: &str, unit: &str| {
            format!("Its data cover {what}{}–{}{unit} only.", short(*range.start(), 3), short(*range.end(), 3))
        };
        let prediction = Prediction::from(spectrum)
            .caution_if(empty, format!("It predicts no spectral value for {site} at this distance."))
            .caution_if(!first.magnitudes.contains(&m), outside(&first.magnitudes, "M ", ""))
            .caution_if(!first.distances_km.contains(&d), outside(&first.distances_km, "", " km"))
            .note(format!("The form of {}, for {site}. Its data are taken to be for 5% damping.", first.form.label()))
            .note_if(first.simulated_data.is_some(), "It is fitted to simulated data, not to recordings.");
        Some(match spectrum::drawn_component(&self.fits) {
            None | Some(Component::Unstated) => prediction,
            Some(component) => prediction.note(format!("Only the columns of component {component} are drawn.")),
        })
    }
}
