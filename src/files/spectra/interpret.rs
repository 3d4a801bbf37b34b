//! From a sheet and the user's choices to a reading, its doubts and its spectra.

use std::ops::Range;

use super::column_units::{ColumnUnit, unit_of};
use super::damping::damping_in_title;
use super::heading::Quantity;
use super::part::{Column, Part, Sheet};
use super::points::{Measured, first_gap, read_spectrum};
use super::roles::{axis_of, guess_roles, is_axis, is_ordinate};
use super::{MOST_SPECTRA, OwnSpectrum, SpectrumError, names};
use crate::base::progress::Progress;
use crate::files::table::{Choices, ColumnReading, Interpreted, PREVIEW_ROWS, Reading, Role};
use crate::files::text::NumberError;

/// A column of the sheet, as it will be read.
struct Slot<'s, 'a> {
    part: &'s Part<'a>,
    part_index: usize,
    /// The slots of its part.
    siblings: Range<usize>,
    column: &'s Column<'a>,
    /// Whether it is one of the file's spectra, open or not.
    is_candidate: bool,
    role: Role,
    /// `None` if it is not read.
    unit: Option<Result<ColumnUnit, SpectrumError>>,
}

impl<'s, 'a> Slot<'s, 'a> {
    fn measured(&self) -> Result<Measured<'s, 'a>, SpectrumError> {
        let unit = self.unit.clone().ok_or(SpectrumError::NoOrdinates)??.unit();
        Ok(Measured { column: self.column, role: self.role, unit })
    }
}

pub async fn interpret(
    file: &str,
    sheet: Sheet<'_>,
    choices: &Choices,
    progress: &Progress,
) -> Interpreted<Vec<OwnSpectrum>, SpectrumError> {
    let mut notices = sheet.notices.clone();
    let mut slots = slots_of(&sheet, choices);
    limit_spectra(&mut slots, &mut notices);
    let is_guessed = choices.columns.is_empty();
    if is_guessed {
        skip_idle_axes(&mut slots);
        notices.extend(left_out(&slots));
    }
    for (index, slot) in slots.iter_mut().enumerate().filter(|(_, slot)| slot.role != Role::Skipped) {
        let chosen =
            choices.column(index).and_then(|choice| choice.unit).filter(|unit| slot.role.units().contains(unit));
        let from_file = || unit_of(slot.part, slot.column, index + 1, slot.role, choices.unit);
        slot.unit = Some(chosen.map_or_else(from_file, |unit| Ok(ColumnUnit::Known(unit))));
    }

    let mut reading = reading_of(&slots);
    if is_guessed {
        reading.doubts.extend(role_doubts(&slots));
    }
    note_units(&slots, is_guessed, &mut reading.doubts, &mut notices);
    let result = match &sheet.fault {
        Some(fault) => Err(fault.clone()),
        None => read_spectra(file, &sheet, &slots, &mut notices, progress).await,
    };
    Interpreted { reading, result, notices }
}

fn slots_of<'s, 'a>(sheet: &'s Sheet<'a>, choices: &Choices) -> Vec<Slot<'s, 'a>> {
    let mut slots = Vec::new();
    for (part_index, part) in sheet.parts.iter().enumerate() {
        let siblings = slots.len()..slots.len() + part.columns.len();
        for (column, guess) in part.columns.iter().zip(guess_roles(part)) {
            let role = match choices.column(slots.len()) {
                Some(choice) if is_axis(choice.role) || is_ordinate(choice.role) => choice.role,
                None if is_axis(guess) || !column.is_optional => guess,
                _ => Role::Skipped,
            };
            let is_candidate = is_ordinate(guess) || is_ordinate(role);
            slots.push(Slot { part, part_index, siblings: siblings.clone(), column, is_candidate, role, unit: None });
        }
    }
    slots
}

fn limit_spectra(slots: &mut [Slot], notices: &mut Vec<String>) {
    let mut count = 0;
    for slot in slots.iter_mut().filter(|slot| is_ordinate(slot.role)) {
        count += 1;
        if count > MOST_SPECTRA {
            slot.role = Role::Skipped;
        }
    }
    if count > MOST_SPECTRA {
        notices
            .push(format!("The first {MOST_SPECTRA} of {count} spectra were read; choose the columns to open others."));
    }
}

