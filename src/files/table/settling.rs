//! The one rule for every kind of table. A table opens without a question only if each column that is used was
//! recognised, and each unit that is stated was understood.

use super::edges::edge_doubts;
use super::{Choices, Column, ColumnReading, Dimension, Layout, Reading, Role, StatedUnit, Table, Unit};
use crate::base::choice::Choice;
use crate::files::text::start_of;

/// A sentence names at most this many columns.
const MOST_NAMED: usize = 4;
/// The units that cells state are taken from this many.
const CELLS_WITH_UNITS: usize = 100;
/// The notes are read again for each column, so those of a wider table are not searched.
const MOST_COLUMNS_WITH_NOTES: usize = 100;

/// The role that a reader proposes for a column.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Proposal {
    /// The heading names the role, or the numbers can be nothing else.
    Recognised(Role),
    /// The role is only the likeliest one.
    Guessed(Role),
    /// The column is not used, and a notice names it.
    LeftOut,
    /// The column is not used, and needs no notice.
    Ignored,
}

impl Proposal {
    pub fn role(self) -> Role {
        match self {
            Self::Recognised(role) | Self::Guessed(role) => role,
            Self::LeftOut | Self::Ignored => Role::Skipped,
        }
    }
}

/// What a reader makes of a column for which the file states no unit.
#[derive(Clone, Copy)]
pub enum UnstatedUnit {
    /// The unit goes without saying, as seconds do for a period.
    Usual(Unit),
    /// The unit is the convention, or the only one that fits the numbers. A notice says that it was taken.
    Assumed(Unit),
    /// The unit is only the likeliest one.
    Guessed(Unit),
    Unknown,
}

/// Sentences that several columns may share. Each is written once, with all of its columns.
#[derive(Default)]
struct Sentences(Vec<(String, Vec<String>)>);

impl Sentences {
    /// Adds a column to a sentence, in which `{}` stands for the columns.
    fn add(&mut self, sentence: String, column: &Column) {
        match self.0.iter_mut().find(|(known, _)| *known == sentence) {
            Some((_, columns)) if columns.contains(&column.mention()) => {}
            Some((_, columns)) => columns.push(column.mention()),
            None => self.0.push((sentence, vec![column.mention()])),
        }
    }

    fn written(self) -> Vec<String> {
        let write = |(sentence, mut columns): (String, Vec<String>)| {
            if columns.len() > MOST_NAMED {
                let more = columns.drain(MOST_NAMED - 1..).len();
                columns.push(format!("{more} more"));
            }
            let last = columns.pop().unwrap_or_default();
            let mut list = if columns.is_empty() { last } else { format!("{} and {last}", columns.join(", ")) };
            if sentence.starts_with("{}") {
                list[..1].make_ascii_uppercase();
            }
            sentence.replace("{}", &list)
        };
        self.0.into_iter().map(write).collect()
    }
}

