//! What the user has opened: the part of a study that a link cannot hold.

use crate::fit::OpenFlatfile;
use crate::records::{Channel, LimitError, Pair, PairError, check_channel_count, check_pair, pairs};
use crate::shared::Shared;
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
    /// No channel is in two pairs.
    pub pairs: Vec<Pair>,
    pub spectra: Vec<Shared<OwnSpectrum>>,
    pub column: Option<Shared<Column>>,
    pub flatfile: Option<OpenFlatfile>,
}

impl Files {
    pub fn partner(&self, index: usize) -> Option<usize> {
        self.pairs.iter().find_map(|pair| pair.partner_of(index))
    }

    /// Adds all or none, and pairs each new channel with a free one of the same recording.
    pub fn add_channels(&mut self, channels: Vec<Channel>) -> Result<(), LimitError> {
        let first_new = self.channels.len();
        check_channel_count(first_new + channels.len())?;
        self.channels.extend(channels.into_iter().map(Shared::new));
        let free: Vec<usize> = (0..self.channels.len()).filter(|&index| self.partner(index).is_none()).collect();
        let found = pairs(free.iter().map(|&index| &*self.channels[index]));
        let found = found.into_iter().map(|pair| Pair::new(free[pair.first], free[pair.second]));
        // Two older channels that are both free have been parted by the user.
        self.pairs.extend(found.filter(|pair| pair.second >= first_new));
        Ok(())
    }

    /// Pairs a channel with another, or with none, and frees their former partners.
    pub fn pair(&mut self, index: usize, partner: Option<usize>) -> Result<(), PairError> {
        let partner = partner.filter(|&other| other != index && other.max(index) < self.channels.len());
        if let Some(other) = partner {
            check_pair(&self.channels[index], &self.channels[other])?;
        }
        self.pairs.retain(|pair| !pair.contains(index) && !partner.is_some_and(|other| pair.contains(other)));
        self.pairs.extend(partner.map(|other| Pair::new(index, other)));
        Ok(())
    }

    pub fn remove_channel(&mut self, index: usize) {
        if index < self.channels.len() {
            self.channels.remove(index);
            self.pairs.retain(|pair| !pair.contains(index));
            let moved = |member: usize| if member > index { member - 1 } else { member };
            self.pairs.iter_mut().for_each(|pair| *pair = Pair::new(moved(pair.first), moved(pair.second)));
        }
    }

    /// Whether a link would leave something out.
    pub fn exceed_a_link(&self) -> bool {
        let own_flatfile = self.flatfile.as_ref().is_some_and(|flatfile| !flatfile.is_simulated());
        !self.channels.is_empty() || !self.spectra.is_empty() || self.column.is_some() || own_flatfile
    }
}
