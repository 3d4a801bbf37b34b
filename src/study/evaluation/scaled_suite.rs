//! Compares a scaled suite with its target spectrum, and gives the suite's mean, a verdict and cautions.

use super::kinds::{CONDITIONAL_MEAN_ID, record_stroke};
use super::{Caution, Curve, Evaluation, Role};
use crate::base::choice::Choice;
use crate::base::digits::short;
use crate::base::span::Span;
use crate::science::design::{Mismatch, Remedy};
use crate::science::models::{Component, Prediction};
use crate::science::spectrum::{PERIOD_SPAN_S, Ratio, Spectrum};
use crate::science::suite::{
    FLOOR, RecordKind, SuiteMeasure, SuiteSpectra, Treatments, fitted_scale, lowest_ratio, suite_mean,
};
use crate::study::settings::{State, keys};

/// Chapter 16 of ASCE 7 asks for at least this many pairs of horizontal records.
const LEAST_PAIRS: usize = 11;
/// The usual range of scale factors. A record that is scaled further may not resemble the motion that it stands for.
const USUAL_FACTORS: Span = Span::new(0.25, 4.0);

#[derive(Clone, Debug, PartialEq)]
pub struct ScaledSuite {
    /// The index of the target among the evaluation's curves.
    pub target: usize,
    pub periods_s: Span,
    /// The scaled spectra of the suite's members, each with the index of its recording.
    pub members: Vec<(usize, Spectrum)>,
    pub mean: Curve,
    /// The lowest ratio of the mean to the target, or `None` if they share no period in the range.
    pub lowest: Option<Ratio>,
    pub verdict: String,
    pub cautions: Vec<Caution>,
}

impl Evaluation {
    /// The curves that a suite can be scaled to.
    pub fn targets(&self) -> impl DoubleEndedIterator<Item = &Curve> {
        self.curves.iter().filter(|curve| curve.is_listed() && !curve.is_record())
    }

    /// The lines that say how the scale factors were found, for an exported file of factors or records.
    pub fn suite_summary(&self) -> Vec<String> {
        let Some(suite) = &self.suite else { return Vec::new() };
        let target = &self.curves[suite.target];
        let lines = [
            format!("Target: {} ({})", target.name, target.detail),
            format!("Mean: {}", suite.mean.detail),
            suite.verdict.clone(),
        ];
        lines.into_iter().chain(suite.cautions.iter().map(|caution| format!("Caution: {}", caution.words))).collect()
    }

    /// The curve that the suite is scaled to. If the user has chosen none, it is the conditional mean, or else the last
    /// reference that is not anchored to the model, or else the model.
    pub fn target(&self, state: &State) -> &Curve {
        let is_reference = |curve: &&Curve| match curve.role {
            Role::Design { design, .. } => !design.is_anchored(&state.references.options),
            role => role == Role::Own,
        };
        let chosen = self.targets().find(|curve| curve.id == state.records.target);
        let conditional = || self.targets().find(|curve| curve.id == CONDITIONAL_MEAN_ID);
        chosen.or_else(conditional).or_else(|| self.targets().rfind(is_reference)).unwrap_or(self.model())
    }
}

impl ScaledSuite {
    /// Returns `None` if the suite has no members, or if the spectra of its measure are not computed yet.
    pub(super) fn of(
        state: &State,
        evaluation: &Evaluation,
        spectra: &SuiteSpectra,
        treatments: &Treatments,
    ) -> Option<Self> {
        let measure = state.records.measure;
        let periods_s = state.scaling_periods_s();
        let counting = treatments.counting();
        let recordings = counting.iter().map(|&index| measure.spectra(&treatments.suite.recordings[index], spectra));
        let recordings = recordings.collect::<Option<Vec<_>>>().filter(|recordings| !recordings.is_empty())?;
        let factors: Vec<f64> = counting.iter().map(|&index| treatments.by_recording[index].factor).collect();
        let mut members = Vec::new();
        for ((&index, spectra), &factor) in counting.iter().zip(&recordings).zip(&factors) {
            members.extend(spectra.iter().map(|&spectrum| (index, spectrum.clone().scaled(factor))));
        }

        let damping = spectra.request.damping;
        let target = evaluation.target(state);
        let detail =
            format!("{} of {}, {}% damping", measure.label(), counted(counting.len(), "recording"), damping.percent());
        let result = Prediction { damping, ..suite_mean(&recordings, &factors).into() };
        let kind = RecordKind::Mean { channels: members.len() };
        let mean = Curve::new("suite_mean".into(), "Mean of the suite".into(), detail, Role::Record(kind), result);
        let mean = Curve { stroke: record_stroke(kind), ..mean.tagged_by_name() };
        let lowest = lowest_ratio(mean.elastic(), target.elastic(), periods_s);
        let cautions = [
            target_cautions(state, &mean, target),
            Caution::all(range_caution(state).into_iter().collect()),
            Caution::all(member_cautions(measure, treatments, periods_s)),
        ];
        Some(Self {
            target: evaluation.curves.iter().position(|curve| curve.id == target.id)?,
            verdict: verdict(&mean, target, periods_s, lowest),
            cautions: cautions.concat(),
            periods_s,
            members,
            mean,
            lowest,
        })
    }

    pub fn falls_short(&self) -> bool {
        self.lowest.is_none_or(is_below_floor)
    }
}

