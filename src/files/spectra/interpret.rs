//! Turns a file's tables and the user's choices into a reading, its doubts and its spectra.

use super::asce;
use super::damping::damping_of_column;
use super::error::SpectrumError;
use super::layout::arranged;
use super::own_spectrum::{Asce722, MOST_SPECTRA, OwnSpectrum, make_names_distinct, spectrum_name};
use super::points::{SettledColumn, read_spectrum};
use super::roles::{is_axis, is_ordinate, proposals, unstated_unit};
use crate::base::digits::short;
use crate::base::progress::Progress;
use crate::files::table::{
    Choices, Column, ColumnReading, Interpreted, Proposal, Quantity, Role, Table, axis_of, settle,
};

const MOST_ROWS: usize = 100_000;
/// A larger PSA more likely comes from a wrong unit than from an earthquake.
const SUSPECT_PSA_G: f64 = 20.0;

/// One table of a file, with the readings of its columns.
struct ReadTable<'a> {
    table: &'a Table<'a>,
    readings: &'a [ColumnReading],
    /// The indices of the columns that hold spectra, even those that are not opened.
    candidates: Vec<usize>,
}

pub async fn read_tables<'s>(
    file: &str,
    found: &'s [Table<'s>],
    choices: &Choices,
    progress: &Progress,
) -> Interpreted<Vec<OwnSpectrum>, SpectrumError> {
    let mut notices = Vec::new();
    let tables = arranged(found, choices, &mut notices);
    let offered: Vec<Vec<Proposal>> = tables.iter().map(proposals).collect();
    let mut proposed = offered.clone();
    prefer_summaries(file, &tables, &mut proposed);
    let mut proposed = proposed.concat();
    let surplus: Vec<usize> =
        (0..proposed.len()).filter(|&index| is_ordinate(proposed[index].role())).skip(MOST_SPECTRA).collect();
    if !surplus.is_empty() && choices.columns.is_empty() {
        notices.push(format!(
            "The first {MOST_SPECTRA} of {} spectra were read; choose the columns to open others.",
            MOST_SPECTRA + surplus.len()
        ));
    }
    surplus.into_iter().for_each(|index| proposed[index] = Proposal::Ignored);

    let columns: Vec<&Column> = tables.iter().flat_map(|table| &table.columns).collect();
    let (mut reading, settled_notices) =
        settle(&tables, &proposed, choices, |index, readings| unstated_unit(columns[index], &readings[index]));
    notices.extend(settled_notices);
    let is_other = |(column, proposal): &(&&Column, &Proposal)| {
        is_ordinate(proposal.role()) && column.heading.quantity == Quantity::Other
    };
    if let Some((column, _)) = columns.iter().zip(&proposed).find(is_other).filter(|_| choices.columns.is_empty()) {
        reading.doubts.push(format!(
            "But the heading of {} names something else, such as a ratio or a Fourier spectrum.",
            column.place()
        ));
    }
    let mut rest = &reading.columns[..];
    let mut read_tables = Vec::new();
    for (table, offered) in tables.iter().zip(&offered) {
        let readings = rest.split_off(..table.columns.len()).unwrap_or_default();
        let candidates = (0..readings.len())
            .filter(|&index| is_ordinate(offered[index].role()) || is_ordinate(readings[index].role))
            .collect();
        read_tables.push(ReadTable { table, readings, candidates });
    }
    let result = read_spectra(file, &read_tables, &mut notices, progress).await;
    let mut seen = Vec::new();
    notices.retain(|notice| {
        !seen.contains(notice) && {
            seen.push(notice.clone());
            true
        }
    });
    Interpreted { reading, result, notices }
}

/// Leaves the lesser spectra of two kinds of file for the user to pick. PEER's search report opens with its target and
/// its suite's mean, and USGS's reply with its multi-period spectra.
fn prefer_summaries(file: &str, tables: &[Table], proposed: &mut [Vec<Proposal>]) {
    let is_peers_summary = |table: &Table, column: &Column| {
        table.title.starts_with("Scaled Spectra")
            && column.heading.has("target mean")
            && !column.heading.has("sigma std")
            && column.is_numeric()
    };
    let is_multi_period =
        |table: &Table| matches!(asce::kind_of(file, table, false), Some(Asce722::Design | Asce722::Mcer));
    let is_summary = |table: &Table, column: &Column| is_peers_summary(table, column) || is_multi_period(table);
    if !tables.iter().any(|table| table.columns.iter().any(|column| is_summary(table, column))) {
        return;
    }
    for (table, proposed) in tables.iter().zip(proposed) {
        for (column, proposal) in
            table.columns.iter().zip(proposed).filter(|(_, proposal)| is_ordinate(proposal.role()))
        {
            if !is_summary(table, column) {
                *proposal = if is_multi_period(&tables[0]) { Proposal::Ignored } else { Proposal::LeftOut };
            }
        }
    }
}

