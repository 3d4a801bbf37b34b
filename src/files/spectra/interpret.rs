//! Turns a file's columns and the user's choices into a reading, its doubts and its spectra.

use std::ops::Range;

use super::column_group::{ColumnGroup, SpectraFile, TableColumn};
use super::column_units::{ColumnUnit, unit_of};
use super::damping::damping_in_title;
use super::error::SpectrumError;
use super::heading::NamedQuantity;
use super::own_spectrum::{MOST_SPECTRA, OwnSpectrum, make_names_distinct, spectrum_name};
use super::points::{SettledColumn, first_gap, read_spectrum};
use super::roles::{axis_of, guess_roles, is_axis, is_ordinate};
use crate::base::progress::Progress;
use crate::files::table::{Choices, ColumnReading, Interpreted, PREVIEW_ROWS, Reading, Role};
use crate::files::text::NumberError;

/// How one column of the file will be read.
struct ColumnPlan<'s, 'a> {
    group: &'s ColumnGroup<'a>,
    group_index: usize,
    /// The indices of the plans for all the columns of its group.
    siblings: Range<usize>,
    column: &'s TableColumn<'a>,
    /// Whether the column holds a spectrum, even one that will not be opened.
    is_candidate: bool,
    role: Role,
    /// The column's unit, or `None` if the column is not read.
    unit: Option<Result<ColumnUnit, SpectrumError>>,
}

impl<'s, 'a> ColumnPlan<'s, 'a> {
    fn settled(&self) -> Result<SettledColumn<'s, 'a>, SpectrumError> {
        let unit = self.unit.clone().ok_or(SpectrumError::NoOrdinates)??.unit();
        Ok(SettledColumn { column: self.column, role: self.role, unit })
    }
}

pub async fn interpret(
    file: &str,
    contents: SpectraFile<'_>,
    choices: &Choices,
    progress: &Progress,
) -> Interpreted<Vec<OwnSpectrum>, SpectrumError> {
    let mut notices = contents.notices.clone();
    let mut plans = plan_columns(&contents, choices);
    limit_spectra(&mut plans, &mut notices);
    let is_guessed = choices.columns.is_empty();
    if is_guessed {
        skip_unused_axes(&mut plans);
        notices.extend(unread_notice(&plans));
    }
    for (index, plan) in plans.iter_mut().enumerate().filter(|(_, plan)| plan.role != Role::Skipped) {
        let chosen =
            choices.column(index).and_then(|choice| choice.unit).filter(|unit| plan.role.units().contains(unit));
        let from_file = || unit_of(plan.group, plan.column, index + 1, plan.role, choices.unit);
        plan.unit = Some(chosen.map_or_else(from_file, |unit| Ok(ColumnUnit::Known(unit))));
    }

    let mut reading = reading_of(&plans);
    if is_guessed {
        reading.doubts.extend(role_doubts(&plans));
    }
    note_units(&plans, is_guessed, &mut reading.doubts, &mut notices);
    let result = match &contents.error {
        Some(error) => Err(error.clone()),
        None => read_spectra(file, &contents, &plans, &mut notices, progress).await,
    };
    Interpreted { reading, result, notices }
}

fn plan_columns<'s, 'a>(contents: &'s SpectraFile<'a>, choices: &Choices) -> Vec<ColumnPlan<'s, 'a>> {
    let mut plans = Vec::new();
    for (group_index, group) in contents.groups.iter().enumerate() {
        let siblings = plans.len()..plans.len() + group.columns.len();
        for (column, guess) in group.columns.iter().zip(guess_roles(group)) {
            let role = match choices.column(plans.len()) {
                Some(choice) if is_axis(choice.role) || is_ordinate(choice.role) => choice.role,
                None if is_axis(guess) || !column.is_optional => guess,
                _ => Role::Skipped,
            };
            let is_candidate = is_ordinate(guess) || is_ordinate(role);
            plans.push(ColumnPlan {
                group,
                group_index,
                siblings: siblings.clone(),
                column,
                is_candidate,
                role,
                unit: None,
            });
        }
    }
    plans
}

/// Skips the spectra after the first [`MOST_SPECTRA`].
fn limit_spectra(plans: &mut [ColumnPlan], notices: &mut Vec<String>) {
    let mut count = 0;
    for plan in plans.iter_mut().filter(|plan| is_ordinate(plan.role)) {
        count += 1;
        if count > MOST_SPECTRA {
            plan.role = Role::Skipped;
        }
    }
    if count > MOST_SPECTRA {
        notices
            .push(format!("The first {MOST_SPECTRA} of {count} spectra were read; choose the columns to open others."));
    }
}