fn is_below_floor(ratio: Ratio) -> bool {
    ratio.value < FLOOR - 1e-9
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The part of the period range in which the target has values.
fn covered_s(target: &Curve, periods_s: Span) -> Option<Span> {
    let own_s = target.elastic().period_span_s()?;
    Some(Span::new(periods_s.low.max(own_s.low), periods_s.high.min(own_s.high))).filter(|span| span.low <= span.high)
}

fn verdict(mean: &Curve, target: &Curve, periods_s: Span, lowest: Option<Ratio>) -> String {
    let average = fitted_scale(target.elastic(), mean.elastic(), periods_s.low, periods_s.high);
    let (Some(lowest), Some(average), Some(covered_s)) = (lowest, average, covered_s(target, periods_s)) else {
        return format!("{} has no value from {} to {} s.", target.name, periods_s.low, periods_s.high);
    };
    // The percentage is rounded down, so that 89.96% does not read as 90%.
    let percent = short((1000.0 * lowest.value + 1e-6).floor() / 10.0, 3);
    format!(
        "From {} to {} s the mean {} 90% of {}. It is lowest at {} s, with {percent}%, and averages {}%.",
        short(covered_s.low, 3),
        short(covered_s.high, 3),
        if is_below_floor(lowest) { "falls below" } else { "is nowhere below" },
        target.name,
        short(lowest.period_s, 2),
        short(100.0 * average, 3),
    )
}

fn range_caution(state: &State) -> Option<String> {
    let wanted_s = 2.0 * state.display.cursor_s;
    let longest_s = PERIOD_SPAN_S.high;
    (state.records.fit_to_s.is_none() && wanted_s > longest_s).then(|| {
        format!("Spectra end at {longest_s} s, so the range stops short of 2 T, which is {} s.", short(wanted_s, 3))
    })
}

/// The cautions about the target, such as a damping or a horizontal component that differs from the suite's.
fn target_cautions(state: &State, mean: &Curve, target: &Curve) -> Vec<Caution> {
    let measure = state.records.measure;
    let periods_s = state.scaling_periods_s();
    let mut cautions = Vec::new();
    let mut add = |words: String, remedy| cautions.push(Caution { words: format!("{}: {words}", target.name), remedy });
    let records_percent = mean.result.damping.percent();
    let target_percent = target.result.damping.percent();
    if records_percent != target_percent {
        let words = format!("It is for {target_percent}% damping and the records for {records_percent}%.");
        add(words, Remedy::damping(target_percent));
    }
    if let Role::Design { design, .. } = target.role {
        for Mismatch { words, remedy } in design.mismatches_as_target(&state.references.options) {
            add(words, remedy);
        }
    }
    let component = target.component;
    let suited = match component {
        Some(Component::MaximumDirection | Component::Larger) if measure != SuiteMeasure::RotD100 => {
            Some(SuiteMeasure::RotD100)
        }
        Some(Component::RotD50) if measure == SuiteMeasure::RotD100 => Some(SuiteMeasure::RotD50),
        Some(Component::GeometricMean | Component::Random) if measure == SuiteMeasure::RotD100 => {
            Some(SuiteMeasure::Geomean)
        }
        _ => None,
    };
    if let Some((component, suited)) = component.zip(suited) {
        let effect = if measure == SuiteMeasure::RotD100 { "low" } else { "high" };
        let remedy = Remedy {
            label: format!("Measure by {}", suited.label()),
            key: keys::SUITE_MEASURE.key,
            value: suited.id().into(),
        };
        add(
            format!(
                "Its component is {}, so factors fitted by {} come out {effect}.",
                component.label(),
                measure.label()
            ),
            Some(remedy),
        );
    }
    if let Some(covered_s) = covered_s(target, periods_s).filter(|&covered_s| covered_s != periods_s) {
        add(
            format!("It covers only {} to {} s of the range.", short(covered_s.low, 3), short(covered_s.high, 3)),
            None,
        );
    }
    target.result.cautions_and_caveats().for_each(|words| add(words.clone(), None));
    cautions
}

fn member_cautions(measure: SuiteMeasure, treatments: &Treatments, periods_s: Span) -> Vec<String> {
    let suite = treatments.suite;
    let counting = treatments.counting();
    let name_recordings = |matches: &dyn Fn(usize) -> bool| {
        let numbers: Vec<String> =
            counting.iter().filter(|&&index| matches(index)).map(|index| (index + 1).to_string()).collect();
        match numbers.len() {
            0 => None,
            1 => Some(format!("recording {}", numbers[0])),
            count if count == counting.len() => Some("every recording".into()),
            _ => Some(format!("recordings {}", numbers.join(", "))),
        }
    };
    let is_pair = |index: usize| suite.recordings[index].horizontals.len() == 2;
    let usable_to_s = |index: usize| suite.channels[suite.recordings[index].first_channel()].processing.usable_to_s();
    let pairs = counting.iter().filter(|&&index| is_pair(index)).count();
    let cautions = [
        (pairs < LEAST_PAIRS)
            .then(|| format!("The suite has {}; ASCE 7 asks for at least {LEAST_PAIRS}.", counted(pairs, "pair"))),
        name_recordings(&|index| !USUAL_FACTORS.contains(treatments.by_recording[index].factor))
            .map(|recordings| format!("The factor is outside the usual {USUAL_FACTORS} for {recordings}.")),
        name_recordings(&|index| !is_pair(index) && measure != SuiteMeasure::Channels).map(|recordings| {
            format!("There is no second horizontal channel in {recordings}, so one channel’s spectrum stands in.")
        }),
        name_recordings(&|index| usable_to_s(index).is_some_and(|period_s| period_s < periods_s.high))
            .map(|recordings| format!("The filter has made part of the range unusable in {recordings}.")),
        name_recordings(&|index| suite.is_synthetic(&suite.recordings[index])).map(|recordings| {
            format!(
                "The motion is synthetic in {recordings}: an eastern point source, for teaching and not for design."
            )
        }),
    ];
    cautions.into_iter().flatten().collect()
}
