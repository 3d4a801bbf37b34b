//! The spectra of one channel, or of a combination of channels.

use serde::{Deserialize, Serialize};

use super::{MeasuredChannel, Suite};
use crate::base::choice::{Choice, choices};
use crate::base::digits::short;
use crate::base::span::Span;
use crate::science::records::{Direction, Pair, Response, angle_between};
use crate::science::spectrum::{G_CM_S2, Ordinate, Peak, Spectrum, Yielded};

choices! {
    /// A way to combine the spectra of several channels.
    Combination {
        RotD50 = "rotd50" "RotD50",
        RotD100 = "rotd100" "RotD100",
        Geomean = "geomean" "Geometric mean",
        Larger = "larger" "Larger component",
        Mean = "mean" "Mean of the suite",
    }
}

impl Combination {
    /// Returns the id of a pair's curve in links and CSV files. The channels' numbers are left out if it is the only
    /// pair.
    pub fn curve_id(self, pair: Pair, pair_count: usize) -> String {
        match pair_count {
            1 => self.id().into(),
            _ => format!("{}_{}_{}", self.id(), pair.first + 1, pair.second + 1),
        }
    }

    pub fn is_rotated(self) -> bool {
        matches!(self, Self::RotD50 | Self::RotD100)
    }
}

/// The channel or the combination that a curve belongs to. `index` points into the suite's channels or its pairs.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum RecordKind {
    Channel { index: usize, vertical: bool },
    Pair { index: usize, combination: Combination },
    Mean { channels: usize },
}

/// A curve's names, one for each place where it appears.
pub struct CurveLabels {
    /// The curve's id in a CSV file.
    pub id: String,
    /// The curve's name in a legend.
    pub name: String,
    /// A few words on the data behind the curve.
    pub detail: String,
    /// The short label beside the curve on the plot. It may be empty.
    pub tag: String,
}

impl RecordKind {
    /// The indices of the channels that the curve is made from.
    pub fn channels(self, suite: &Suite) -> Vec<usize> {
        match self {
            Self::Channel { index, .. } => vec![index],
            Self::Pair { index, .. } => vec![suite.pairs[index].first, suite.pairs[index].second],
            Self::Mean { .. } => suite.horizontals(),
        }
    }

    /// A note on a rotated pair whose channels state different starts.
    pub fn alignment(self, suite: &Suite) -> Option<String> {
        let Self::Pair { combination, .. } = self else { return None };
        let [first, second] = self.channels(suite)[..] else { return None };
        let [a, b] = [first, second].map(|index| &suite.channels[index].channel);
        let apart_s = short(a.lag_s(b).unwrap_or(0.0).abs(), 3);
        match a.lag_s(b) {
            _ if !combination.is_rotated() || a.start_s.zip(b.start_s).is_none() => None,
            None => {
                Some("The stated times of its channels do not overlap, so they are taken to start together.".into())
            }
            Some(_) if a.samples_after(b) + b.samples_after(a) == 0 => None,
            Some(_) => Some(format!("Its channels start {apart_s} s apart, and are aligned to the nearest sample.")),
        }
    }

    /// States what a combination assumes about its channels' directions, if it assumes anything.
    pub fn assumed_directions(self, suite: &Suite) -> Option<String> {
        if matches!(self, Self::Channel { .. }) {
            return None;
        }
        let members = self.channels(suite);
        let channel = |index: usize| &*suite.channels[index].channel;
        let unknown = members.iter().filter(|&&index| channel(index).direction == Direction::Unknown);
        let numbers: Vec<String> = unknown.map(|index| (index + 1).to_string()).collect();
        match (self, numbers.as_slice()) {
            (_, [number]) => {
                Some(format!("The direction of channel {number} is not known, and it is counted as horizontal."))
            }
            (_, [_, ..]) => Some(format!(
                "The directions of channels {} are not known, and they are counted as horizontal.",
                numbers.join(", ")
            )),
            (Self::Pair { combination, .. }, [])
                if combination.is_rotated()
                    && angle_between(channel(members[0]).direction, channel(members[1]).direction).is_none() =>
            {
                Some("The angle between its channels is not known, and is taken as 90°.".into())
            }
            _ => None,
        }
    }

