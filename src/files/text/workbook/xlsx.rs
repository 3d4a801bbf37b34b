//! Reads workbooks that are zip packages, which are xlsx and xlsm. Their cells are streamed.

use std::io::{self, Cursor, Read};

use calamine::{Reader, SheetType, Xlsx};
use zip::ZipArchive;

use super::appearance::is_percent_format;
use super::error::WorkbookError::{self, Damaged};
use super::sheet_text::{CELLS_PER_PAUSE, SheetText, Worksheet};
use super::xlsx_appearance::{Package, appearance, sheet_parts};
use crate::base::progress::Progress;

const BYTES_PER_PAUSE: u64 = 1 << 18;

pub fn is_package(bytes: &[u8]) -> bool {
    let is_office = |zip: Package| has_part(&zip, "xl/workbook.xml") || other_format(&zip).is_some();
    bytes.starts_with(b"PK\x03\x04") && ZipArchive::new(Cursor::new(bytes)).is_ok_and(is_office)
}

fn has_part(zip: &Package, name: &str) -> bool {
    zip.index_for_name(name).or_else(|| zip.index_for_name(&name.replace('/', "\\"))).is_some()
}

fn other_format(zip: &Package) -> Option<WorkbookError> {
    if has_part(zip, "xl/workbook.bin") {
        Some(WorkbookError::Xlsb)
    } else if has_part(zip, "META-INF/manifest.xml") && has_part(zip, "content.xml") {
        Some(WorkbookError::OpenDocument)
    } else {
        has_part(zip, "word/document.xml").then_some(WorkbookError::Word)
    }
}

pub async fn sheets(bytes: &[u8], most_bytes: u64, progress: &Progress) -> Result<Vec<Worksheet>, WorkbookError> {
    let mut zip = ZipArchive::new(Cursor::new(bytes)).or(Err(Damaged))?;
    if let Some(refusal) = other_format(&zip) {
        return Err(refusal);
    }
    check_parts(&mut zip, most_bytes, &progress.step(0, 2)).await?;
    let parts = sheet_parts(&mut zip, &progress.step(1, 2)).await.ok_or(Damaged)?;

    let mut workbook = Xlsx::new(Cursor::new(bytes)).or(Err(Damaged))?;
    let mut listed = workbook.sheets_metadata().to_vec();
    listed.retain(|sheet| sheet.typ == SheetType::WorkSheet);
    let mut sheets = Vec::new();
    for (index, sheet) in listed.iter().enumerate() {
        let progress = progress.step(1, 2).step(index, listed.len());
        let appearance =
            appearance(&mut zip, parts.get(&sheet.name).ok_or(Damaged)?, &progress).await.ok_or(Damaged)?;
        let mut cells = workbook.worksheet_cells_reader(&sheet.name).or(Err(Damaged))?;
        let last_row = cells.dimensions().end.0;
        let mut text = SheetText::after(&sheets, most_bytes);
        for count in 0_usize.. {
            let Some((cell, style)) = cells.next_cell_with_style_id().or(Err(Damaged))? else { break };
            let (row, column) = cell.get_position();
            if count % CELLS_PER_PAUSE == 0 {
                progress.pause(row as usize, last_row as usize).await;
            }
            let format = cells.styles().get(style).and_then(|style| style.number_format.as_ref());
            let is_percent = format.is_some_and(|format| is_percent_format(format.format_id, &format.format_code));
            text.push((row as usize + 1, column as usize), cell.get_value().clone().into(), is_percent)?;
        }
        sheets.push(text.finish(&sheet.name, &appearance, &progress.step(1, 1)).await?);
    }
    Ok(sheets)
}

/// Checks the package's stated sizes against the limit, and then unpacks each part. calamine neither holds a part to
/// its stated size nor reads far enough to test its checksum.
async fn check_parts(zip: &mut Package<'_>, most_bytes: u64, progress: &Progress) -> Result<(), WorkbookError> {
    let mut total = 0_u64;
    for index in 0..zip.len() {
        total = total.saturating_add(zip.by_index_raw(index).or(Err(Damaged))?.size());
    }
    if total > most_bytes {
        return Err(WorkbookError::TooLarge { most_bytes });
    }
    let mut done = 0;
    for index in 0..zip.len() {
        let mut part = zip.by_index(index).or(Err(Damaged))?;
        let end = done + part.size();
        while let count @ 1.. = io::copy(&mut (&mut part).take(BYTES_PER_PAUSE), &mut io::sink()).or(Err(Damaged))? {
            done += count;
            if done > end {
                return Err(Damaged);
            }
            progress.pause(done as usize, total as usize).await;
        }
    }
    Ok(())
}