/// The index of the slot that has a spectrum's periods.
fn axis_slot(slots: &[Slot], index: usize) -> Option<usize> {
    let siblings = slots[index].siblings.clone();
    let roles: Vec<Role> = slots[siblings.clone()].iter().map(|slot| slot.role).collect();
    axis_of(index - siblings.start, &roles).map(|axis| siblings.start + axis)
}

fn spectrum_slots(slots: &[Slot]) -> Vec<usize> {
    (0..slots.len()).filter(|&index| is_ordinate(slots[index].role)).collect()
}

/// An axis stays if it has a spectrum that the user could pick.
fn skip_idle_axes(slots: &mut [Slot]) {
    let used: Vec<usize> = (0..slots.len())
        .filter(|&index| slots[index].is_candidate)
        .filter_map(|index| axis_slot(slots, index))
        .collect();
    for (index, slot) in slots.iter_mut().enumerate() {
        if is_axis(slot.role) && !used.is_empty() && !used.contains(&index) {
            slot.role = Role::Skipped;
        }
    }
}

fn left_out(slots: &[Slot]) -> Option<String> {
    const MOST_NAMED: usize = 4;
    let is_left_out = |slot: &Slot| {
        slot.role == Role::Skipped
            && (slot.column.is_optional || !slot.is_candidate)
            && !slot.column.cells.is_empty()
            && slot.part.asce7_22.is_none()
    };
    let name = |(index, slot): (usize, &Slot)| match slot.column.heading.plain.as_str() {
        "" => format!("column {}", index + 1),
        heading => format!("\"{heading}\""),
    };
    let mut names: Vec<String> = slots.iter().enumerate().filter(|(_, slot)| is_left_out(slot)).map(name).collect();
    let more = names.split_off(names.len().min(MOST_NAMED)).len();
    let more = if more > 0 { format!(" and {more} more") } else { String::new() };
    (!names.is_empty()).then(|| format!("Not read: {}{more}.", names.join(", ")))
}

fn reading_of(slots: &[Slot]) -> Reading {
    let has_several_parts = slots.last().is_some_and(|slot| slot.part_index > 0);
    let column = |slot: &Slot| {
        let own = &slot.column.heading.text;
        let is_titled = has_several_parts && slot.is_candidate && !own.contains(&slot.part.title);
        ColumnReading {
            heading: if is_titled { format!("{} {own}", slot.part.title).trim().to_owned() } else { own.clone() },
            role: slot.role,
            unit: slot.measured().ok().map(|measured| measured.unit),
        }
    };
    let length = slots.iter().filter_map(|slot| slot.column.cells.last()).map(|(row, _)| row + 1).max().unwrap_or(0);
    let row = |row| {
        slots.iter().map(|slot| slot.column.cell(row).map_or_else(String::new, |cell| cell.text.to_string())).collect()
    };
    Reading {
        columns: slots.iter().map(column).collect(),
        first_rows: (0..length.min(PREVIEW_ROWS)).map(row).collect(),
        ..Reading::default()
    }
}

fn role_doubts(slots: &[Slot]) -> Vec<String> {
    let first = |is_doubtful: &dyn Fn(&Slot) -> bool| slots.iter().position(is_doubtful).map(|index| index + 1);
    let is_in_use = |slot: &Slot| slots[slot.siblings.clone()].iter().any(|sibling| is_ordinate(sibling.role));
    let axis = first(&|slot| is_axis(slot.role) && !slot.column.heading.quantity.is_axis() && is_in_use(slot));
    let ordinate = first(&|slot| {
        is_ordinate(slot.role) && matches!(slot.column.heading.quantity, Quantity::Other | Quantity::Time)
    });
    // The headings may then stand over the wrong columns.
    let unheaded = first(&|slot| {
        let is_last = slot.part.columns.last().is_some_and(|last| std::ptr::eq(last, slot.column));
        let is_headed = |column: &Column| column.heading.quantity.is_axis();
        let is_surplus = slot.role == Role::Skipped && !slot.is_candidate && slot.column.heading.text.is_empty();
        is_last && is_surplus && slot.column.is_numeric() && slot.part.columns.iter().any(is_headed)
    });
    [
        axis.map(|column| format!("Column {column} may be period or frequency; it was read as period in seconds.")),
        ordinate.map(|column| format!("Column {column} is not headed as a response spectrum; it was read as PSA.")),
        unheaded.map(|column| format!("Column {column} has numbers but no heading, so the headings may be shifted.")),
    ]
    .into_iter()
    .flatten()
    .collect()
}

