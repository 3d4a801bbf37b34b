//! Reads from the records of an xls workbook (MS-XLS) what calamine does not give: hidden rows and columns, merged
//! cells, and percentages.

use std::collections::HashSet;

use super::appearance::{Appearance, is_percent_format};
use super::biff::{BOF, BOUND_SHEET, FORMULA, MERGE_CELLS, MUL_RK, record_at, u16_at};
use super::compound_file::u32_at;
use crate::files::text::CellRange;

const COLUMN_INFO: usize = 0x007D;
const CELL_FORMAT: usize = 0x00E0;
const NUMBER: usize = 0x0203;
const ROW: usize = 0x0208;
const RK: usize = 0x027E;
const NUMBER_FORMAT: usize = 0x041E;
const ROW_IS_HIDDEN: usize = 0x20;
const COLUMN_IS_HIDDEN: usize = 0x01;

/// The appearance of each sheet, in the workbook's order.
pub fn appearances(stream: &[u8]) -> Vec<Appearance> {
    let mut sheet_starts = Vec::new();
    let mut sheets: Vec<Appearance> = Vec::new();
    let mut percent_formats = HashSet::from([9, 10]);
    // Whether each format of a cell shows a percentage.
    let mut are_percent = Vec::new();
    let mut current = None;
    let mut next = 0;
    while let Some(record) = record_at(stream, next) {
        next = record.data.end;
        let data = &stream[record.data];
        let field = |at: usize| u16_at(data, at).unwrap_or(0);
        match record.kind {
            BOUND_SHEET => {
                sheet_starts.push(u32_at(data, 0));
                sheets.push(Appearance::default());
            }
            // A chart inside a sheet starts with this record too, and the sheet goes on after it.
            BOF => current = sheet_starts.iter().take(1000).position(|&start| start == Some(record.start)).or(current),
            NUMBER_FORMAT => {
                // The code starts after its id, its length and its flags. Dropping zeros also reads it from UTF-16.
                let code: String =
                    data.iter().skip(5).filter(|&&byte| byte != 0).map(|&byte| char::from(byte)).collect();
                percent_formats.extend(is_percent_format(None, &code).then_some(field(0)));
            }
            CELL_FORMAT => are_percent.push(percent_formats.contains(&field(2))),
            _ => {}
        }
        let Some(sheet) = current.map(|index| &mut sheets[index]) else { continue };
        let is_percent = |at: usize| are_percent.get(field(at)) == Some(&true);
        let line = field(0) + 1;
        match record.kind {
            ROW if field(12) & ROW_IS_HIDDEN != 0 => _ = sheet.hidden_lines.insert(line),
            COLUMN_INFO if field(8) & COLUMN_IS_HIDDEN != 0 => sheet.hide_columns(field(0), field(2).min(255)),
            MERGE_CELLS => {
                let starts = (2..data.len().saturating_sub(7)).step_by(8);
                sheet.merged.extend(
                    starts.map(|at| {
                        CellRange::between((field(at) + 1, field(at + 4)), (field(at + 2) + 1, field(at + 6)))
                    }),
                );
            }
            NUMBER | RK | FORMULA if is_percent(4) => _ = sheet.percentages.insert((line, field(2))),
            MUL_RK => {
                let places = (0..data.len().saturating_sub(6) / 6).filter(|place| is_percent(4 + 6 * place));
                sheet.percentages.extend(places.map(|place| (line, field(2) + place)));
            }
            _ => {}
        }
    }
    sheets
}
