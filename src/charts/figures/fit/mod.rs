//! The Fit page: the data, the event terms and the residuals.

mod data;
mod diagnostics;
mod scatter;

use self::scatter::{NEAREST_KM, stride};
use super::figure::Figure;
use crate::base::choice::Choice;
use crate::base::digits::{short, significant};
use crate::charts::drawing::Chart;
use crate::science::fit::{Fit, Parameter};
use crate::study::settings::FitPanel;

fn charts(fit: &Fit, panel: FitPanel) -> Vec<Chart> {
    let mut charts = match panel {
        FitPanel::Data => vec![data::chart(fit)],
        FitPanel::Coverage => vec![diagnostics::coverage(fit)],
        FitPanel::Events => vec![diagnostics::event_terms(fit)],
        FitPanel::Residuals => diagnostics::residuals(fit),
        FitPanel::NearSource => vec![diagnostics::near_source(fit)],
    };
    let remarks = &mut charts[0].remarks;
    let stride = stride(fit.residuals.len());
    if stride > 1 {
        remarks.push(format!("One record in {stride} is drawn; all are fitted."));
    }
    let plots_distance = matches!(panel, FitPanel::Data | FitPanel::Coverage | FitPanel::Residuals);
    if plots_distance && *fit.distances_km.start() < NEAREST_KM {
        remarks.push(format!("Distances under {NEAREST_KM} km are drawn at {NEAREST_KM} km."));
    }
    charts
}

/// A parameter in words, such as "h = 4.4 ± 1.2 km".
fn in_words(parameter: &Parameter) -> String {
    let error = parameter.standard_error.map_or(String::new(), |error| format!(" ± {}", significant(error, 2)));
    let value = short(parameter.value, 4).replace('-', "−");
    let text = format!("{} = {value}{error} {}", parameter.plain_symbol(), parameter.unit);
    format!("{}{}", text.trim_end(), if parameter.fitted { "" } else { " (held)" })
}

pub(super) fn figure(fit: &Fit, panel: FitPanel) -> Figure {
    let parameters: Vec<String> = fit.parameters.iter().map(in_words).collect();
    let has_errors = fit.parameters.iter().any(|parameter| parameter.standard_error.is_some());
    let parameters = parameters.join("; ") + if has_errors { ". Each ± is one standard error." } else { "." };
    let summary = format!(
        "{}{} records of {} events, in the form of {}: {}",
        fit.simulated_data.as_ref().map_or(String::new(), |name| format!("{name}: ")),
        fit.residuals.len(),
        fit.events.len(),
        fit.form.label(),
        fit.form.equation()
    );
    let remarks = [summary, parameters].into_iter().chain(fit.notices.iter().cloned()).collect();
    Figure { charts: charts(fit, panel), remarks, sources: Vec::new() }
}
