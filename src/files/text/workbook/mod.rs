//! Excel workbooks, as one text for each sheet.
//!
//! Only calamine's `Xlsx` and `Xls` are named, so that its other formats are not linked into the page.

mod appearance;
mod biff;
mod compound_file;
mod error;
mod sheet_text;
#[cfg(test)]
mod tests;
mod xls;
mod xls_appearance;
mod xlsx;
mod xlsx_appearance;

pub use appearance::{HIDDEN_ROWS, merged_remark};
pub use error::WorkbookError;
pub use sheet_text::{REMARK_MARK, Worksheet};

use crate::base::progress::Progress;

/// Whether the bytes look like a workbook. This is also true of the files that [`sheets`] refuses by name, such as
/// xlsb, ods and doc.
pub fn is_workbook(bytes: &[u8]) -> bool {
    compound_file::has_signature(bytes) || xlsx::is_package(bytes)
}

/// The sheets that are not empty, in the workbook's order. `most_bytes` limits both the unpacked workbook and the
/// sheets' texts.
pub async fn sheets(bytes: &[u8], most_bytes: u64, progress: &Progress) -> Result<Vec<Worksheet>, WorkbookError> {
    let mut sheets = if compound_file::has_signature(bytes) {
        xls::sheets(bytes, most_bytes, progress).await?
    } else {
        xlsx::sheets(bytes, most_bytes, progress).await?
    };
    sheets.retain(|sheet| !sheet.text.is_empty());
    if sheets.is_empty() { Err(WorkbookError::Empty) } else { Ok(sheets) }
}
