//! The fits of all of a flatfile's responses, which together are a ground-motion model.

use serde::{Deserialize, Serialize};

use super::outcome::Fit;
use super::{ColumnComponent, Fault, Measure, Quantity};
use crate::base::choice::Choice;
use crate::base::digits::short;
use crate::science::models::{FittedEquations, MECHANISM, Mechanism, Prediction, Scenario};
use crate::science::spectrum::{G_CM_S2, Ordinate, Peak, Spectrum};

#[derive(Debug, Default, Serialize, Deserialize)]
pub struct FittedResponses {
    pub fits: Vec<Fit>,
    /// The responses that could not be fitted.
    pub failed: Vec<String>,
}

impl FittedResponses {
    /// The number of fits that are points of the drawn spectrum.
    pub fn periods(&self) -> usize {
        drawn_fits(&self.fits).filter(|fit| is_ordinate(fit)).count()
    }
}

impl FittedEquations for FittedResponses {
    fn predict(&self, scenario: &Scenario) -> Option<Prediction> {
        let first = drawn_fits(&self.fits).next().or(self.fits.first())?;
        let magnitude = scenario.magnitude;
        let distance_km = scenario.distance_km;
        let vs30_m_s = scenario.site.vs30();
        let fault = if scenario.option(&MECHANISM) == Mechanism::Reverse { Fault::Reverse } else { Fault::Other };
        let spectrum = spectrum_of_fits(&self.fits, magnitude, distance_km, vs30_m_s, fault);
        let is_empty = spectrum.ordinates.is_empty();
        let site = first.form.site_label(vs30_m_s);
        let outside = |range: &std::ops::RangeInclusive<f64>, what: &str, unit: &str| {
            format!("Its data cover {what}{}–{}{unit} only.", short(*range.start(), 3), short(*range.end(), 3))
        };
        let prediction = Prediction::from(spectrum)
            .caution_if(is_empty, format!("It predicts no spectral value for {site} at this distance."))
            .caution_if(!first.magnitudes.contains(&magnitude), outside(&first.magnitudes, "M ", ""))
            .caution_if(!first.distances_km.contains(&distance_km), outside(&first.distances_km, "", " km"))
            .note(format!("The form of {}, for {site}. Its data are taken to be for 5% damping.", first.form.label()))
            .note_if(first.simulated_data.is_some(), "It is fitted to simulated data, not to recordings.");
        Some(match drawn_component(&self.fits) {
            None | Some(ColumnComponent::Unstated) => prediction,
            Some(component) => prediction.note(format!("Only the columns of component {component} are drawn.")),
        })
    }
}

/// Whether a fit is a point of a spectrum, and not a peak.
fn is_ordinate(fit: &Fit) -> bool {
    fit.response.measure().and_then(|measure| measure.quantity.period_s()) > Some(0.0)
}

/// The best component that has spectral ordinates. If none has any, it is the best component that has a peak.
fn drawn_component(fits: &[Fit]) -> Option<ColumnComponent> {
    let drawable = fits.iter().filter(|fit| fit.response.measure().is_some());
    drawable.map(|fit| (!is_ordinate(fit), fit.response.component.clone())).min().map(|(_, component)| component)
}

/// The fits of the drawn component, followed by any peaks that name no component.
fn drawn_fits(fits: &[Fit]) -> impl Iterator<Item = &Fit> {
    let component = drawn_component(fits);
    let unnamed_peaks =
        fits.iter().filter(|fit| !is_ordinate(fit) && fit.response.component == ColumnComponent::Unstated);
    fits.iter().filter(move |fit| Some(&fit.response.component) == component.as_ref()).chain(unnamed_peaks)
}

/// The spectrum of the medians of the drawn fits whose quantity, period and unit are known. Of two fits at one period,
/// the first counts.
pub fn spectrum_of_fits(fits: &[Fit], magnitude: f64, distance_km: f64, vs30_m_s: f64, fault: Fault) -> Spectrum {
    let mut spectrum = Spectrum::default();
    for fit in drawn_fits(fits) {
        let Some(Measure { quantity, to_cm_and_s }) = fit.response.measure() else { continue };
        let Some(median) = fit.predict(magnitude, distance_km, vs30_m_s, fault) else { continue };
        let value = median * to_cm_and_s;
        let sigma_ln = fit.sigma_ln(vs30_m_s);
        let ordinate = match quantity {
            Quantity::Pga => {
                spectrum.pga_g.get_or_insert(Peak { value: value / G_CM_S2, sigma_ln });
                continue;
            }
            Quantity::Pgv => {
                spectrum.pgv_cm_s.get_or_insert(Peak { value, sigma_ln });
                continue;
            }
            Quantity::Psa { period_s } => Ordinate::from_psa(period_s, value / G_CM_S2),
            Quantity::Psv { period_s } => Ordinate::from_psv(period_s, value),
            Quantity::Sd { period_s } => Ordinate::from_sd(period_s, value),
        };
        spectrum.insert(Ordinate { sigma_ln, ..ordinate });
    }
    spectrum
}