    pub fn labels(self, suite: &Suite) -> CurveLabels {
        match self {
            Self::Channel { index, .. } => {
                let channel = &suite.channels[index].channel;
                let number = index + 1;
                CurveLabels {
                    id: number.to_string(),
                    name: format!("{number}. {}", channel.name),
                    detail: format!("{} points at {} s", channel.acceleration_cm_s2.len(), short(channel.dt_s, 6)),
                    tag: number.to_string(),
                }
            }
            Self::Pair { index, combination } => {
                let pair = suite.pairs[index];
                let [a, b] = [pair.first, pair.second].map(|channel| channel + 1);
                let id = combination.curve_id(pair, suite.pairs.len());
                let name = match suite.pairs.len() {
                    1 => combination.label().into(),
                    _ => format!("{} of {a} and {b}", combination.label()),
                };
                CurveLabels { id, name, detail: format!("channels {a} and {b}"), tag: String::new() }
            }
            Self::Mean { channels } => CurveLabels {
                id: Combination::Mean.id().into(),
                name: Combination::Mean.label().into(),
                detail: format!("{channels} horizontal channels"),
                tag: String::new(),
            },
        }
    }
}

/// The spectra that only a record has. Each is empty if it was not computed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Energies {
    /// The absolute acceleration, SA. It is read as this spectrum's PSA.
    pub absolute: Spectrum,
    /// The velocity equivalent of absolute input energy. Like the next two, it is read as the spectrum's PSV.
    pub vea: Spectrum,
    /// The velocity equivalent of relative input energy.
    pub ver: Spectrum,
    /// Chapman and Snoke's EV, which is the smaller of Vea and Ver.
    pub ev: Spectrum,
}

/// All the spectra of one channel or combination. They have no scale factor until [`Self::scaled`] applies it.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RecordCurve {
    pub kind: RecordKind,
    pub spectrum: Spectrum,
    pub energies: Energies,
    /// The inelastic spectra, which are empty if they were not computed.
    pub yielded: Yielded,
    /// The periods at which the record ends before the yielding oscillator's run has reached its peak.
    pub cut_short_s: Option<Span>,
}

impl RecordCurve {
    pub(super) fn of_channel(index: usize, measured: &MeasuredChannel, responses: &[Response]) -> Self {
        let velocities = |cm_s: fn(&Response) -> Option<f64>| {
            responses.iter().filter_map(|at| Some(Ordinate::from_psv(at.period_s, cm_s(at)?))).collect()
        };
        let absolute = |at: &Response| Some(Ordinate::from_psa(at.period_s, at.sa_cm_s2? / G_CM_S2));
        Self {
            kind: RecordKind::Channel { index, vertical: measured.is_vertical() },
            spectrum: Spectrum {
                ordinates: responses.iter().map(|at| Ordinate::from_sd(at.period_s, at.sd_cm)).collect(),
                pga_g: Some(Peak::exact(measured.measures.pga_g)),
                pgv_cm_s: Some(Peak::exact(measured.measures.pgv_cm_s)),
            },
            energies: Energies {
                absolute: responses.iter().filter_map(absolute).collect(),
                vea: velocities(|at| at.vea_cm_s),
                ver: velocities(|at| at.ver_cm_s),
                ev: velocities(|at| at.ev_cm_s()),
            },
            yielded: Yielded::default(),
            cut_short_s: None,
        }
    }

    pub(super) fn elastic_only(kind: RecordKind, spectrum: Spectrum) -> Self {
        Self { kind, spectrum, energies: Energies::default(), yielded: Yielded::default(), cut_short_s: None }
    }

    /// Makes each spectrum of a new curve by applying `combine` to the members' spectra of that quantity.
    pub(super) fn combined(kind: RecordKind, members: &[&Self], combine: impl Fn(&[&Spectrum]) -> Spectrum) -> Self {
        let of_all =
            |part: fn(&Self) -> &Spectrum| combine(&members.iter().map(|member| part(member)).collect::<Vec<_>>());
        let energies = Energies {
            absolute: of_all(|curve| &curve.energies.absolute),
            vea: of_all(|curve| &curve.energies.vea),
            ver: of_all(|curve| &curve.energies.ver),
            ev: of_all(|curve| &curve.energies.ev),
        };
        let yielded = Yielded {
            at_yield: of_all(|curve| &curve.yielded.at_yield),
            at_peak: of_all(|curve| &curve.yielded.at_peak),
        };
        let cut_short_s = members.iter().filter_map(|member| member.cut_short_s).reduce(Span::union);
        Self { kind, spectrum: of_all(|curve| &curve.spectrum), energies, yielded, cut_short_s }
    }

    /// Returns this curve with the ordinates of `other`, which is the same curve at other periods.
    pub(super) fn joined(&self, other: &Self) -> Self {
        Self::combined(self.kind, &[self, other], |spectra| {
            let mut joined = spectra[0].clone();
            spectra[1].ordinates.iter().for_each(|&ordinate| joined.insert(ordinate));
            joined
        })
    }

    /// Applies a scale factor to every spectrum of the curve.
    pub(super) fn scaled(&self, factor: f64) -> Self {
        Self::combined(self.kind, &[self], |spectra| spectra[0].clone().scaled(factor))
    }
}