/// Gives each column of the tables its role and its unit, and returns the reading with its notices. There is one
/// proposal for each column. `unstated` is given a column's index and the columns as far as they are settled.
pub fn settle(
    tables: &[Table],
    proposals: &[Proposal],
    choices: &Choices,
    unstated: impl Fn(usize, &[ColumnReading]) -> UnstatedUnit,
) -> (Reading, Vec<String>) {
    let columns: Vec<(&Table, &Column)> =
        tables.iter().flat_map(|table| table.columns.iter().map(move |column| (table, column))).collect();
    // A list of roles may also count the empty columns to the left of the table.
    let surplus = choices.columns.len().saturating_sub(columns.len()).min(tables[0].span.start);
    let margin = choices.columns.iter().take(surplus).take_while(|choice| choice.role == Role::Skipped).count();
    let mut doubts = Sentences::default();
    let mut notices = Sentences::default();
    let mut readings = Vec::new();
    for (index, (&(table, column), &proposal)) in columns.iter().zip(proposals).enumerate() {
        let choice = choices.column(margin + index);
        match proposal {
            _ if choice.is_some() => {}
            Proposal::Guessed(role) => doubts.add(format!("{{}} may be {}.", role.noun()), column),
            Proposal::LeftOut if column.number_count > 0 => notices.add(left_out_sentence(column), column),
            _ => {}
        }
        let role = choice.map_or(proposal.role(), |choice| choice.role);
        let unit = choice
            .and_then(|choice| choice.unit)
            .filter(|unit| role.units().contains(unit))
            .or(stated_unit(column, role).known());
        let place = if tables.len() > 1 && !table.is_across {
            format!("{} from line {}", column.place(), table.first_line())
        } else {
            column.place()
        };
        let sample: Vec<&str> =
            column.cells().take(3).map(|cell| start_of(cell.text, 12)).filter(|text| !text.is_empty()).collect();
        readings.push(ColumnReading {
            place,
            heading: column.heading.text.clone(),
            sample: sample.join("  "),
            role,
            unit,
        });
    }

    let has_guesses = !doubts.0.is_empty();
    let stated = readings.clone();
    // Units are inferred in the reverse order of the roles, since a density's unit bears on a velocity's and a
    // length's.
    for &role in Role::ALL.iter().rev().filter(|role| !role.units().is_empty()) {
        let neighbours_unit = stated.iter().filter(|other| other.role == role).find_map(|other| other.unit);
        for (index, &(table, column)) in
            columns.iter().enumerate().filter(|&(index, _)| stated[index].role == role && stated[index].unit.is_none())
        {
            let open = OpenUnit {
                table,
                column,
                role,
                neighbours_unit,
                given: choices.unit.filter(|unit| role.units().contains(unit)),
            };
            readings[index].unit =
                open.settle(unstated(index, &readings), !choices.columns.is_empty(), &mut doubts, &mut notices);
        }
    }

    let used = columns.iter().zip(&readings).filter(|(_, reading)| reading.role != Role::Skipped);
    let mut reading = Reading {
        blocks: used.map(|((_, column), _)| column.range()).collect(),
        layout: Some(if tables[0].is_across { Layout::Across } else { Layout::Columns }),
        doubts: doubts.written(),
        columns: readings,
        ..Reading::default()
    };
    if has_guesses {
        reading.doubts.insert(0, "The file does not say clearly what its columns hold.".into());
    }
    if choices.columns.is_empty() {
        reading.doubts.extend(edge_doubts(tables, proposals));
    }
    let table_notices = tables.iter().flat_map(|table| table.notices.iter().cloned());
    let mut notices: Vec<String> = table_notices.chain(notices.written()).collect();
    notices.dedup();
    (reading, notices)
}

fn left_out_sentence(column: &Column) -> String {
    let heading = &column.heading;
    match if heading.is_logarithm { Some("a logarithm") } else { heading.quantity.noun() } {
        Some(noun) => format!("Left out as {noun}: {{}}."),
        None => "Not read: {}.".into(),
    }
}

/// The unit that a column's heading and cells state for a role. A unit of another dimension is unclear.
fn stated_unit(column: &Column, role: Role) -> StatedUnit {
    let fit = |unit: Unit| match unit {
        Unit::Percent if role.units().contains(&Unit::PercentG) => StatedUnit::Known(Unit::PercentG),
        _ if role.units().contains(&unit) => StatedUnit::Known(unit),
        _ => StatedUnit::Unclear,
    };
    match column.heading.unit {
        _ if column.heading.is_logarithm => StatedUnit::Unclear,
        // `PSA (%)` does not say what it is a percentage of, so it is not taken to be in % of g.
        StatedUnit::Known(Unit::Percent) if role != Role::Damping => StatedUnit::Unclear,
        StatedUnit::Known(unit) => fit(unit),
        StatedUnit::Unclear => StatedUnit::Unclear,
        // A cell in another unit is converted as it is read, but a cell with none could be in any.
        StatedUnit::None => {
            let cells =
                || column.cells().take(CELLS_WITH_UNITS).filter(|cell| cell.is_number() && cell.number() != Ok(0.0));
            match cells().map(|cell| cell.note()).filter(|note| !note.is_empty()).find_map(Unit::spelled) {
                None => StatedUnit::None,
                Some(Unit::Hertz) if role == Role::Period => StatedUnit::None,
                Some(_) if cells().any(|cell| cell.note().is_empty()) => StatedUnit::Unclear,
                Some(unit) => fit(unit),
            }
        }
    }
}

