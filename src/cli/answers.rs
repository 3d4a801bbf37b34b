//! The flags that answer the page's questions about a table, and the messages that suggest them.

use clap::Parser;

use crate::base::choice::Choice;
use crate::base::digits::short;
use crate::base::input::{ValueError, parse_choice};
use crate::files::opening::{Holding, Opened};
use crate::files::records::Content;
use crate::files::table::{Choices, ColumnChoice, Layout, Role, TableKind, Unit};
use crate::files::text::CellRange;

#[derive(Parser, Default)]
#[command(no_binary_name = true, about = None, long_about = None)]
pub struct Answers {
    /// The time step, for files that do not state it
    #[arg(long, value_name = "SECONDS", allow_hyphen_values = true)]
    dt: Option<f64>,
    /// The unit of acceleration or PSA, for files that do not state it, such as g, m/s2, cm/s2 or in/s2
    #[arg(long, value_parser = |text: &str| Role::Acceleration.parse_unit(text))]
    units: Option<Unit>,
    /// What a table is: record, spectrum, soil or flatfile
    #[arg(long, value_parser = parse_choice::<TableKind>)]
    kind: Option<TableKind>,
    /// Each column's role, with its unit if wanted, as in time:ms,acc:g,skip. This overrides the file. The roles
    /// are time, acc; period, frequency, psa, psv, sd; thickness, top, bottom, vs, q, damping, density; and skip
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    roles: Vec<ColumnChoice>,
    #[command(flatten)]
    block: BlockFlags,
    /// Subtract each channel's mean
    #[arg(long)]
    demean: bool,
}

#[derive(clap::Args, Clone, Copy, Default)]
pub struct BlockFlags {
    /// The block of cells that holds the data, such as B2:D40, or B2:D to go to the last row
    #[arg(long, value_name = "RANGE")]
    cells: Option<CellRange>,
    /// How the data run: down the columns or across the rows. A record's samples may also run row after row, alone
    /// or in pairs with their times
    #[arg(long, value_name = "down|across|rows|pairs", value_parser = parse_layout)]
    layout: Option<Layout>,
}

fn parse_layout(text: &str) -> Result<Layout, ValueError> {
    if text == "down" { Ok(Layout::Columns) } else { parse_choice(text) }
}

impl Answers {
    pub fn for_flatfile(block: BlockFlags) -> Self {
        Self { kind: Some(TableKind::Flatfile), block, ..Self::default() }
    }

    /// Parses the flags that `--for` gives to one file.
    pub fn of_text(flags: &str) -> Result<Self, String> {
        Self::try_parse_from(flags.split_whitespace())
            .map_err(|error| error.to_string().lines().next().unwrap_or_default().trim_start_matches("error: ").into())
    }

    pub fn choices(&self) -> Choices {
        Choices {
            kind: self.kind,
            columns: self.roles.clone(),
            cells: self.block.cells,
            layout: self.block.layout,
            dt_s: self.dt,
            unit: self.units,
            remove_mean: self.demean,
        }
    }
}

/// States the question that the page would ask about a file, and the flags that answer it. Flags for a file that is not
/// `is_alone` are wrapped in `--for`, so that they leave the other files as they are. `--dt` and `--units` change only
/// what no file states, so they need no wrapping if the file `takes_general_flags`.
pub fn question(opened: &Opened<String>, is_alone: bool, takes_general_flags: bool) -> String {
    let Opened { reading, choices, kind, .. } = opened;
    let mut roles = reading.column_choices();
    while roles.pop_if(|last| last.role == Role::Skipped).is_some() {}
    let lacks_unit = |choice: &ColumnChoice| choice.unit.is_none() && !choice.role.units().is_empty();
    let samples =
        if let Ok(Holding::Record(Content::Incomplete(samples))) = &opened.result { Some(samples) } else { None };
    // The notices may explain an error, and are otherwise printed once the file opens.
    let notices = opened.notices.iter().filter(|_| opened.result.is_err());
    let sentences: String = reading.doubts.iter().chain(notices).map(|sentence| format!(" {sentence}")).collect();

    if let Some(samples) = samples.filter(|_| reading.doubts.len() == 1 && takes_general_flags) {
        let step = samples.needs_step().then_some("--dt SECONDS");
        let unit = samples.needs_unit.then_some("--units g|m/s2|cm/s2|in/s2");
        let flags = step.into_iter().chain(unit).collect::<Vec<_>>().join(" and ");
        let notices: String =
            opened.notices.iter().map(|notice| format!(". {}", notice.trim_end_matches('.'))).collect();
        return format!(
            "the file does not state its {}; give {flags} (its peak value is {}){notices}",
            samples.missing(),
            short(samples.peak(), 6)
        );
    }
    let needed_unit = roles.iter().find(|choice| lacks_unit(choice)).map(|choice| choice.role);
    if let (Err(error), None) = (&opened.result, needed_unit) {
        return format!(
            "read as {}, {error}.{sentences} --cells, --layout, --kind and --roles change how it is read",
            kind.noun()
        );
    }
    let role = |choice: &ColumnChoice| if lacks_unit(choice) { format!("{choice}:UNIT") } else { choice.to_string() };
    let needs_step = samples.is_some_and(|samples| samples.needs_step());
    // The flags after `--for` stand alone, so they repeat those that the user has given already.
    let given = if is_alone { &Choices::default() } else { choices };
    let flags = [
        given.cells.map(|cells| format!("--cells {cells}")),
        reading
            .layout
            .filter(|&layout| if choices.layout.is_some() { !is_alone } else { layout != Layout::Columns })
            .map(|layout| format!("--layout {}", layout.id())),
        Some(format!("--roles {}", roles.iter().map(role).collect::<Vec<String>>().join(","))),
        if needs_step { Some("--dt SECONDS".into()) } else { given.dt_s.map(|dt_s| format!("--dt {dt_s}")) },
        given.remove_mean.then(|| "--demean".into()),
    ];
    let mut flags = flags.into_iter().flatten().collect::<Vec<String>>().join(" ");
    if !is_alone {
        flags = format!("--for '{}' '{flags}'", opened.document.name.replace('\'', "'\\''"));
    }
    let units = needed_unit.map(|role| {
        format!(
            " For UNIT in the flags, choose one of {}.",
            role.units().iter().map(|unit| unit.id()).collect::<Vec<&str>>().join(", ")
        )
    });
    format!("it looks like {}.{sentences}{} To read it that way, give {flags}", kind.noun(), units.unwrap_or_default())
}
