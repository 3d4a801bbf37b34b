//! Fits as a table of coefficients, and as a spectrum.

use super::flatfile::{Component, Fault, Measure, Quantity};
use super::outcome::Fit;
use crate::digits::short;
use crate::spectrum::{G_CM_S2, Ordinate, Peak, Spectrum};

/// `response,parameter,value`, with six significant digits.
pub fn coefficients_csv(fits: &[Fit]) -> String {
    let mut csv = String::from("response,parameter,value\n");
    for fit in fits {
        let response = text_cell(&fit.response.name);
        for parameter in &fit.parameters {
            csv += &format!("{response},{},{}\n", parameter.name, short(parameter.value, 6));
        }
    }
    csv
}

/// A leading apostrophe keeps a spreadsheet from running the text as a formula, and a reader from taking it
/// for a comment. Spreadsheets may also split at a semicolon or a tab, which the `csv` crate would not quote.
fn text_cell(text: &str) -> String {
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@', '#']) { "'" } else { "" };
    if text.contains([',', ';', '"', '\t', '\r', '\n']) {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    } else {
        format!("{guard}{text}")
    }
}

/// Whether a fit is a point of a spectrum, and not a peak.
pub fn is_ordinate(fit: &Fit) -> bool {
    fit.response.measure().and_then(|measure| measure.quantity.period_s()) > Some(0.0)
}

/// The best component that has a spectrum or, if none has, a peak.
pub fn drawn_component(fits: &[Fit]) -> Option<Component> {
    let drawable = fits.iter().filter(|fit| fit.response.measure().is_some());
    drawable.map(|fit| (!is_ordinate(fit), fit.response.component())).min().map(|(_, component)| component)
}

/// The fits of that one component, and after them any peaks that name none.
pub fn drawn(fits: &[Fit]) -> impl Iterator<Item = &Fit> {
    let component = drawn_component(fits);
    let unnamed_peaks = fits.iter().filter(|fit| !is_ordinate(fit) && fit.response.component() == Component::Unstated);
    fits.iter().filter(move |fit| Some(fit.response.component()) == component).chain(unnamed_peaks)
}

/// The medians of the [`drawn`] fits whose quantity, period and unit are known. Of two at one period, the first counts.
pub fn spectrum(fits: &[Fit], magnitude: f64, distance_km: f64, vs30_m_s: f64, fault: Fault) -> Spectrum {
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
