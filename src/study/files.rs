//! What the user has opened: the part of a study that a link cannot hold.

use super::{OpenFlatfile, Shared};
use crate::records::{Channel, LimitError, PairError, check_channel_count, check_pair, pairs};
use crate::simulate::Column;
use crate::spectrum::Spectrum;

pub const MOST_OWN_SPECTRA: usize = 10;

/// A reference spectrum of the user's own.
#[derive(Clone, Debug, PartialEq)]
pub struct OwnSpectrum {
    pub name: String,
    pub spectrum: Spectrum,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Files {
    pub channels: Vec<Shared<Channel>>,
    /// Indices into `channels`, the lower first. No channel is in two pairs.
    pub pairs: Vec<(usize, usize)>,
    pub spectra: Vec<Shared<OwnSpectrum>>,
    pub column: Option<Shared<Column>>,
    pub flatfile: Option<OpenFlatfile>,
}

impl Files {
    pub fn partner(&self, index: usize) -> Option<usize> {
        self.pairs.iter().find_map(|&(a, b)| (a == index).then_some(b).or((b == index).then_some(a)))
    }

    /// Adds all or none, and pairs each new channel with a free one of the same recording.
    pub fn add_channels(&mut self, channels: Vec<Channel>) -> Result<(), LimitError> {
        let known = self.channels.len();
        check_channel_count(known + channels.len())?;
        self.channels.extend(channels.into_iter().map(Shared::new));
        let free: Vec<usize> = (0..self.channels.len()).filter(|&index| self.partner(index).is_none()).collect();
        let found = pairs(free.iter().map(|&index| &*self.channels[index]));
        self.pairs.extend(found.into_iter().map(|(a, b)| (free[a], free[b])).filter(|pair| pair.1 >= known));
        Ok(())
    }

    /// Pairs a channel with another, or with none, and frees their former partners.
    pub fn pair(&mut self, index: usize, partner: Option<usize>) -> Result<(), PairError> {
        let partner = partner.filter(|&other| other != index && other.max(index) < self.channels.len());
        if let Some(other) = partner {
            check_pair(&self.channels[index], &self.channels[other])?;
        }
        self.pairs.retain(|&(a, b)| ![a, b].iter().any(|&member| member == index || Some(member) == partner));
        self.pairs.extend(partner.map(|other| (index.min(other), index.max(other))));
        Ok(())
    }

    pub fn remove_channel(&mut self, index: usize) {
        if index < self.channels.len() {
            self.channels.remove(index);
            self.pairs.retain(|&(a, b)| a != index && b != index);
            let moved = |member: usize| member - usize::from(member > index);
            self.pairs.iter_mut().for_each(|pair| *pair = (moved(pair.0), moved(pair.1)));
        }
    }

    /// Whether a link would leave something out.
    pub fn exceed_a_link(&self) -> bool {
        let own_flatfile = self.flatfile.as_ref().is_some_and(|flatfile| !flatfile.is_simulated());
        !self.channels.is_empty() || !self.spectra.is_empty() || self.column.is_some() || own_flatfile
    }
}
