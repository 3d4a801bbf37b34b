//! The spectra of a bank of records at one damping.

use super::curves::{Kind, RecordCurve};
use super::{Bank, Combination};
use crate::choice::Choice;
use crate::progress::Progress;
use crate::records::{Orientation, Wanted, geometric_mean, larger, mean, response, rotated, rotated_peaks};
use crate::spectrum::{
    Damping, G_CM_S2, Ordinate, PERIOD_SPAN_S, Peak, STANDARD_PERIODS_S, Spectrum, log_spaced, merged,
};
use crate::study::{Shared, State, View};

const PERIODS: usize = 200;

/// 200 periods in equal ratios, of which the nearest to each standard period is moved onto it.
pub fn record_periods() -> Vec<f64> {
    let (first, last) = PERIOD_SPAN_S;
    let mut periods = log_spaced(first, last, PERIODS);
    for standard in STANDARD_PERIODS_S {
        periods[((standard / first).ln() / (last / first).ln() * (PERIODS - 1) as f64).round() as usize] = standard;
    }
    periods
}

/// All that an [`Analysis`] depends on, besides its periods. Magnitude and distance are not part of it.
#[derive(Clone, Debug, PartialEq)]
pub struct Plan {
    pub bank: Shared<Bank>,
    pub damping: Damping,
    pub wanted: Wanted,
    pub combinations: Vec<Combination>,
    /// RotD50 and RotD100 do not need the channels' own spectra.
    pub needs_channels: bool,
}

#[derive(Clone, Debug)]
pub struct Analysis {
    pub plan: Plan,
    pub curves: Vec<RecordCurve>,
}

impl Plan {
    /// Only what the state's view shows.
    pub fn for_view(bank: Shared<Bank>, state: &State) -> Self {
        let view = state.display.view;
        let wanted =
            Wanted { absolute: view == View::Absolute, energy: matches!(view, View::Energy | View::EnergyRatio) };
        let combinations = state.records.combinations.clone();
        let needs_channels = state.records.show_channels || !combinations.iter().all(|each| each.is_rotated());
        Self { bank, damping: state.record_damping(), wanted, combinations, needs_channels }
    }

    /// Everything that the CSV holds. One pair's mean would add nothing to its other combinations.
    pub fn complete(bank: Shared<Bank>, damping: Damping) -> Self {
        let is_suite = horizontals(&bank).len() > 2 * bank.pairs.len().min(1);
        let mut combinations =
            vec![Combination::Geomean, Combination::Larger, Combination::RotD50, Combination::RotD100];
        combinations.extend(is_suite.then_some(Combination::Mean));
        Self { bank, damping, wanted: Wanted { absolute: true, energy: true }, combinations, needs_channels: true }
    }

    pub async fn analyse(self, periods_s: &[f64], progress: &Progress) -> Analysis {
        let curves = self.curves(&merged(periods_s.iter().copied()), true, progress).await;
        Analysis { plan: self, curves }
    }

    async fn curves(&self, periods_s: &[f64], with_peaks: bool, progress: &Progress) -> Vec<RecordCurve> {
        let bank = &*self.bank;
        let rotates = self.combinations.iter().any(|each| each.is_rotated());
        let steps = bank.loaded.len() + if rotates { bank.pairs.len() } else { 0 };
        let mut curves = Vec::new();
        for (index, loaded) in bank.loaded.iter().enumerate() {
            let periods_s = if self.needs_channels { periods_s } else { &[] };
            let responses =
                response(&loaded.channel, periods_s, self.damping, self.wanted, &progress.step(index, steps)).await;
            curves.push(RecordCurve::of_channel(index, loaded, &responses));
        }
        for (place, &pair) in bank.pairs.iter().enumerate() {
            let share = progress.step(bank.loaded.len() + place, steps);
            let rotations =
                if rotates { self.rotations(pair, periods_s, with_peaks, &share).await } else { Default::default() };
            for &combination in &self.combinations {
                let (kind, members) = (Kind::Pair { combination, place }, [&curves[pair.0], &curves[pair.1]]);
                curves.push(match combination {
                    Combination::RotD50 => RecordCurve::of_spectrum(kind, rotations[0].clone()),
                    Combination::RotD100 => RecordCurve::of_spectrum(kind, rotations[1].clone()),
                    Combination::Geomean => RecordCurve::combined(kind, &members, geometric_mean),
                    Combination::Larger => RecordCurve::combined(kind, &members, larger),
                    Combination::Mean => continue,
                });
            }
        }
        let members: Vec<&RecordCurve> = horizontals(bank).into_iter().map(|index| &curves[index]).collect();
        if members.len() > 1 && self.combinations.contains(&Combination::Mean) {
            curves.push(RecordCurve::combined(Kind::Mean { of: members.len() }, &members, mean));
        }
        curves
    }