/// One sentence of each kind is enough, however many columns it is true of.
fn note_units(slots: &[Slot], is_guessed: bool, doubts: &mut Vec<String>, notices: &mut Vec<String>) {
    if let Some(error) = slots.iter().find_map(|slot| slot.unit.as_ref()?.as_ref().err()) {
        doubts.push(format!("{error}.").replacen("column", "Column", 1));
    }
    let is_named_psa =
        |slot: &&Slot| slot.column.heading.quantity.is_acceleration() || slot.column.heading.damping.is_some();
    let assumed: Vec<&Slot> = slots.iter().filter(|slot| matches!(slot.unit, Some(Ok(ColumnUnit::AssumedG)))).collect();
    if is_guessed && !assumed.iter().all(is_named_psa) {
        doubts
            .push("The file does not state the quantity or the unit of its values; they were read as PSA in g.".into());
    } else if !assumed.is_empty() {
        notices.push("The file states no unit, and PSA was read in g.".into());
    }
    if slots.iter().any(|slot| slot.role == Role::Psv && !slot.column.heading.has_word("psv psrv pseudo")) {
        notices.push("The velocity was read as PSV.".into());
    }
}

async fn read_spectra(
    file: &str,
    sheet: &Sheet<'_>,
    slots: &[Slot<'_, '_>],
    notices: &mut Vec<String>,
    progress: &Progress,
) -> Result<Vec<OwnSpectrum>, SpectrumError> {
    let indices = spectrum_slots(slots);
    if indices.is_empty() {
        return Err(if slots.is_empty() { SpectrumError::NoNumbers } else { SpectrumError::NoOrdinates });
    }
    let mut spectra = Vec::new();
    let mut has_gaps = false;
    for &index in &indices {
        let slot = &slots[index];
        let axis = &slots[axis_slot(slots, index).ok_or(SpectrumError::NoAxis)?];
        // Spectra that share their periods need not have a value at each.
        if let Some(line) = first_gap(axis.column, slot.column) {
            if candidates_beside(slots, slot).count() == 1 && !slot.part.is_transposed {
                return Err(SpectrumError::Number { line, cause: NumberError::Empty });
            }
            has_gaps = true;
        }
        spectra.push(OwnSpectrum {
            name: names::name(file, &labels(slots, index)),
            spectrum: read_spectrum(axis.measured()?, slot.measured()?, sheet.mark)?,
            damping: slot
                .column
                .heading
                .damping
                .or_else(|| slot.part.prose.iter().find_map(|prose| damping_in_title(prose))),
            asce7_22: slot.part.asce7_22,
        });
        progress.pause(spectra.len(), indices.len()).await;
    }
    if has_gaps {
        notices.push("Periods with an empty cell were left out of that spectrum.".into());
    }
    names::make_distinct(&mut spectra);
    Ok(spectra)
}

fn candidates_beside<'r, 's, 'a>(slots: &'r [Slot<'s, 'a>], slot: &Slot) -> impl Iterator<Item = &'r Slot<'s, 'a>> {
    slots[slot.siblings.clone()].iter().filter(|sibling| sibling.is_candidate)
}

/// Its block's and its column's, where the file has more than one of either.
fn labels(slots: &[Slot], index: usize) -> Vec<String> {
    let slot = &slots[index];
    let or_numbered = |label: &str, kind: &str, number: usize| {
        if label.is_empty() { format!("{kind} {number}") } else { label.to_owned() }
    };
    let mut labels = Vec::new();
    let is_in_other_part = |other: &Slot| other.is_candidate && other.part_index != slot.part_index;
    if slots.iter().any(|other| is_in_other_part(other) && (slot.column.is_optional || !other.column.is_optional)) {
        labels.push(or_numbered(&slot.part.title, "block", slot.part_index + 1));
    }
    if candidates_beside(slots, slot).count() > 1 {
        let heading = &slot.column.heading;
        let is_unique =
            candidates_beside(slots, slot).filter(|other| other.column.heading.plain == heading.plain).count() == 1;
        let label = if heading.label.is_empty() && is_unique { &heading.plain } else { &heading.label };
        labels.push(or_numbered(label, "column", index + 1));
    }
    labels
}
