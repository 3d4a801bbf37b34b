//! Means of several spectra, and the misfit of a record's spectrum to another curve.

use crate::science::spectrum::{Ordinate, Peak, Spectrum, log_spaced};

/// The number of periods at which a scale factor is fitted.
const FITTED_PERIODS: usize = 100;

pub fn geometric_mean(spectra: &[&Spectrum]) -> Spectrum {
    combined(spectra, |values| (values.iter().map(|value| value.ln()).sum::<f64>() / values.len() as f64).exp())
}

/// The arithmetic mean, which building codes ask of a suite.
pub fn mean(spectra: &[&Spectrum]) -> Spectrum {
    combined(spectra, |values| values.iter().sum::<f64>() / values.len() as f64)
}

/// The largest ordinate at each period.
pub fn larger(spectra: &[&Spectrum]) -> Spectrum {
    combined(spectra, |values| values.iter().copied().fold(0.0, f64::max))
}

/// Combines the spectra at those periods of the first spectrum where all of them have a value.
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

/// The factor on `record` that minimises its squared log misfit to `target`. The misfit is weighted evenly in log
/// period, over the part of the range that both spectra cover. Returns `None` if there is no such part.
pub fn fitted_scale(record: &Spectrum, target: &Spectrum, from_s: f64, to_s: f64) -> Option<f64> {
    let record_s = record.period_span_s()?;
    let target_s = target.period_span_s()?;
    let shortest_s = from_s.min(to_s).max(record_s.low).max(target_s.low);
    let longest_s = from_s.max(to_s).min(record_s.high).min(target_s.high);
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

pub struct LogResidual {
    pub period_s: f64,
    /// ε is the number of σ by which the record lies above the model.
    pub epsilon: f64,
}

/// The record's residual at each of its periods where the model has a value and a σ.
pub fn residuals(record: &Spectrum, model: &Spectrum) -> Vec<LogResidual> {
    let residual = |observed: &Ordinate| {
        let predicted = model.at(observed.period_s)?;
        let epsilon = (observed.psv_cm_s / predicted.psv_cm_s).ln() / predicted.sigma_ln?;
        epsilon.is_finite().then_some(LogResidual { period_s: observed.period_s, epsilon })
    };
    record.ordinates.iter().filter_map(residual).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::span::Span;
    use crate::base::testing::assert_close;

    fn flat(psv_cm_s: f64, periods_s: &[f64]) -> Spectrum {
        periods_s.iter().map(|&period_s| Ordinate::from_psv(period_s, psv_cm_s).with_sigma_ln(0.5)).collect()
    }

    #[test]
    fn spectra_combine_where_all_have_a_value() {
        let spectra = [&flat(2.0, &[0.1, 1.0, 10.0]), &flat(8.0, &[0.5, 2.0])];
        for (combined, psv_cm_s) in [(geometric_mean(&spectra), 4.0), (mean(&spectra), 5.0), (larger(&spectra), 8.0)] {
            assert_eq!(combined.period_span_s(), Some(Span::new(1.0, 1.0)));
            assert_close(combined.ordinates[0].psv_cm_s, psv_cm_s, 1e-12);
        }
    }

    #[test]
    fn the_fitted_scale_is_the_mean_log_ratio_over_the_common_range() {
        let rising: Spectrum =
            [1.0, 100.0].into_iter().map(|period_s| Ordinate::from_psv(period_s, period_s)).collect();
        let record = flat(0.5, &[0.1, 10.0]);
        assert_close(fitted_scale(&record, &rising, 0.2, 4.0).unwrap(), 2.0 / 0.5, 1e-12);
        assert_eq!(fitted_scale(&record, &rising, 0.2, 0.5), None);
    }

    #[test]
    fn residuals_are_in_units_of_sigma() {
        let found = residuals(&flat(1.0_f64.exp(), &[1.0, 10.0]), &flat(1.0, &[0.5, 2.0]));
        assert_eq!(found.len(), 1);
        assert_close(found[0].epsilon, 2.0, 1e-12);
    }
}
