//! Fits as a spectrum.

use super::outcome::Fit;
use super::{Component, Fault, Measure, Quantity};
use crate::science::spectrum::{G_CM_S2, Ordinate, Peak, Spectrum};

/// Whether a fit is a point of a spectrum, and not a peak.
pub fn is_ordinate(fit: &Fit) -> bool {
    fit.response.measure().and_then(|measure| measure.quantity.period_s()) > Some(0.0)
}

/// The best component that has a spectrum or, if none has, a peak.
pub fn drawn_component(fits: &[Fit]) -> Option<Component> {
    let drawable = fits.iter().filter(|fit| fit.response.measure().is_some());
    drawable.map(|fit| (!is_ordinate(fit), fit.response.component.clone())).min().map(|(_, component)| component)
}

/// The fits of that one component, and after them any peaks that name none.
pub fn drawn(fits: &[Fit]) -> impl Iterator<Item = &Fit> {
    let component = drawn_component(fits);
    let unnamed_peaks = fits.iter().filter(|fit| !is_ordinate(fit) && fit.response.component == Component::Unstated);
    fits.iter().filter(move |fit| Some(&fit.response.component) == component.as_ref()).chain(unnamed_peaks)
}

/// The medians of the [`drawn`] fits whose quantity, period and unit are known. Of two at one period, the first counts.
pub fn spectrum_of_fits(fits: &[Fit], magnitude: f64, distance_km: f64, vs30_m_s: f64, fault: Fault) -> Spectrum {
    let mut spectrum = Spectrum::default();
    for fit in drawn(fits) {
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
