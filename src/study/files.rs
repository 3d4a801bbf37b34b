//! What the user has opened: the part of a study that a link cannot hold.

use crate::base::shared::Shared;
use crate::files::flatfile::OpenFlatfile;
use crate::files::opening::Document;
use crate::files::records::pairs;
use crate::files::spectra::OwnSpectrum;
use crate::files::table::{Choices, TableKind};
use crate::science::records::{Channel, Direction, Pair, PairError, angle_between, check_pair};
use crate::science::simulate::Column;
use crate::science::suite::Treatment;

/// A table that has been opened, kept so that it can be read in another way.
#[derive(Clone, Debug, PartialEq)]
pub struct Source {
    pub document: Document,
    /// They include its kind.
    pub choices: Choices,
    /// What came of it. Some of these may since have been removed.
    pub channels: Vec<Shared<Channel>>,
    pub spectra: Vec<Shared<OwnSpectrum>>,
    pub column: Option<Shared<Column>>,
}

impl Source {
    pub(super) fn new(document: Document, choices: Choices, kind: TableKind) -> Self {
        let choices = Choices { kind: Some(kind), ..choices };
        Self { document, choices, channels: Vec::new(), spectra: Vec::new(), column: None }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Files {
    pub channels: Vec<Shared<Channel>>,
    /// Of the first so many channels; the rest have the default.
    pub treatments: Vec<Treatment>,
    /// No channel is in two pairs.
    pub pairs: Vec<Pair>,
    pub spectra: Vec<Shared<OwnSpectrum>>,
    pub column: Option<Shared<Column>>,
    pub flatfile: Option<OpenFlatfile>,
    pub sources: Vec<Source>,
}

impl Files {
    pub fn partner(&self, index: usize) -> Option<usize> {
        self.pairs.iter().find_map(|pair| pair.partner_of(index))
    }

    /// Pairs free channels of one recording, where one of the two `is_new`. Two older ones that are both
    /// free have been parted by the user.
    pub(super) fn pair_free_channels(&mut self, is_new: impl Fn(usize) -> bool) {
        let free: Vec<usize> = (0..self.channels.len()).filter(|&index| self.partner(index).is_none()).collect();
        let found = pairs(free.iter().map(|&index| &*self.channels[index]));
        let found = found.into_iter().map(|pair| Pair::new(free[pair.first], free[pair.second]));
        // Two channels of unknown direction pair only if their recording has no others, free or not.
        let among_all = pairs(self.channels.iter().map(|channel| &**channel));
        let is_sure = |pair: &Pair| {
            let [a, b] = [pair.first, pair.second].map(|index| self.channels[index].direction);
            angle_between(a, b).is_some() || among_all.contains(pair)
        };
        self.pairs.extend(found.filter(|pair| is_new(pair.first) || is_new(pair.second)).filter(is_sure));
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

    /// A pair that the new direction rules out is parted, and the channels may then find other partners.
    pub fn set_direction(&mut self, index: usize, direction: Direction) {
        let Some(old) = self.channels.get(index).filter(|old| old.direction != direction).cloned() else { return };
        let new = Shared::new(Channel { direction, ..(*old).clone() });
        let in_sources = self.sources.iter_mut().flat_map(|source| &mut source.channels);
        self.channels
            .iter_mut()
            .chain(in_sources)
            .filter(|channel| **channel == old)
            .for_each(|channel| *channel = new.clone());
        let channels = self.channels.clone();
        self.pairs.retain(|pair| check_pair(&channels[pair.first], &channels[pair.second]).is_ok());
        self.pair_free_channels(|other| channels[other].recording == new.recording);
    }

    pub fn remove_channel(&mut self, index: usize) {
        if index < self.channels.len() {
            self.channels.remove(index);
            if index < self.treatments.len() {
                self.treatments.remove(index);
            }
            self.pairs.retain(|pair| !pair.contains(index));
            let moved = |member: usize| if member > index { member - 1 } else { member };
            self.pairs.iter_mut().for_each(|pair| *pair = Pair::new(moved(pair.first), moved(pair.second)));
            self.forget_unused_sources();
        }
    }

    pub fn remove_all_channels(&mut self) {
        self.channels.clear();
        self.treatments.clear();
        self.pairs.clear();
        self.forget_unused_sources();
    }

    pub fn remove_spectrum(&mut self, index: usize) {
        if index < self.spectra.len() {
            self.spectra.remove(index);
            self.forget_unused_sources();
        }
    }

    /// Removes all that came of a document.
    pub(super) fn remove_document(&mut self, document: &Document) {
        let Some(source) = self.sources.iter().find(|source| source.document == *document).cloned() else { return };
        while let Some(index) = self.channels.iter().position(|channel| source.channels.contains(channel)) {
            self.remove_channel(index);
        }
        self.spectra.retain(|spectrum| !source.spectra.contains(spectrum));
        self.column.take_if(|column| source.column.as_ref() == Some(column));
        self.forget_unused_sources();
    }

    pub(super) fn forget_unused_sources(&mut self) {
        for source in &mut self.sources {
            source.channels.retain(|channel| self.channels.contains(channel));
            source.spectra.retain(|spectrum| self.spectra.contains(spectrum));
            source.column.take_if(|column| self.column.as_ref() != Some(column));
        }
        self.sources
            .retain(|source| !source.channels.is_empty() || !source.spectra.is_empty() || source.column.is_some());
    }

    pub fn source_of_channel(&self, index: usize) -> Option<&Source> {
        let channel = self.channels.get(index)?;
        self.sources.iter().find(|source| source.channels.contains(channel))
    }

    pub fn source_of_spectrum(&self, index: usize) -> Option<&Source> {
        let spectrum = self.spectra.get(index)?;
        self.sources.iter().find(|source| source.spectra.contains(spectrum))
    }

    pub fn source_of_column(&self) -> Option<&Source> {
        self.sources.iter().find(|source| source.column.is_some())
    }

    pub fn has_own_flatfile(&self) -> bool {
        self.flatfile.as_ref().is_some_and(|flatfile| flatfile.built_in().is_none())
    }

    /// Whether a link would leave something out.
    pub fn exceed_a_link(&self) -> bool {
        !self.channels.is_empty() || !self.spectra.is_empty() || self.column.is_some() || self.has_own_flatfile()
    }
}
