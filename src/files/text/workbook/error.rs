//! Why a workbook could not be read.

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

/// A limit in megabytes, for a message. The limit may be a round number of decimal or of binary megabytes.
fn megabytes(bytes: u64) -> u64 {
    if bytes.is_multiple_of(1 << 20) { bytes >> 20 } else { bytes.div_ceil(1_000_000) }
}