/// The index of the column that holds the periods of the spectrum at `index`.
fn axis_index(plans: &[ColumnPlan], index: usize) -> Option<usize> {
    let siblings = plans[index].siblings.clone();
    let roles: Vec<Role> = plans[siblings.clone()].iter().map(|plan| plan.role).collect();
    axis_of(index - siblings.start, &roles).map(|axis| siblings.start + axis)
}

fn spectrum_indices(plans: &[ColumnPlan]) -> Vec<usize> {
    (0..plans.len()).filter(|&index| is_ordinate(plans[index].role)).collect()
}

/// Skips each column of periods or frequencies that has no spectrum for the user to pick.
fn skip_unused_axes(plans: &mut [ColumnPlan]) {
    let used: Vec<usize> = (0..plans.len())
        .filter(|&index| plans[index].is_candidate)
        .filter_map(|index| axis_index(plans, index))
        .collect();
    for (index, plan) in plans.iter_mut().enumerate() {
        if is_axis(plan.role) && !used.is_empty() && !used.contains(&index) {
            plan.role = Role::Skipped;
        }
    }
}

/// A notice that names the columns that have cells but are not read.
fn unread_notice(plans: &[ColumnPlan]) -> Option<String> {
    const MOST_NAMED: usize = 4;
    let is_left_out = |plan: &ColumnPlan| {
        plan.role == Role::Skipped
            && (plan.column.is_optional || !plan.is_candidate)
            && !plan.column.cells.is_empty()
            && plan.group.asce7_22.is_none()
    };
    let name = |(index, plan): (usize, &ColumnPlan)| match plan.column.heading.plain.as_str() {
        "" => format!("column {}", index + 1),
        heading => format!("\"{heading}\""),
    };
    let mut names: Vec<String> = plans.iter().enumerate().filter(|(_, plan)| is_left_out(plan)).map(name).collect();
    let more = names.split_off(names.len().min(MOST_NAMED)).len();
    let more = if more > 0 { format!(" and {more} more") } else { String::new() };
    (!names.is_empty()).then(|| format!("Not read: {}{more}.", names.join(", ")))
}

fn reading_of(plans: &[ColumnPlan]) -> Reading {
    let has_several_groups = plans.last().is_some_and(|plan| plan.group_index > 0);
    let column = |plan: &ColumnPlan| {
        let own = &plan.column.heading.text;
        let is_titled = has_several_groups && plan.is_candidate && !own.contains(&plan.group.title);
        ColumnReading {
            heading: if is_titled { format!("{} {own}", plan.group.title).trim().to_owned() } else { own.clone() },
            role: plan.role,
            unit: plan.settled().ok().map(|settled| settled.unit),
        }
    };
    let length = plans.iter().filter_map(|plan| plan.column.cells.last()).map(|(row, _)| row + 1).max().unwrap_or(0);
    let row = |row| {
        plans.iter().map(|plan| plan.column.cell(row).map_or_else(String::new, |cell| cell.text.to_string())).collect()
    };
    Reading {
        columns: plans.iter().map(column).collect(),
        first_rows: (0..length.min(PREVIEW_ROWS)).map(row).collect(),
        ..Reading::default()
    }
}

