//! Taking what has been read into a study.

use serde::{Deserialize, Serialize};

use super::Study;
use super::open_files::{Files, OpenChannel, OpenSpectrum, OpenTable};
use super::settings::Page;
use crate::base::id::Id;
use crate::base::shared::Shared;
use crate::files::opening::{Holding, Opened};
use crate::files::records::Content;
use crate::files::spectra::{MOST_SPECTRA, OwnSpectrum};
use crate::files::table::{Choices, TableKind};
use crate::science::models::stochastic::{self, ColumnChoice};
use crate::science::records::{Channel, LimitError, check_channel_count};
use crate::science::simulate::Column;

#[derive(Debug, thiserror::Error)]
enum AddError {
    #[error(transparent)]
    Limit(#[from] LimitError),
    #[error("at most {MOST_SPECTRA} spectra of your own can be open")]
    TooManySpectra,
    #[error("it has not been read whole")]
    NotReady,
}

/// What came of adding some documents.
#[derive(Debug, Default)]
pub struct Added {
    /// The kind of each document that was added.
    pub kinds: Vec<TableKind>,
    /// Each notice starts with its document's name.
    pub notices: Vec<String>,
    pub refused: Vec<Refused>,
}

/// A file that was not opened, and the reason.
#[derive(Debug, thiserror::Error, Serialize, Deserialize)]
#[error("{name}: {why}")]
pub struct Refused {
    pub name: String,
    pub why: String,
}

impl Study {
    /// Adds each document whole, or not at all. A document that is open already has been read in another way, and
    /// what comes of it takes the place of the old reading.
    pub fn add<E>(&mut self, documents: Vec<Opened<E>>) -> Added {
        let mut added = Added::default();
        let before = self.files.clone();
        for mut opened in documents {
            let name = opened.document.name.clone();
            let kind = opened.kind;
            let mut notices = std::mem::take(&mut opened.notices);
            if matches!(kind, TableKind::Soil | TableKind::Flatfile) && added.kinds.contains(&kind) {
                notices.push("Only one file of this kind can be open, so this replaces the one before it.".into());
            }
            match self.add_one(opened) {
                Ok(()) => {
                    added.kinds.push(kind);
                    added.notices.extend(notices.iter().map(|notice| format!("{name}: {notice}")));
                }
                Err(error) => added.refused.push(Refused { name, why: error.to_string() }),
            }
        }
        self.files.drop_loose_ends();
        // Channels are paired once all are in, so that their order does not matter.
        self.files.pair_free_channels(|new| {
            before.channel(new.id).is_none_or(|old| old.name != new.name || old.dt_s != new.dt_s)
        });
        added
    }

    fn add_one<E>(&mut self, opened: Opened<E>) -> Result<(), AddError> {
        let Opened { document, choices, kind, is_agency_format, result, .. } = opened;
        let earlier = self.files.tables.iter().find(|table| table.document == document).cloned();
        let replaced = earlier.as_ref().map_or(&[][..], |table| &table.items);
        let mut items = Vec::new();
        let mut column = None;
        match result.map_err(|_| AddError::NotReady)? {
            Holding::Record(Content::Incomplete(_)) => return Err(AddError::NotReady),
            Holding::Record(Content::Channels(channels)) => items = self.files.add_channels(channels, replaced)?,
            Holding::Spectra(spectra) => items = self.files.add_spectra(spectra, replaced)?,
            Holding::Soil(read) => {
                self.use_column(read);
                column = self.files.column.clone();
            }
            Holding::Flatfile(flatfile) => {
                self.files.flatfile = Some(flatfile);
                self.state.fit.simulated = false;
                self.state.fit.example = false;
            }
        }
        if let Some(earlier) = earlier {
            // The table may have been read as another kind before.
            self.files.column.take_if(|column| earlier.column.as_ref() == Some(column));
            self.files.remove(|id| earlier.items.contains(&id) && !items.contains(&id));
            self.files.tables.retain(|table| table.document != document);
        }
        // A data centre's file that needed no answer leaves nothing to choose.
        if !is_agency_format || choices != Choices::default() {
            let choices = Choices { kind: Some(kind), ..choices };
            self.files.tables.push(OpenTable { document, choices, items, column });
        }
        Ok(())
    }

    pub fn use_column(&mut self, column: Column) {
        self.files.column = Some(Shared::new(column));
        self.files.drop_loose_ends();
        ColumnChoice::Own.choose(&mut self.state.scenario.options);
    }

