//! Proposes which columns hold periods or frequencies, and which hold spectra.

use super::damping::are_fractiles;
use crate::files::table::{
    Cell, Column, ColumnReading, Heading, Proposal, Quantity, Role, Table, TableKind, Unit, UnstatedUnit,
};
use crate::files::text::has_digit;

/// A column with no stated unit is not taken to be in g if it has a larger value than this.
const LARGEST_LIKELY_PSA_G: f64 = 5.0;
/// A longer period is more likely to be in milliseconds, or to be a frequency.
const LONGEST_LIKELY_PERIOD_S: f64 = 100.0;

pub fn is_axis(role: Role) -> bool {
    matches!(role, Role::Period | Role::Frequency)
}

pub fn is_ordinate(role: Role) -> bool {
    matches!(role, Role::Psa | Role::Psv | Role::Sd)
}

/// The period in seconds that a label such as `SA(0.2)`, `0.2 s` or `PGA` names.
pub fn labelled_period_s(cell: Cell) -> Option<f64> {
    let label = Heading::new(cell.text);
    // In design codes `T0` and `T1` are corners, and not the periods 0 and 1 s.
    let period = label.period.filter(|period| period.is_sure || label.quantity.is_spectral());
    period.map(|period| period.period_s).or((label.quantity == Quantity::Pga).then_some(0.0))
}

/// Whether a column lists the periods by labels, and not by numbers.
pub fn has_period_labels(column: &Column) -> bool {
    let labelled = column
        .cells()
        .take(10)
        .filter(|cell| !cell.is_empty() && (cell.is_text() || !cell.note().is_empty()))
        .filter_map(labelled_period_s);
    labelled.filter(|&period_s| period_s > 0.0).count() >= (column.len().min(10) / 2).max(2)
}

/// What a column of a table of spectra holds.
pub fn quantity_of(column: &Column) -> Quantity {
    let heading = &column.heading;
    match heading.quantity_in(TableKind::Spectrum) {
        // A heading such as `475-year return period` names a spectrum.
        Quantity::Exceedance if has_digit(&heading.text) => Quantity::Unknown,
        Quantity::Unknown if heading.has("spectr* spektr* spettr* espectro* uhs rotd 反应谱 スペクトル") => {
            Quantity::Sa
        }
        // A bare `s` above the numbers is the unit of period here.
        Quantity::Time if !heading.is_named && heading.name.is_empty() => Quantity::Period,
        quantity => quantity,
    }
}

pub fn proposals(table: &Table) -> Vec<Proposal> {
    let mut proposals = vec![Proposal::LeftOut; table.columns.len()];
    for (index, column) in table.columns.iter().enumerate() {
        if quantity_of(column) == Quantity::RowNumber || (column.heading.text.is_empty() && column.counts_rows()) {
            proposals[index] = Proposal::Ignored;
        }
    }
    let axes = axes(table);
    for &(index, proposal) in &axes {
        proposals[index] = proposal;
    }
    if let Some(&(longest_axis, _)) = axes.iter().rev().max_by_key(|(index, _)| table.columns[*index].number_count) {
        for (index, proposal) in ordinates(table, &proposals, longest_axis) {
            proposals[index] = proposal;
        }
    }
    proposals
}

/// The columns of periods or frequencies. A table may have one for each spectrum.
fn axes(table: &Table) -> Vec<(usize, Proposal)> {
    let columns = &table.columns;
    let named_role = |index: usize| match quantity_of(&columns[index]) {
        Quantity::Frequency if columns[index].is_numeric() => Some(Role::Frequency),
        Quantity::Period if columns[index].is_numeric() => Some(Role::Period),
        _ => has_period_labels(&columns[index]).then_some(Role::Period),
    };
    let mut named: Vec<(usize, Proposal)> = Vec::new();
    for (index, role) in (0..columns.len()).filter_map(|index| Some((index, named_role(index)?))) {
        match named.last_mut() {
            // A later `F` is more likely a site class, unless its numbers are in order.
            Some(_)
                if role == Role::Frequency && !columns[index].heading.is_named && !columns[index].is_monotonic() => {}
            // Where period and frequency stand side by side, only the first is used.
            Some((last, proposal)) if *last + 1 == index => {
                if proposal.role() == role && columns[*last].heading.unit == columns[index].heading.unit {
                    *proposal = Proposal::Guessed(role);
                }
            }
            _ => named.push((index, Proposal::Recognised(role))),
        }
    }
    if !named.is_empty() {
        return named;
    }
    let may_be_used = |index: &usize| {
        columns[*index].is_numeric() && !matches!(quantity_of(&columns[*index]), Quantity::Other | Quantity::RowNumber)
    };
    let mut numeric: Vec<usize> = (0..columns.len()).filter(may_be_used).collect();
    if matches!(numeric[..], [first, second, _, ..] if columns[first].counts_rows() && columns[second].is_monotonic()) {
        numeric.remove(0);
    }
    let Some(&first) = numeric.first() else { return Vec::new() };
    let ends = |index: usize| (columns[index].cell(0).number().ok(), columns[index].sample().pop());
    let is_like_first = |&index: &usize| {
        let shares_an_end = ends(index).0 == ends(first).0 || ends(index).1 == ends(first).1;
        let is_unnamed = matches!(quantity_of(&columns[index]), Quantity::Unknown | Quantity::Time);
        is_unnamed
            && columns[index].is_monotonic()
            && (shares_an_end || columns[index].number_count != columns[first].number_count)
    };
    let alternate: Vec<usize> = numeric.iter().copied().step_by(2).collect();
    let axes =
        if numeric.len().is_multiple_of(2) && alternate.iter().all(is_like_first) { alternate } else { vec![first] };
    axes.into_iter().map(|index| (index, Proposal::Guessed(Role::Period))).collect()
}

