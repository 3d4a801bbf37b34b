//! The curves of the opened and the simulated records: single channels, combinations of a pair, and their mean.

use super::kind::{Given, Kind};
use crate::base::choice::Choice;
use crate::base::digits::short;
use crate::base::stroke::{Dash, Stroke};
use crate::science::models::Prediction;
use crate::science::suite::{Combination, CurveLabels, RecordCurve, RecordKind, Suite, SuiteSpectra, Treatments};
use crate::study::CurveKey;
use crate::study::evaluation::curve::{Action, Curve, Role};
use crate::study::evaluation::exceedance::band_words;
use crate::study::evaluation::hues::{BLACK, FIRST_SPARE};
use crate::study::settings::{RecordsView, State};

pub struct Records;

impl Kind for Records {
    fn add_curves(&self, Given { state, files, results, .. }: &Given, curves: &mut Vec<Curve>) {
        if let Some(spectra) = &*results.spectra {
            let treatments = files.treatments_of(&spectra.request.suite, &state.records);
            curves.extend(record_curves(spectra, &treatments).into_iter().filter(|curve| is_shown(curve, state)));
        }
    }
}

fn is_shown(record: &Curve, state: &State) -> bool {
    // A view of one channel needs that channel's curve, even where channels are hidden.
    let shows_channels =
        state.records.show_channels || state.display.of_records().is_some_and(RecordsView::shows_one_channel);
    let is_channel = matches!(record.role, Role::Record(RecordKind::Channel { .. }));
    // An out-of-date inelastic spectrum is hidden in an elastic view until it is computed again.
    let is_stale_inelastic = record.inelastic.is_some() && state.yielding().is_none();
    (shows_channels || !is_channel) && !is_stale_inelastic
}

/// Returns each curve, scaled by its recording's factor.
pub fn record_curves(spectra: &SuiteSpectra, treatments: &Treatments) -> Vec<Curve> {
    spectra.scaled(treatments).into_iter().map(|scaled| record_curve(scaled, spectra, treatments)).collect()
}

fn record_curve(scaled: RecordCurve, spectra: &SuiteSpectra, treatments: &Treatments) -> Curve {
    let RecordCurve { kind, spectrum, energies, yielded, cut_short_s } = scaled;
    let suite = &spectra.request.suite;
    let damping = spectra.request.damping;
    let CurveLabels { id, name, detail, tag } = kind.labels(suite);
    let channels = kind.channels(suite);
    let factor = treatments.factor_of(kind);
    let is_mean = matches!(kind, RecordKind::Mean { .. });
    let processing = if is_mean { String::new() } else { suite.channels[channels[0]].processing.words() };
    let scaling = if factor == 1.0 { String::new() } else { format!("scaled {}×", short(factor, 6)) };
    let mut details = vec![detail, processing, scaling, format!("{}% damping", damping.percent())];
    details.retain(|words| !words.is_empty());

    let is_vertical = matches!(kind, RecordKind::Channel { vertical: true, .. });
    let mut result = Prediction { damping, ..spectrum.into() }
        .note_if(is_vertical, "It is vertical; the models predict horizontal motion.");
    result.notes.extend(kind.assumed_directions(suite));
    result.notes.extend(kind.alignment(suite));
    let members = channels.iter().filter(|&&index| !is_mean || treatments.of_channel(index).counts);
    let usable_to_s = members.filter_map(|&index| suite.channels[index].processing.usable_to_s()).reduce(f64::min);
    let usable_to_s = usable_to_s.filter(|&period_s| result.spectrum.periods().any(|other_s| other_s > period_s));
    result.caveats.extend(
        usable_to_s.map(|period_s| format!("The filter has made periods above {} s unusable.", short(period_s, 3))),
    );
    result.caveats.extend(cut_short_s.map(|span| {
        format!(
            "The record ends before structures {} have reached their peak, so their yield strength and peak may be far too low. Zeros at its end would let them finish.",
            band_words(span)
        )
    }));

    let mut curve = Curve::new(id, name, details.join(", "), Role::Record(kind), result);
    curve = if tag.is_empty() { curve.tagged_by_name() } else { Curve { tag, ..curve } };
    curve = Curve { energies, usable_to_s, stroke: stroke(kind), removal: Some(removal(kind, suite)), ..curve };
    match kind {
        RecordKind::Channel { index, .. } => {
            curve.key = CurveKey::Channel(suite.ids[index]);
            curve.hue = FIRST_SPARE + index;
            curve.measures = Some(suite.channels[index].measures.scaled(factor));
        }
        RecordKind::Pair { combination, .. } => {
            curve.key = CurveKey::Pair(suite.ids[channels[0]], combination.id());
            curve.hue = BLACK;
        }
        RecordKind::Mean { .. } => curve.hue = BLACK,
    }
    match spectra.request.yielding {
        Some(structure) => curve.with_yielded_record(yielded, structure),
        None => curve,
    }
}

pub fn stroke(kind: RecordKind) -> Stroke {
    match kind {
        RecordKind::Channel { vertical: true, .. } => Stroke { width: 1.2, dash: Dash::Dotted },
        RecordKind::Channel { vertical: false, .. } => Stroke::solid(1.2),
        RecordKind::Pair { combination: Combination::RotD100, .. } => Stroke::dashed(Dash::Short),
        RecordKind::Pair { combination: Combination::Geomean, .. } => Stroke::dashed(Dash::Long),
        RecordKind::Pair { combination: Combination::Larger, .. } => Stroke::dashed(Dash::Dotted),
        RecordKind::Pair { .. } => Stroke::solid(Stroke::USUAL_WIDTH),
        RecordKind::Mean { .. } => Stroke::solid(2.6),
    }
}

/// Removing a channel closes its record, but removing a combination only hides it.
fn removal(kind: RecordKind, suite: &Suite) -> Action {
    let hide =
        |combination| Action::on_state(move |state| state.records.combinations.retain(|&other| other != combination));
    match kind {
        RecordKind::Channel { index, .. } => {
            let id = suite.ids[index].record;
            Action::on_study(move |study| study.remove(&[id]))
        }
        RecordKind::Pair { combination, .. } => hide(combination),
        RecordKind::Mean { .. } => hide(Combination::Mean),
    }
}