    /// Returns the page that shows a file of this kind. That is the present page if it does.
    pub fn page_for(&self, kind: TableKind) -> Page {
        let shows_column = self.state.live_models().any(|model| *model == stochastic::MODEL);
        let page = self.state.display.page;
        match kind {
            TableKind::Record | TableKind::Spectrum if page == Page::Records => Page::Records,
            TableKind::Record | TableKind::Spectrum => Page::Spectra,
            TableKind::Soil if page == Page::Spectra && shows_column => Page::Spectra,
            TableKind::Soil => Page::Site,
            TableKind::Flatfile => Page::Fit,
        }
    }
}

impl Files {
    /// Adds channels in the place of those that are `replaced`, and returns their ids. A channel that is read again
    /// keeps its id, its factor and its filter.
    fn add_channels(&mut self, channels: Vec<Channel>, replaced: &[Id]) -> Result<Vec<Id>, AddError> {
        let old: Vec<OpenChannel> = self.channels.iter().filter(|open| replaced.contains(&open.id)).cloned().collect();
        check_channel_count(self.channels.len() - old.len() + channels.len())?;
        let matches = earlier_readings(&channels, &old, |new, old| new.name == old.name);
        let open = |(channel, earlier): (Channel, Option<&OpenChannel>)| {
            // Under the same name, a different direction is one that the user has set.
            let direction =
                earlier.filter(|old| old.name == channel.name).map_or(channel.direction, |old| old.direction);
            OpenChannel {
                id: earlier.map_or_else(Id::unique, |old| old.id),
                channel: Shared::new(Channel { direction, ..channel }),
                treatment: earlier.or(old.first()).map(|old| old.treatment).unwrap_or_default(),
            }
        };
        let new: Vec<OpenChannel> = channels.into_iter().zip(matches).map(open).collect();
        let ids = new.iter().map(|open| open.id).collect();
        replace_in_place(&mut self.channels, |open| replaced.contains(&open.id), new);
        Ok(ids)
    }

    /// Adds spectra in the place of those that are `replaced`, and returns their ids.
    fn add_spectra(&mut self, spectra: Vec<OwnSpectrum>, replaced: &[Id]) -> Result<Vec<Id>, AddError> {
        let old: Vec<OpenSpectrum> = self.spectra.iter().filter(|open| replaced.contains(&open.id)).cloned().collect();
        if self.spectra.len() - old.len() + spectra.len() > MOST_SPECTRA {
            return Err(AddError::TooManySpectra);
        }
        let matches = earlier_readings(&spectra, &old, |new, old| new.name == old.own.name);
        let open = |(own, earlier): (OwnSpectrum, Option<&OpenSpectrum>)| OpenSpectrum {
            id: earlier.map_or_else(Id::unique, |old| old.id),
            own: Shared::new(own),
        };
        let new: Vec<OpenSpectrum> = spectra.into_iter().zip(matches).map(open).collect();
        let ids = new.iter().map(|open| open.id).collect();
        replace_in_place(&mut self.spectra, |open| replaced.contains(&open.id), new);
        Ok(ids)
    }
}

/// Finds the old item that each new one stands for: the one of the same name, or else the first that is left over.
fn earlier_readings<'a, N, O>(new: &[N], old: &'a [O], has_same_name: impl Fn(&N, &O) -> bool) -> Vec<Option<&'a O>> {
    let mut left: Vec<&O> = old.iter().collect();
    let by_name: Vec<Option<&O>> =
        new.iter().map(|new| left.iter().position(|old| has_same_name(new, old)).map(|at| left.remove(at))).collect();
    let mut left = left.into_iter();
    by_name.into_iter().map(|found| found.or_else(|| left.next())).collect()
}

/// Puts the new items where the old ones were, or at the end if there were none.
fn replace_in_place<T>(list: &mut Vec<T>, is_old: impl Fn(&T) -> bool, new: Vec<T>) {
    // The items of one table are always side by side.
    let start = list.iter().position(&is_old).unwrap_or(list.len());
    list.retain(|item| !is_old(item));
    list.splice(start..start, new);
}

/// Returns the kind of table that a page is for.
pub fn expected_on(page: Page) -> TableKind {
    match page {
        Page::Spectra | Page::Hazard | Page::Records => TableKind::Record,
        Page::Site => TableKind::Soil,
        Page::Fit => TableKind::Flatfile,
    }
}
