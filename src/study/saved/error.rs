//! Why a study cannot be saved or opened.

use crate::files::flatfile::FlatfileError;
use crate::files::soil::ColumnTextError;
use crate::files::text::NotText;
use crate::science::records::{ChannelError, LimitError, PairError};

#[derive(Debug, thiserror::Error)]
pub enum StudyError {
    #[error("a study is limited to 300 MB")]
    TooLarge,
    #[error("it is a version {found} study, saved by a newer Tripartite; this one reads up to version {readable}")]
    Newer { found: u32, readable: u32 },
    #[error(transparent)]
    NotText(#[from] NotText),
    #[error(transparent)]
    Limit(#[from] LimitError),
    #[error("the study is damaged ({0})")]
    Damaged(#[from] Damage),
}

/// The ways in which a study file can differ from any that Tripartite writes.
#[derive(Debug, thiserror::Error)]
pub enum Damage {
    #[error("it is not whole JSON; was it cut short?")]
    NotJson,
    #[error("{0}")]
    Layout(serde_json::Error),
    #[error("it states no version")]
    NoVersion,
    #[error("its data are not base64")]
    NotBase64(#[from] base64::DecodeError),
    #[error("some of its data are missing")]
    NoData,
    #[error("a channel has an impossible factor or filter")]
    ImpossibleTreatment,
    #[error("a channel has no orientation")]
    NoOrientation,
    #[error("a table's choices cannot be read")]
    UnknownChoice,
    #[error("it holds too many spectra")]
    TooManySpectra,
    #[error("a spectrum has an impossible point")]
    ImpossiblePoint,
    #[error("its fit uses a column that the flatfile lacks")]
    NoSuchColumn,
    #[error(transparent)]
    Channel(#[from] ChannelError),
    #[error(transparent)]
    Pair(#[from] PairError),
    #[error(transparent)]
    Column(#[from] ColumnTextError),
    #[error(transparent)]
    Flatfile(#[from] FlatfileError),
}

impl From<serde_json::Error> for Damage {
    fn from(error: serde_json::Error) -> Self {
        if error.is_data() { Self::Layout(error) } else { Self::NotJson }
    }
}
