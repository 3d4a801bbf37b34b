//! Fits as a table of coefficients, and as a spectrum.

use super::flatfile::{Fault, Measure, Quantity};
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

/// The medians of the fits whose quantity, period and unit are known. Of two at one period, the first counts.
pub fn spectrum(fits: &[Fit], magnitude: f64, distance_km: f64, vs30_m_s: f64, fault: Fault) -> Spectrum {
    let mut spectrum = Spectrum::default();
    for fit in fits {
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
