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

fn combined(spectra: &[&Spectrum], combine: fn(&[f64]) -> f64) -> Spectrum {
    let Some(first) = spectra.first() else { return Spectrum::default() };
    let of_all = |value: &dyn Fn(&Spectrum) -> Option<f64>| {
        spectra.iter().map(|spectrum| value(spectrum)).collect::<Option<Vec<f64>>>().map(|values| combine(&values))
    };
    let at = |period_s| Some(Ordinate::from_psv(period_s, of_all(&|spectrum| Some(spectrum.at(period_s)?.psv_cm_s))?));
    Spectrum {
        ordinates: first.periods().filter_map(at).collect(),
        pga_g: of_all(&|spectrum| Some(spectrum.pga_g?.value)).map(Peak::exact),
        pgv_cm_s: of_all(&|spectrum| Some(spectrum.pgv_cm_s?.value)).map(Peak::exact),
    }
}

/// The factor on `record` with the least squared log misfit to `target`, weighted evenly in log period,
/// over the part of a range that both cover. `None` if there is no such part.
pub fn fitted_scale(record: &Spectrum, target: &Spectrum, from_s: f64, to_s: f64) -> Option<f64> {
    let (record_s, target_s) = (record.span_s()?, target.span_s()?);
    let shortest_s = from_s.min(to_s).max(record_s.0).max(target_s.0);
    let longest_s = from_s.max(to_s).min(record_s.1).min(target_s.1);
    let mut sum = 0.0;
    for period_s in log_spaced(shortest_s, longest_s, FITTED_PERIODS) {
        sum += (target.at(period_s)?.psv_cm_s / record.at(period_s)?.psv_cm_s).ln();
    }
    Some((sum / FITTED_PERIODS as f64).exp()).filter(|factor| shortest_s <= longest_s && factor.is_normal())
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
