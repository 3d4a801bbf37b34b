//! Excel workbooks, as one text for each sheet.
//!
//! Only calamine's `Xlsx` and `Xls` are named, so that its other formats are not linked into the page.

mod biff;
mod compound_file;
mod sheet_text;
#[cfg(test)]
mod tests;
mod xls;
mod xlsx;

use crate::base::progress::Progress;

const CELLS_PER_PAUSE: usize = 2000;

#[derive(Clone, Debug, PartialEq)]
pub struct Sheet {
    pub name: String,
    /// Clean and tab-separated, for [`Table`](super::Table). Line numbers are the sheet's row numbers.
    pub text: String,
}

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum WorkbookError {
    #[error("the workbook is over the limit of {} MB when unpacked; save the sheet that you need as CSV", megabytes(*.most_bytes))]
    TooLarge { most_bytes: u64 },
    #[error(
        "the workbook's cells span more than the limit of {} MB allows; delete any stray cell far from the table, \
         or save the sheet as CSV",
        megabytes(*.most_bytes)
    )]
    TooManyCells { most_bytes: u64 },
    #[error("the file is protected by a password; save a copy without one")]
    Password,
    #[error("this is a binary Excel workbook (xlsb); save it as xlsx or CSV")]
    Xlsb,
    #[error("this is an OpenDocument file, such as ods; save it as xlsx or CSV")]
    OpenDocument,
    #[error("this is a Word document; paste its table, or save that as CSV")]
    Word,
    #[error("this is an Office file with no workbook in it; save its table as xlsx or CSV")]
    OtherOffice,
    #[error("the workbook is damaged; open it in a spreadsheet and save it again, as xlsx or CSV")]
    Damaged,
    #[error("every sheet of the workbook is empty")]
    Empty,
}

/// A limit may be a round number of decimal or of binary megabytes.
fn megabytes(bytes: u64) -> u64 {
    if bytes.is_multiple_of(1 << 20) { bytes >> 20 } else { bytes.div_ceil(1_000_000) }
}

/// Also true of the files that look like workbooks and that [`sheets`] refuses by name, such as xlsb, ods and doc.
pub fn is_workbook(bytes: &[u8]) -> bool {
    compound_file::has_signature(bytes) || xlsx::is_package(bytes)
}

/// The sheets that are not empty, in the workbook's order. `most_bytes` limits the unpacked workbook, and the texts.
pub async fn sheets(bytes: &[u8], most_bytes: u64, progress: &Progress) -> Result<Vec<Sheet>, WorkbookError> {
    let mut sheets = if compound_file::has_signature(bytes) {
        xls::sheets(bytes, most_bytes, progress).await?
    } else {
        xlsx::sheets(bytes, most_bytes, progress).await?
    };
    sheets.retain(|sheet| !sheet.text.is_empty());
    if sheets.is_empty() { Err(WorkbookError::Empty) } else { Ok(sheets) }
}