fn role_doubts(plans: &[ColumnPlan]) -> Vec<String> {
    let first = |is_doubtful: &dyn Fn(&ColumnPlan) -> bool| plans.iter().position(is_doubtful).map(|index| index + 1);
    let is_in_use = |plan: &ColumnPlan| plans[plan.siblings.clone()].iter().any(|sibling| is_ordinate(sibling.role));
    let axis = first(&|plan| is_axis(plan.role) && !plan.column.heading.quantity.is_axis() && is_in_use(plan));
    let ordinate = first(&|plan| {
        is_ordinate(plan.role) && matches!(plan.column.heading.quantity, NamedQuantity::Other | NamedQuantity::Time)
    });
    // If the last column has numbers but no heading, the headings may stand over the wrong columns.
    let unheaded = first(&|plan| {
        let is_last = plan.group.columns.last().is_some_and(|last| std::ptr::eq(last, plan.column));
        let is_headed = |column: &TableColumn| column.heading.quantity.is_axis();
        let is_surplus = plan.role == Role::Skipped && !plan.is_candidate && plan.column.heading.text.is_empty();
        is_last && is_surplus && plan.column.is_numeric() && plan.group.columns.iter().any(is_headed)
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

/// Adds the doubts and notices about units. Each kind of sentence is added once, however many columns it is true of.
fn note_units(plans: &[ColumnPlan], is_guessed: bool, doubts: &mut Vec<String>, notices: &mut Vec<String>) {
    if let Some(error) = plans.iter().find_map(|plan| plan.unit.as_ref()?.as_ref().err()) {
        doubts.push(format!("{error}.").replacen("column", "Column", 1));
    }
    let is_named_psa =
        |plan: &&ColumnPlan| plan.column.heading.quantity.is_acceleration() || plan.column.heading.damping.is_some();
    let assumed: Vec<&ColumnPlan> =
        plans.iter().filter(|plan| matches!(plan.unit, Some(Ok(ColumnUnit::AssumedG)))).collect();
    if is_guessed && !assumed.iter().all(is_named_psa) {
        doubts
            .push("The file does not state the quantity or the unit of its values; they were read as PSA in g.".into());
    } else if !assumed.is_empty() {
        notices.push("The file states no unit, and PSA was read in g.".into());
    }
    if plans.iter().any(|plan| plan.role == Role::Psv && !plan.column.heading.has_word("psv psrv pseudo")) {
        notices.push("The velocity was read as PSV.".into());
    }
}

async fn read_spectra(
    file: &str,
    contents: &SpectraFile<'_>,
    plans: &[ColumnPlan<'_, '_>],
    notices: &mut Vec<String>,
    progress: &Progress,
) -> Result<Vec<OwnSpectrum>, SpectrumError> {
    let indices = spectrum_indices(plans);
    if indices.is_empty() {
        return Err(if plans.is_empty() { SpectrumError::NoNumbers } else { SpectrumError::NoOrdinates });
    }
    let mut spectra = Vec::new();
    let mut has_gaps = false;
    for &index in &indices {
        let plan = &plans[index];
        let axis = &plans[axis_index(plans, index).ok_or(SpectrumError::NoAxis)?];
        // Spectra that share their periods need not have a value at each.
        if let Some(line) = first_gap(axis.column, plan.column) {
            if candidates_beside(plans, plan).count() == 1 && !plan.group.is_transposed {
                return Err(SpectrumError::Number { line, cause: NumberError::Empty });
            }
            has_gaps = true;
        }
        spectra.push(OwnSpectrum {
            name: spectrum_name(file, &labels(plans, index)),
            spectrum: read_spectrum(axis.settled()?, plan.settled()?, contents.mark)?,
            damping: plan
                .column
                .heading
                .damping
                .or_else(|| plan.group.prose.iter().find_map(|prose| damping_in_title(prose))),
            asce7_22: plan.group.asce7_22,
        });
        progress.pause(spectra.len(), indices.len()).await;
    }
    if has_gaps {
        notices.push("Periods with an empty cell were left out of that spectrum.".into());
    }
    make_names_distinct(&mut spectra);
    Ok(spectra)
}

/// The columns of the same group that hold spectra, which may include the given column.
fn candidates_beside<'r, 's, 'a>(
    plans: &'r [ColumnPlan<'s, 'a>],
    plan: &ColumnPlan,
) -> impl Iterator<Item = &'r ColumnPlan<'s, 'a>> {
    plans[plan.siblings.clone()].iter().filter(|sibling| sibling.is_candidate)
}

/// The labels for a spectrum's name. Its group gives one if the file has several groups with spectra. Its column gives
/// one if the group has several spectra.
fn labels(plans: &[ColumnPlan], index: usize) -> Vec<String> {
    let plan = &plans[index];
    let or_numbered = |label: &str, kind: &str, number: usize| {
        if label.is_empty() { format!("{kind} {number}") } else { label.to_owned() }
    };
    let mut labels = Vec::new();
    let is_in_other_group = |other: &ColumnPlan| other.is_candidate && other.group_index != plan.group_index;
    if plans.iter().any(|other| is_in_other_group(other) && (plan.column.is_optional || !other.column.is_optional)) {
        labels.push(or_numbered(&plan.group.title, "block", plan.group_index + 1));
    }
    if candidates_beside(plans, plan).count() > 1 {
        let heading = &plan.column.heading;
        let is_unique =
            candidates_beside(plans, plan).filter(|other| other.column.heading.plain == heading.plain).count() == 1;
        let label = if heading.label.is_empty() && is_unique { &heading.plain } else { &heading.label };
        labels.push(or_numbered(label, "column", index + 1));
    }
    labels
}