/// A column whose own heading and cells give no usable unit.
struct OpenUnit<'a> {
    table: &'a Table<'a>,
    column: &'a Column<'a>,
    role: Role,
    /// The unit of another column of the same role.
    neighbours_unit: Option<Unit>,
    /// The unit that the user has given for columns that state none.
    given: Option<Unit>,
}

impl OpenUnit<'_> {
    /// The unit that a note below or beside the table states, if it is not the one that would be taken anyway.
    fn unit_in_notes(&self, unstated: UnstatedUnit) -> Option<Unit> {
        if self.given.is_some() || self.role == Role::Time || self.table.columns.len() > MOST_COLUMNS_WITH_NOTES {
            return None;
        }
        let notes: Vec<String> = self.table.footnotes().into_iter().chain(self.table.side_notes()).collect();
        let noted = StatedUnit::in_prose(&notes, self.role.units()[0].dimension()).known()?;
        let is_taken = matches!(unstated, UnstatedUnit::Usual(unit) | UnstatedUnit::Assumed(unit) if unit == noted);
        (self.role.units().contains(&noted) && !is_taken).then_some(noted)
    }

    fn settle(
        &self,
        unstated: UnstatedUnit,
        is_role_chosen: bool,
        doubts: &mut Sentences,
        notices: &mut Sentences,
    ) -> Option<Unit> {
        let Self { table, column, role, .. } = *self;
        let heading = &column.heading;
        if heading.is_logarithm && role == Role::Psa && self.given.is_none() {
            let unit = if heading.has("ln*") { Unit::LnG } else { Unit::Log10G };
            doubts.add("There are logarithms in {}. Check their base and their unit.".into(), column);
            return Some(unit).filter(|_| heading.unit.known().is_none_or(|unit| unit == Unit::G));
        }
        let dimension = role.units()[0].dimension();
        let is_motion = dimension == Dimension::Acceleration;
        let in_prose = StatedUnit::in_prose(&table.prose, dimension);
        if stated_unit(column, role) == StatedUnit::Unclear
            || (is_motion && in_prose == StatedUnit::Unclear && self.neighbours_unit.is_none())
        {
            if self.given.is_none() || heading.is_logarithm {
                let sentence = if heading.unit == StatedUnit::None && in_prose == StatedUnit::Unclear {
                    "The text above {} states a unit that is only partly understood."
                } else {
                    "The unit of {} is not understood."
                };
                doubts.add(sentence.into(), column);
            }
            return self.given.filter(|_| !heading.is_logarithm);
        }
        let above = in_prose.known().filter(|unit| role.units().contains(unit));
        let nearby = self.neighbours_unit.or(above).or_else(|| self.unit_in_notes(unstated));
        let unstated = match (unstated, nearby, self.given) {
            (_, Some(unit), given) if given == Some(unit) || (is_motion && in_prose.known() == Some(unit)) => {
                return Some(unit);
            }
            (UnstatedUnit::Usual(usual) | UnstatedUnit::Assumed(usual), Some(unit), _)
                if unit == usual && !is_motion =>
            {
                return Some(unit);
            }
            (_, Some(unit), _) if is_motion || !matches!(role, Role::Time) || self.neighbours_unit.is_none() => {
                UnstatedUnit::Guessed(unit)
            }
            (_, _, Some(given)) => return Some(given),
            // A word that is not known may be a unit, as in `thickness_yd`.
            (UnstatedUnit::Usual(unit) | UnstatedUnit::Assumed(unit), ..)
                if heading.ends_in_unknown_word && !is_role_chosen =>
            {
                UnstatedUnit::Guessed(unit)
            }
            (unstated, ..) => unstated,
        };
        match unstated {
            UnstatedUnit::Usual(unit) => Some(unit),
            UnstatedUnit::Assumed(unit) => {
                notices.add(format!("No unit is stated for {{}}, so {} was taken.", unit.label()), column);
                Some(unit)
            }
            UnstatedUnit::Guessed(unit) => {
                doubts.add(format!("No unit is stated for {{}}. It may be {}.", unit.label()), column);
                Some(unit)
            }
            // An accelerogram's reader asks for its unit and its time step together.
            UnstatedUnit::Unknown if role == Role::Acceleration => None,
            UnstatedUnit::Unknown => {
                doubts.add("No unit is stated for {}.".into(), column);
                None
            }
        }
    }
}
