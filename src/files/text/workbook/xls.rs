//! Reads workbooks of Excel 5 to 2003. calamine reads a whole workbook without a pause, into a dense range for each
//! sheet.

use std::io::Cursor;

use calamine::{Data, Reader, SheetType, Xls, XlsError, XlsOptions};

use super::biff;
use super::compound_file::CompoundFile;
use super::error::WorkbookError::{self, Damaged};
use super::sheet_text::{CELLS_PER_PAUSE, SheetText, Worksheet};
use super::xls_appearance::appearances;
use crate::base::progress::Progress;

const STREAMS: [&str; 2] = ["Workbook", "Book"];
/// The memory that is counted for a cell in a dense range, the same on any machine.
const BYTES_PER_CELL: u64 = 32;

pub async fn sheets(bytes: &[u8], most_bytes: u64, progress: &Progress) -> Result<Vec<Worksheet>, WorkbookError> {
    if bytes.len() as u64 > most_bytes {
        return Err(WorkbookError::TooLarge { most_bytes });
    }
    let file = CompoundFile::open(bytes).ok_or(Damaged)?;
    let safe = made_safe(bytes, &file, most_bytes)?;
    progress.pause(0, 1).await;

    let mut options = XlsOptions::default();
    options.max_cells = usize::try_from(most_bytes / BYTES_PER_CELL).unwrap_or(usize::MAX);
    let mut workbook = Xls::new_with_options(Cursor::new(safe.as_slice()), options).map_err(|error| match error {
        XlsError::CellLimitExceeded { .. } => WorkbookError::TooManyCells { most_bytes },
        // The only workbook in a Word document is one that the document embeds.
        _ if file.has("WordDocument") => WorkbookError::Word,
        _ => Damaged,
    })?;
    let stream = STREAMS.iter().find_map(|name| file.streams(name).next().flatten()).ok_or(Damaged)?;
    let mut listed: Vec<_> = workbook.sheets_metadata().iter().cloned().zip(appearances(&stream.read(bytes))).collect();
    listed.retain(|(sheet, _)| sheet.typ == SheetType::WorkSheet);
    let mut sheets = Vec::new();
    for (index, (sheet, appearance)) in listed.iter().enumerate() {
        let progress = progress.step(index, listed.len());
        let range = workbook.worksheet_range(&sheet.name).or(Err(Damaged))?;
        let (top, left) = range.start().unwrap_or_default();
        let mut text = SheetText::after(&sheets, most_bytes);
        for (count, (row, column, value)) in range.used_cells().enumerate() {
            if count % CELLS_PER_PAUSE == 0 {
                progress.pause(row, range.height()).await;
            }
            let place = (top as usize + row + 1, left as usize + column);
            text.push(place, Data::clone(value), appearance.percentages.contains(&place))?;
        }
        sheets.push(text.finish(&sheet.name, appearance, &progress.step(1, 1)).await?);
    }
    Ok(sheets)
}

/// A copy of the file on which calamine does not panic.
fn made_safe(bytes: &[u8], file: &CompoundFile, most_bytes: u64) -> Result<Vec<u8>, WorkbookError> {
    if file.has("EncryptedPackage") {
        return Err(WorkbookError::Password);
    }
    if !STREAMS.iter().any(|name| file.has(name)) {
        return Err(if file.has("WordDocument") { WorkbookError::Word } else { WorkbookError::OtherOffice });
    }
    let mut safe = bytes.to_vec();
    for stream in STREAMS.iter().flat_map(|name| file.streams(name)) {
        let stream = stream.ok_or(Damaged)?;
        let mut records = stream.read(bytes);
        biff::make_safe(&mut records, most_bytes)?;
        stream.write(&records, &mut safe);
    }
    Ok(safe)
}