/// Picks the columns of the most preferred kind that the table has. A table of PSA, PSV and SD therefore gives one
/// spectrum, and not three.
fn ordinates(table: &Table, proposals: &[Proposal], longest_axis: usize) -> Vec<(usize, Proposal)> {
    let columns = &table.columns;
    // A short column belongs to the periods only if no gap parts it from them.
    let is_beside_axis = |index: usize| {
        let mut leftwards = (0..index).rev().take_while(|&other| columns[other].is_numeric());
        2 * columns[index].number_count >= columns[longest_axis].number_count
            || (columns[index].number_count > 1 && leftwards.any(|other| is_axis(proposals[other].role())))
    };
    let is_free =
        |&index: &usize| proposals[index] == Proposal::LeftOut && columns[index].is_numeric() && is_beside_axis(index);
    let free: Vec<usize> = (0..columns.len()).filter(is_free).collect();
    // Labels such as `SA(0.2)` name the quantity of the columns beside them.
    let of_labels = columns[longest_axis]
        .cells()
        .take(10)
        .filter(|cell| cell.is_text())
        .map(|cell| Heading::new(cell.text).quantity)
        .find(|quantity| quantity.is_spectral());
    let quantity = |index: usize| {
        Some(quantity_of(&columns[index])).filter(|&own| own != Quantity::Unknown).or(of_labels).unwrap_or_default()
    };
    let pseudo_labels: Vec<&str> = free
        .iter()
        .filter(|&&index| quantity(index) == Quantity::Psa)
        .map(|&index| columns[index].heading.label.as_str())
        .collect();
    let is_of_other_motion = table.prose_mentions("veloc* displ* psv sv sd") && !table.prose_mentions("acc* psa sa");
    let has_fractiles = are_fractiles(table);
    // A column that is not recognised may be the spectrum that the user means.
    let has_unknown = free.iter().any(|&index| quantity(index) == Quantity::Unknown && !columns[index].counts_rows());
    let ranked = |index: usize| {
        let heading = &columns[index].heading;
        // A unit alone does not show that a velocity or a length is spectral.
        let as_named = if (heading.is_named || of_labels.is_some()) && !has_unknown {
            Proposal::Recognised
        } else {
            Proposal::Guessed
        };
        Some(match quantity(index) {
            Quantity::Psa | Quantity::Sa | Quantity::Acceleration | Quantity::Unknown if heading.is_logarithm => {
                (6, Proposal::Guessed(Role::Psa))
            }
            _ if heading.is_logarithm => return None,
            Quantity::Sa | Quantity::Acceleration if pseudo_labels.contains(&heading.label.as_str()) => return None,
            Quantity::Psa | Quantity::Sa | Quantity::Acceleration => (0, Proposal::Recognised(Role::Psa)),
            Quantity::Unknown if heading.damping.is_some() && !is_of_other_motion && !has_fractiles => {
                (0, Proposal::Recognised(Role::Psa))
            }
            Quantity::Psv => (2, as_named(Role::Psv)),
            Quantity::Unknown if proposals[..index].iter().any(|left| is_axis(left.role())) => {
                (1, Proposal::Guessed(Role::Psa))
            }
            Quantity::Sd | Quantity::Displacement => (3, as_named(Role::Sd)),
            Quantity::Sv | Quantity::Velocity => (4, as_named(Role::Psv)),
            Quantity::Unknown => (5, Proposal::Guessed(Role::Psa)),
            // The last resort is a lone column, whatever its heading.
            _ if free.len() == 1 => (7, Proposal::Guessed(Role::Psa)),
            _ => return None,
        })
    };
    let all: Vec<(usize, (u8, Proposal))> = free.iter().filter_map(|&index| Some((index, ranked(index)?))).collect();
    let best = all.iter().map(|(_, (rank, _))| *rank).min();
    all.into_iter()
        .filter(|(_, (rank, _))| Some(*rank) == best)
        .map(|(index, (_, proposal))| (index, proposal))
        .collect()
}

/// The unit of a column for which the file states none.
pub fn unstated_unit(column: &Column, reading: &ColumnReading) -> UnstatedUnit {
    let mut values = column.sample();
    // The last row may be PGV, whose number is larger.
    values.pop_if(|_| column.len() > 3 && reading.role == Role::Psa);
    let largest = values.into_iter().fold(0.0, f64::max);
    match reading.role {
        Role::Period if largest > LONGEST_LIKELY_PERIOD_S => UnstatedUnit::Guessed(Unit::Millisecond),
        Role::Period => UnstatedUnit::Usual(Unit::Second),
        Role::Frequency if column.heading.has("circular angular omega") => UnstatedUnit::Guessed(Unit::RadianPerS),
        Role::Frequency => UnstatedUnit::Usual(Unit::Hertz),
        // Eurocode 8's Se is as often in m/s² as in g.
        Role::Psa if largest <= LARGEST_LIKELY_PSA_G && column.heading.has("se") => UnstatedUnit::Guessed(Unit::G),
        Role::Psa if largest <= LARGEST_LIKELY_PSA_G => UnstatedUnit::Assumed(Unit::G),
        _ => UnstatedUnit::Unknown,
    }
}
