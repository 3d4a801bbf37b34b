//! The spectra of one channel, or of several taken together.

use serde::{Deserialize, Serialize};

use super::{MeasuredChannel, Suite};
use crate::base::choice::{Choice, choices};
use crate::base::digits::short;
use crate::base::span::Span;
use crate::science::records::{Direction, Pair, Response, angle_between};
use crate::science::spectrum::{G_CM_S2, Ordinate, Peak, Spectrum, Yielded};

choices! {
    /// A way to take several channels together.
    Combination {
        RotD50 = "rotd50" "RotD50",
        RotD100 = "rotd100" "RotD100",
        Geomean = "geomean" "Geometric mean",
        Larger = "larger" "Larger component",
        Mean = "mean" "Mean of the suite",
    }
}

impl Combination {
    /// Returns the id of a pair's curve in links and CSV files. The channels' numbers are left out if it is the only pair.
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

/// What a curve is the spectrum of. An index is a place among the suite's channels or its pairs.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum RecordKind {
    Channel { index: usize, vertical: bool },
    Pair { index: usize, combination: Combination },
    Mean { channels: usize },
}

/// What a curve is called, in each place where it appears.
pub struct CurveLabels {
    /// In a CSV file.
    pub id: String,
    /// In a legend.
    pub name: String,
    /// What it was drawn from.
    pub detail: String,
    /// Beside it on the plot; may be empty.
    pub tag: String,
}

impl RecordKind {
    /// The places of the channels that it is made of.
    pub fn channels(self, suite: &Suite) -> Vec<usize> {
        match self {
            Self::Channel { index, .. } => vec![index],
            Self::Pair { index, .. } => vec![suite.pairs[index].first, suite.pairs[index].second],
            Self::Mean { .. } => suite.horizontals(),
        }
    }

    /// What a combination takes for granted about its channels' directions.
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
                let (channel, number) = (&suite.channels[index].channel, index + 1);
                CurveLabels {
                    id: number.to_string(),
                    name: format!("{number}. {}", channel.name),
                    detail: format!("{} points at {} s", channel.acceleration_cm_s2.len(), short(channel.dt_s, 6)),
                    tag: number.to_string(),
                }
            }
            Self::Pair { index, combination } => {
                let pair = suite.pairs[index];
                let [a, b] = [pair.first + 1, pair.second + 1];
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

/// What only a record has. Each is kept as a spectrum, with SA in PSA's place and the energies'
/// equivalent velocities in PSV's, and is empty if it was not computed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Energies {
    pub absolute: Spectrum,
    pub vea: Spectrum,
    pub ver: Spectrum,
    pub ev: Spectrum,
}

/// As recorded, before any scale factor.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct RecordCurve {
    pub kind: RecordKind,
    pub spectrum: Spectrum,
    pub energies: Energies,
    /// Empty if it was not computed.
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

    /// Each of its spectra, made by `combine` from the members' spectra of the same kind.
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

    /// Also has the ordinates that the same curve has at other periods.
    pub(super) fn joined(&self, other: &Self) -> Self {
        Self::combined(self.kind, &[self, other], |spectra| {
            let mut joined = spectra[0].clone();
            spectra[1].ordinates.iter().for_each(|&ordinate| joined.insert(ordinate));
            joined
        })
    }

    /// The one place where the scale factor enters a spectrum.
    pub(super) fn scaled(&self, factor: f64) -> Self {
        Self::combined(self.kind, &[self], |spectra| spectra[0].clone().scaled(factor))
    }
}
