//! The spectra of one channel, or of several taken together.

use super::{Combination, Loaded};
use crate::records::{Orientation, Response};
use crate::spectrum::{G_CM_S2, Ordinate, Peak, Spectrum};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Kind {
    Channel {
        index: usize,
        vertical: bool,
    },
    /// `place` counts the pairs.
    Pair {
        combination: Combination,
        place: usize,
    },
    Mean {
        of: usize,
    },
}

/// What only a record has. Each is kept as a spectrum, SA in PSA's place and the energies' equivalent
/// velocities in PSV's, and is empty if it was not computed.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Energies {
    pub absolute: Spectrum,
    pub vea: Spectrum,
    pub ver: Spectrum,
    pub ev: Spectrum,
}

/// The response spectrum, then the [`Energies`] in their order, as recorded.
#[derive(Clone, Debug)]
pub struct RecordCurve {
    pub kind: Kind,
    spectra: [Spectrum; 5],
}

impl RecordCurve {
    pub(super) fn of_channel(index: usize, loaded: &Loaded, responses: &[Response]) -> Self {
        let mut spectra: [Spectrum; 5] = Default::default();
        for each in responses {
            let velocity = |cm_s: Option<f64>| cm_s.map(|cm_s| Ordinate::from_psv(each.period_s, cm_s));
            let absolute = each.sa_cm_s2.map(|cm_s2| Ordinate::from_psa(each.period_s, cm_s2 / G_CM_S2));
            let pseudo = Some(Ordinate::from_sd(each.period_s, each.sd_cm));
            let ordinates =
                [pseudo, absolute, velocity(each.vea_cm_s), velocity(each.ver_cm_s), velocity(each.ev_cm_s())];
            spectra.iter_mut().zip(ordinates).for_each(|(spectrum, ordinate)| spectrum.ordinates.extend(ordinate));
        }
        spectra[0].pga_g = Some(Peak::exact(loaded.motion.pga_cm_s2 / G_CM_S2));
        spectra[0].pgv_cm_s = Some(Peak::exact(loaded.motion.pgv_cm_s));
        Self { kind: Kind::Channel { index, vertical: loaded.channel.orientation == Orientation::Vertical }, spectra }
    }

    pub(super) fn of_spectrum(kind: Kind, spectrum: Spectrum) -> Self {
        let mut spectra: [Spectrum; 5] = Default::default();
        spectra[0] = spectrum;
        Self { kind, spectra }
    }

    pub(super) fn combined(kind: Kind, members: &[&Self], combine: fn(&[&Spectrum]) -> Spectrum) -> Self {
        let of_all =
            |measure: usize| combine(&members.iter().map(|member| &member.spectra[measure]).collect::<Vec<_>>());
        Self { kind, spectra: std::array::from_fn(of_all) }
    }

    /// Takes in the ordinates that the same curve has at other periods.
    pub(super) fn absorb(&mut self, other: &Self) {
        for (own, other) in self.spectra.iter_mut().zip(&other.spectra) {
            other.ordinates.iter().for_each(|&ordinate| own.insert(ordinate));
        }
    }

    /// The one place where the scale factor enters a spectrum.
    pub fn scaled(&self, factor: f64) -> (Spectrum, Energies) {
        let [spectrum, absolute, vea, ver, ev] = self.spectra.clone().map(|spectrum| spectrum.scaled(factor));
        (spectrum, Energies { absolute, vea, ver, ev })
    }
}