async fn read_spectra(
    file: &str,
    tables: &[ReadTable<'_>],
    notices: &mut Vec<String>,
    progress: &Progress,
) -> Result<Vec<OwnSpectrum>, SpectrumError> {
    let is_used = |read: &&ReadTable| read.readings.iter().any(|reading| is_ordinate(reading.role));
    let used_count = tables.iter().filter(is_used).count();
    let mut spectra = Vec::new();
    for (number, read) in tables.iter().enumerate().filter(|(_, read)| is_used(read)) {
        let ReadTable { table, readings, candidates } = read;
        if table.len() > MOST_ROWS {
            return Err(SpectrumError::TooLarge { line: table.columns[0].cell(MOST_ROWS).line });
        }
        table.check_rows()?;
        let asce7_22 = asce::kind_of(file, table, tables.len() == 1);
        for &index in candidates.iter().filter(|&&index| is_ordinate(readings[index].role)).take(MOST_SPECTRA + 1) {
            let column = &table.columns[index];
            let axis = axis_of(index, readings, is_axis).ok_or(SpectrumError::NoAxis)?;
            // Spectra that share their periods need not have a value at each.
            let spectrum = read_spectrum(
                read.settled(axis)?,
                read.settled(index)?,
                candidates.len() > 1 || table.is_across,
                notices,
            )?;
            if readings[index].role == Role::Psv && !column.heading.has("psv psrv pseudo ps") {
                notices.push("The velocity was read as PSV.".into());
            }
            let peak_g = spectrum
                .periods()
                .filter_map(|period_s| spectrum.at(period_s))
                .map(|at| at.psa_g())
                .fold(0.0, f64::max);
            if peak_g > SUSPECT_PSA_G {
                notices.push(format!(
                    "The PSA of {} reaches {} g: check its unit.",
                    column.mention(),
                    short(peak_g, 3)
                ));
            }
            let title = if table.title.is_empty() { format!("block {}", number + 1) } else { table.title.clone() };
            let is_titled = used_count > 1 || (tables.len() > 1 && !table.title.starts_with("Scaled Spectra"));
            let labels: Vec<String> = is_titled.then_some(title).into_iter().chain(read.label(index)).collect();
            spectra.push(OwnSpectrum {
                name: spectrum_name(file, &labels),
                spectrum,
                damping: damping_of_column(table, column),
                asce7_22,
            });
            progress.pause(spectra.len(), MOST_SPECTRA).await;
        }
    }
    if spectra.len() > MOST_SPECTRA {
        notices.push(format!("Only the first {MOST_SPECTRA} spectra were read."));
        spectra.truncate(MOST_SPECTRA);
    }
    make_names_distinct(&mut spectra);
    if spectra.is_empty() { Err(SpectrumError::NoOrdinates) } else { Ok(spectra) }
}

impl<'a> ReadTable<'a> {
    fn settled(&self, index: usize) -> Result<SettledColumn<'a>, SpectrumError> {
        let column = &self.table.columns[index];
        let unit = self.readings[index].unit.ok_or_else(|| SpectrumError::NoUnit(column.mention()))?;
        Ok(SettledColumn { column, role: self.readings[index].role, unit })
    }

    /// The words that tell a spectrum from the others of its table, or `None` if it is alone there.
    fn label(&self, index: usize) -> Option<String> {
        let columns = &self.table.columns;
        let heading = &columns[index].heading;
        let is_unique =
            self.candidates.iter().filter(|&&other| columns[other].heading.text == heading.text).count() == 1;
        // The name of a pair of columns may stand over its periods.
        let of_axis = axis_of(index, self.readings, is_axis)
            .map(|axis| &columns[axis].heading)
            .filter(|axis| heading.text.is_empty() && !axis.is_axis());
        let labels = [
            &heading.label,
            if is_unique { &heading.text } else { &heading.label },
            of_axis.map_or(&heading.label, |axis| &axis.text),
        ];
        (self.candidates.len() > 1).then(|| {
            labels.into_iter().find(|label| !label.is_empty()).cloned().unwrap_or_else(|| columns[index].place())
        })
    }
}
