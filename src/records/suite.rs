//! Records' spectra taken together, and set against another curve.

use crate::spectrum::{Ordinate, Peak, Spectrum, log_spaced};

const FITTED_PERIODS: usize = 100;

/// At the first spectrum's periods, where all have a value.
pub fn geometric_mean(spectra: &[&Spectrum]) -> Spectrum {
    combined(spectra, |values| (values.iter().map(|value| value.ln()).sum::<f64>() / values.len() as f64).exp())
}

/// The arithmetic mean, which building codes ask of a suite.
pub fn mean(spectra: &[&Spectrum]) -> Spectrum {
    combined(spectra, |values| values.iter().sum::<f64>() / values.len() as f64)
}

/// The largest at each period.
pub fn larger(spectra: &[&Spectrum]) -> Spectrum {
    combined(spectra, |values| values.iter().copied().fold(0.0, f64::max))
}

fn combined(spectra: &[&Spectrum], combine: impl Fn(&[f64]) -> f64) -> Spectrum {
    let Some(first) = spectra.first() else { return Spectrum::default() };
    // Collecting into an `Option` gives `None` unless every spectrum has the value.
    let ordinate_at = |period_s| {
        let psv_cm_s: Option<Vec<f64>> = spectra.iter().map(|spectrum| Some(spectrum.at(period_s)?.psv_cm_s)).collect();
        Some(Ordinate::from_psv(period_s, combine(&psv_cm_s?)))
    };
    let combined_peak = |peak_of: fn(&Spectrum) -> Option<Peak>| {
        let peaks: Option<Vec<f64>> = spectra.iter().map(|spectrum| Some(peak_of(spectrum)?.value)).collect();
        Some(Peak::exact(combine(&peaks?)))
    };
    Spectrum {
        ordinates: first.periods().filter_map(ordinate_at).collect(),
        pga_g: combined_peak(|spectrum| spectrum.pga_g),
        pgv_cm_s: combined_peak(|spectrum| spectrum.pgv_cm_s),
    }
}

/// The factor on `record` with the least squared log misfit to `target`, weighted evenly in log period,
/// over the part of a range that both cover. `None` if there is no such part.
pub fn fitted_scale(record: &Spectrum, target: &Spectrum, from_s: f64, to_s: f64) -> Option<f64> {
    let (record_from_s, record_to_s) = record.span_s()?;
    let (target_from_s, target_to_s) = target.span_s()?;
    let shortest_s = from_s.min(to_s).max(record_from_s).max(target_from_s);
    let longest_s = from_s.max(to_s).min(record_to_s).min(target_to_s);
    if shortest_s > longest_s {
        return None;
    }
    let mut log_ratio_sum = 0.0;
    for period_s in log_spaced(shortest_s, longest_s, FITTED_PERIODS) {
        log_ratio_sum += (target.at(period_s)?.psv_cm_s / record.at(period_s)?.psv_cm_s).ln();
    }
    let factor = (log_ratio_sum / FITTED_PERIODS as f64).exp();
    factor.is_normal().then_some(factor)
}

/// Periods, each with how many of the model's σ the record lies above it. Only where the model has a σ.
pub fn residuals(record: &Spectrum, model: &Spectrum) -> Vec<(f64, f64)> {
    let residual = |observed: &Ordinate| {
        let predicted = model.at(observed.period_s)?;
        let epsilon = (observed.psv_cm_s / predicted.psv_cm_s).ln() / predicted.sigma_ln?;
        epsilon.is_finite().then_some((observed.period_s, epsilon))
    };
    record.ordinates.iter().filter_map(residual).collect()
}
