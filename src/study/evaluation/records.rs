//! The curves of the open and the simulated records.

use super::exceedance::band_words;
use super::{Curve, Role};
use crate::base::digits::short;
use crate::science::models::Prediction;
use crate::science::suite::{CurveLabels, RecordCurve, RecordKind, SuiteSpectra, Treatments};

/// Each with its recording's factor.
pub(super) fn record_curves(spectra: &SuiteSpectra, treatments: &Treatments) -> Vec<Curve> {
    let (suite, damping) = (&spectra.request.suite, spectra.request.damping);
    let curve = |RecordCurve { kind, spectrum, energies, yielded, cut_short_s }| {
        let CurveLabels { id, name, detail, tag } = kind.labels(suite);
        let (channels, factor) = (kind.channels(suite), treatments.factor_of(kind));
        let is_mean = matches!(kind, RecordKind::Mean { .. });
        let processing = if is_mean { String::new() } else { suite.channels[channels[0]].processing.words() };
        let scaling = if factor == 1.0 { String::new() } else { format!("scaled {}×", short(factor, 6)) };
        let mut details = vec![detail, processing, scaling, format!("{}% damping", damping.percent())];
        details.retain(|words| !words.is_empty());

        let is_vertical = matches!(kind, RecordKind::Channel { vertical: true, .. });
        let mut result = Prediction { damping, ..spectrum.into() }
            .note_if(is_vertical, "It is vertical; the models predict horizontal motion.");
        result.notes.extend(kind.assumed_directions(suite));
        let members = channels.iter().filter(|&&index| !is_mean || treatments.of_channel(index).counts);
        let usable_to_s = members.filter_map(|&index| suite.channels[index].processing.usable_to_s()).reduce(f64::min);
        let is_cut_short = |&period_s: &f64| result.spectrum.periods().any(|other_s| other_s > period_s);
        let usable_to_s = usable_to_s.filter(is_cut_short);
        result
            .caveats
            .extend(usable_to_s.map(|t| format!("The filter has made periods above {} s unusable.", short(t, 3))));
        result.caveats.extend(cut_short_s.map(|span| {
            format!(
                "The record ends before structures {} have reached their peak, so their yield strength and peak may be far too low. Zeros at its end would let them finish.",
                band_words(span)
            )
        }));

        let measures = match kind {
            RecordKind::Channel { index, .. } => Some(suite.channels[index].measures.scaled(factor)),
            _ => None,
        };
        let curve = Curve::new(id, name, details.join(", "), Role::Record(kind), result);
        let curve = Curve {
            energies,
            measures,
            usable_to_s,
            ..if tag.is_empty() { curve.tagged_by_name() } else { Curve { tag, ..curve } }
        };
        match spectra.request.yielding {
            Some(structure) => curve.with_yielded_record(yielded, structure),
            None => curve,
        }
    };
    spectra.scaled(treatments).into_iter().map(curve).collect()
}
