//! What the user has opened: the part of a study that a link cannot hold.

use std::ops::Deref;

use serde::{Deserialize, Serialize};

use crate::base::id::Id;
use crate::base::shared::Shared;
use crate::files::flatfile::OpenFlatfile;
use crate::files::opening::Document;
use crate::files::records::pairs;
use crate::files::spectra::OwnSpectrum;
use crate::files::table::Choices;
use crate::science::records::{Channel, Direction, Pair, PairError, angle_between, check_pair};
use crate::science::simulate::Column;
use crate::science::suite::Treatment;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OpenChannel {
    pub id: Id,
    pub channel: Shared<Channel>,
    pub treatment: Treatment,
}

impl From<Channel> for OpenChannel {
    fn from(channel: Channel) -> Self {
        Self { id: Id::unique(), channel: Shared::new(channel), treatment: Treatment::default() }
    }
}

impl Deref for OpenChannel {
    type Target = Channel;

    fn deref(&self) -> &Channel {
        &self.channel
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OpenSpectrum {
    pub id: Id,
    pub own: Shared<OwnSpectrum>,
}

impl From<OwnSpectrum> for OpenSpectrum {
    fn from(own: OwnSpectrum) -> Self {
        Self { id: Id::unique(), own: Shared::new(own) }
    }
}

/// A table that has been opened. It is kept so that it can be read in another way.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct OpenTable {
    pub document: Document,
    /// How the table was read, its kind included.
    pub choices: Choices,
    /// The ids of the channels or the spectra that came from the table.
    pub items: Vec<Id>,
    /// The soil column that came from the table.
    pub column: Option<Shared<Column>>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Files {
    pub channels: Vec<OpenChannel>,
    /// The ids of the two channels of each pair. No channel is in two pairs.
    pub(super) paired: Vec<[Id; 2]>,
    pub spectra: Vec<OpenSpectrum>,
    pub column: Option<Shared<Column>>,
    pub flatfile: Option<OpenFlatfile>,
    pub tables: Vec<OpenTable>,
}

impl Files {
    pub fn channel(&self, id: Id) -> Option<&OpenChannel> {
        self.channels.iter().find(|open| open.id == id)
    }

    pub fn index_of_channel(&self, id: Id) -> Option<usize> {
        self.channels.iter().position(|open| open.id == id)
    }

    /// Returns the pairs by their channels' indices.
    pub fn pairs(&self) -> Vec<Pair> {
        let by_index = |&[a, b]: &[Id; 2]| Some(Pair::new(self.index_of_channel(a)?, self.index_of_channel(b)?));
        self.paired.iter().filter_map(by_index).collect()
    }

    pub fn partner(&self, id: Id) -> Option<Id> {
        self.paired.iter().find(|pair| pair.contains(&id))?.iter().copied().find(|&other| other != id)
    }

    /// Pairs the free channels of each recording, where one of the two `is_new`. Two older channels that are both
    /// free have been parted by the user.
    pub(super) fn pair_free_channels(&mut self, is_new: impl Fn(&OpenChannel) -> bool) {
        let pairs_among = |channels: Vec<&OpenChannel>| -> Vec<[OpenChannel; 2]> {
            let found = pairs(channels.iter().map(|open| &*open.channel));
            found.iter().map(|pair| [channels[pair.first].clone(), channels[pair.second].clone()]).collect()
        };
        let among_all = pairs_among(self.channels.iter().collect());
        let among_free = pairs_among(self.channels.iter().filter(|open| self.partner(open.id).is_none()).collect());
        for pair @ [a, b] in &among_free {
            // Two channels of unknown direction pair only if their recording has no others, free or not.
            let is_sure = angle_between(a.direction, b.direction).is_some() || among_all.contains(pair);
            if is_sure && (is_new(a) || is_new(b)) {
                self.paired.push([a.id, b.id]);
            }
        }
    }

    /// Pairs a channel with another, or with none, and frees their former partners.
    pub fn pair(&mut self, id: Id, partner: Option<Id>) -> Result<(), PairError> {
        let partner = partner.filter(|&other| other != id);
        let new = self.channel(id).zip(partner.and_then(|other| self.channel(other)));
        let new = new.map(|(a, b)| check_pair(a, b).map(|()| [a.id, b.id])).transpose()?;
        self.paired.retain(|pair| !pair.contains(&id) && !partner.is_some_and(|other| pair.contains(&other)));
        self.paired.extend(new);
        Ok(())
    }

    /// Sets a channel's direction. A pair that it rules out is parted, and the channels may then find other partners.
    pub fn set_direction(&mut self, id: Id, direction: Direction) {
        let Some(open) = self.channels.iter_mut().find(|open| open.id == id && open.direction != direction) else {
            return;
        };
        open.channel = Shared::new(Channel { direction, ..(*open.channel).clone() });
        let recording = open.recording.clone();
        self.drop_loose_ends();
        self.pair_free_channels(|other| other.recording == recording);
    }

    /// Removes the channels and the spectra whose ids are unwanted.
    pub(super) fn remove(&mut self, is_unwanted: impl Fn(Id) -> bool) {
        self.channels.retain(|open| !is_unwanted(open.id));
        self.spectra.retain(|open| !is_unwanted(open.id));
        self.drop_loose_ends();
    }

    /// Drops the pairs that can no longer be, and the tables of which nothing is open.
    pub(super) fn drop_loose_ends(&mut self) {
        let is_possible =
            |&[a, b]: &[Id; 2]| self.channel(a).zip(self.channel(b)).is_some_and(|(a, b)| check_pair(a, b).is_ok());
        self.paired = self.paired.iter().copied().filter(is_possible).collect();

        let channel_ids = self.channels.iter().map(|open| open.id);
        let open_ids: Vec<Id> = channel_ids.chain(self.spectra.iter().map(|open| open.id)).collect();
        for table in &mut self.tables {
            table.items.retain(|id| open_ids.contains(id));
            table.column.take_if(|column| self.column.as_ref() != Some(column));
        }
        self.tables.retain(|table| !table.items.is_empty() || table.column.is_some());
    }

    /// Returns the table that a channel or a spectrum came from, if it can be read in another way.
    pub fn table_of(&self, id: Id) -> Option<&OpenTable> {
        self.tables.iter().find(|table| table.items.contains(&id))
    }

    pub fn table_of_column(&self) -> Option<&OpenTable> {
        self.tables.iter().find(|table| table.column.is_some())
    }

    /// Returns the user's own flatfile as a table that can be read in another way.
    pub fn table_of_flatfile(&self) -> Option<OpenTable> {
        let flatfile = self.flatfile.as_ref().filter(|_| self.has_own_flatfile())?;
        let document = Document { name: flatfile.name.clone(), bytes: flatfile.bytes.clone() };
        Some(OpenTable { document, choices: flatfile.choices(), items: Vec::new(), column: None })
    }

    pub fn has_own_flatfile(&self) -> bool {
        self.flatfile.as_ref().is_some_and(|flatfile| flatfile.built_in().is_none())
    }

    /// Whether any of the user's own files is open. A link cannot bring those back.
    pub fn has_own_files(&self) -> bool {
        !self.channels.is_empty() || !self.spectra.is_empty() || self.column.is_some() || self.has_own_flatfile()
    }
}
