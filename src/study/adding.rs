//! Taking what has been read into a study.

use super::Study;
use super::files::{Files, Source};
use crate::base::shared::Shared;
use crate::files::opening::{Holding, Opened};
use crate::files::records::Content;
use crate::files::spectra::MOST_SPECTRA;
use crate::files::table::TableKind;
use crate::science::models::stochastic::{self, ColumnChoice};
use crate::science::records::{LimitError, check_channel_count};
use crate::science::simulate::Column;
use crate::study::settings::Page;
use crate::study::settings::RecordSettings;

#[derive(Debug, thiserror::Error)]
pub enum AddError {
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
    /// Of each document that was added.
    pub kinds: Vec<TableKind>,
    /// Each starts with its document's name.
    pub notices: Vec<String>,
    pub refused: Vec<Refused>,
}

#[derive(Debug, thiserror::Error)]
#[error("{name}: {error}")]
pub struct Refused {
    pub name: String,
    pub error: AddError,
}

impl Study {
    /// Each document is added whole or not at all. Channels are paired once all are in, so that their order
    /// does not matter.
    pub fn add(&mut self, documents: Vec<Opened>) -> Added {
        let (mut added, first_new) = (Added::default(), self.files.channels.len());
        for mut opened in documents {
            let (name, kind) = (opened.document.name.clone(), opened.kind);
            if matches!(kind, TableKind::Soil | TableKind::Flatfile) && added.kinds.contains(&kind) {
                opened
                    .notices
                    .push("Only one file of this kind can be open, so this replaces the one before it.".into());
            }
            let notices = std::mem::take(&mut opened.notices);
            match self.add_one(opened) {
                Ok(()) => {
                    added.kinds.push(kind);
                    added.notices.extend(notices.iter().map(|notice| format!("{name}: {notice}")));
                }
                Err(error) => added.refused.push(Refused { name, error }),
            }
        }
        self.files.pair_free_channels(|index| index >= first_new);
        self.files.forget_unused_sources();
        added
    }

    fn add_one(&mut self, opened: Opened) -> Result<(), AddError> {
        // A data centre's file that needed no answer leaves nothing to choose.
        let has_choices = !opened.is_agency_format || opened.choices != Default::default();
        let mut source = Source::new(opened.document, opened.choices, opened.kind);
        match opened.result.map_err(|_| AddError::NotReady)? {
            Holding::Record(Content::Incomplete(_)) => return Err(AddError::NotReady),
            Holding::Record(Content::Channels(channels)) => {
                check_channel_count(self.files.channels.len() + channels.len())?;
                source.channels = channels.into_iter().map(Shared::new).collect();
                self.files.channels.extend_from_slice(&source.channels);
            }
            Holding::Spectra(spectra) if self.files.spectra.len() + spectra.len() > MOST_SPECTRA => {
                return Err(AddError::TooManySpectra);
            }
            Holding::Spectra(spectra) => {
                source.spectra = spectra.into_iter().map(Shared::new).collect();
                self.files.spectra.extend_from_slice(&source.spectra);
            }
            Holding::Soil(column) => {
                self.use_column(column);
                source.column = self.files.column.clone();
            }
            Holding::Flatfile(flatfile) => {
                self.files.flatfile = Some(flatfile);
                self.state.fit.simulated = false;
                self.state.fit.example = false;
            }
        }
        self.files.sources.extend(has_choices.then_some(source));
        Ok(())
    }

    /// Puts a new reading of a document in place of the old one. If it is refused, the old one stays.
    pub fn replace(&mut self, opened: Opened) -> Added {
        let mut changed = self.clone();
        changed.files.remove_document(&opened.document);
        let added = changed.add(vec![opened]);
        if added.refused.is_empty() {
            *self = changed;
        }
        added
    }

    pub fn use_column(&mut self, column: Column) {
        self.files.column = Some(Shared::new(column));
        self.files.forget_unused_sources();
        ColumnChoice::Own.choose(&mut self.state.scenario.options);
    }

    /// Takes another study's files, with the settings that belong to them. A soil column that is here already is newer, and stays.
    pub fn take_files_of(&mut self, other: Self) {
        let column = self.files.column.take().or(other.files.column.clone());
        self.files = Files { column, ..other.files };
        self.files.forget_unused_sources();
        let synthetic = std::mem::take(&mut self.state.records.synthetic);
        self.state.records = RecordSettings { synthetic, ..other.state.records };
    }

    /// Turns to the page that shows a file of this kind, unless the present one does.
    pub fn show(&mut self, kind: TableKind) {
        let shows_column = self.state.live_models().any(|model| *model == stochastic::MODEL);
        let page = &mut self.state.display.page;
        *page = match kind {
            TableKind::Record | TableKind::Spectrum if *page == Page::Records => Page::Records,
            TableKind::Record | TableKind::Spectrum => Page::Spectra,
            TableKind::Soil if *page == Page::Spectra && shows_column => Page::Spectra,
            TableKind::Soil => Page::Site,
            TableKind::Flatfile => Page::Fit,
        };
    }
}

/// The kind of table that a page is for.
pub fn expected_on(page: Page) -> TableKind {
    match page {
        Page::Spectra | Page::Hazard | Page::Records => TableKind::Record,
        Page::Site => TableKind::Soil,
        Page::Fit => TableKind::Flatfile,
    }
}