    /// RotD50 and RotD100. [`crate::study::Files`] holds only pairs that can be rotated.
    async fn rotations(
        &self,
        pair: (usize, usize),
        periods_s: &[f64],
        with_peaks: bool,
        progress: &Progress,
    ) -> [Spectrum; 2] {
        let (a, b) = (&self.bank.loaded[pair.0].channel, &self.bank.loaded[pair.1].channel);
        let mut spectra: [Spectrum; 2] = Default::default();
        for each in rotated(a, b, periods_s, self.damping, progress).await.unwrap_or_default() {
            spectra[0].ordinates.push(Ordinate::from_sd(each.period_s, each.rotd50_sd_cm));
            spectra[1].ordinates.push(Ordinate::from_sd(each.period_s, each.rotd100_sd_cm));
        }
        if with_peaks && let Ok(peaks) = rotated_peaks(a, b, &Progress::default()).await {
            let (pga, pgv) = (peaks.pga_cm_s2, peaks.pgv_cm_s);
            for (spectrum, (pga, pgv)) in spectra.iter_mut().zip([(pga.rotd50, pgv.rotd50), (pga.rotd100, pgv.rotd100)])
            {
                (spectrum.pga_g, spectrum.pgv_cm_s) = (Some(Peak::exact(pga / G_CM_S2)), Some(Peak::exact(pgv)));
            }
        }
        spectra
    }
}

fn horizontals(bank: &Bank) -> Vec<usize> {
    (0..bank.loaded.len()).filter(|&index| bank.loaded[index].channel.orientation != Orientation::Vertical).collect()
}

impl Analysis {
    /// A copy that is also exact at one more period: a record's spectrum is too jagged to interpolate.
    pub async fn with_period(&self, period_s: f64, progress: &Progress) -> Self {
        let mut copy = self.clone();
        if !STANDARD_PERIODS_S.contains(&period_s) {
            let extra = self.plan.curves(&[period_s], false, progress).await;
            copy.curves.iter_mut().zip(&extra).for_each(|(curve, extra)| curve.absorb(extra));
        }
        copy
    }

    /// The id, the name, the detail and the tag of a curve.
    pub(in crate::study) fn words(&self, kind: Kind) -> [String; 4] {
        let bank = &self.plan.bank;
        match kind {
            Kind::Channel { index, .. } => {
                let (channel, number) = (&bank.loaded[index].channel, (index + 1).to_string());
                let detail = format!(
                    "{} points at {} s",
                    channel.acceleration_cm_s2.len(),
                    crate::digits::short(channel.dt_s, 6)
                );
                [number.clone(), format!("{number}. {}", channel.name), detail, number]
            }
            Kind::Pair { combination, place } => {
                let (a, b) = (bank.pairs[place].0 + 1, bank.pairs[place].1 + 1);
                let (id, name) = match bank.pairs.len() {
                    1 => (combination.id().into(), combination.label().into()),
                    _ => (format!("{}_{a}_{b}", combination.id()), format!("{} of {a} and {b}", combination.label())),
                };
                [id, name, format!("channels {a} and {b}"), String::new()]
            }
            Kind::Mean { of } => [
                Combination::Mean.id().into(),
                Combination::Mean.label().into(),
                format!("{of} horizontal channels"),
                String::new(),
            ],
        }
    }
}
