//! The curves as text for other programs: the CSV, a table for spreadsheets, and a two-column file.

use super::{Curve, Evaluation};
use crate::base::choice::Choice;
use crate::base::digits::{short, significant, spreadsheet_text};
use crate::science::spectrum::{Ordinate, Quantity, STANDARD_PERIODS_S, Units, log_spaced, merged};
use crate::science::suite::{Energies, Treatments};

const DIGITS: usize = 6;
const COLUMNS: [&str; 7] = ["curve", "period_s", "damping_pct", "psa_g", "psv_cm_s", "sd_cm", "sigma_ln"];
const RECORD_COLUMNS: [&str; 4] = ["sa_g", "vea_cm_s", "ver_cm_s", "ev_cm_s"];
const YIELD_COLUMNS: [&str; 2] = ["fy_g", "ductility"];

/// The columns that a file has only if some curve needs them.
#[derive(Clone, Copy)]
struct OptionalColumns {
    records: bool,
    yielding: bool,
}

fn cell(value: Option<f64>) -> String {
    value.map(|value| short(value, DIGITS)).unwrap_or_default()
}

/// Writes one comment line of a CSV. A spreadsheet starts a new cell at each comma or semicolon, so a character that
/// would start a formula there is escaped.
pub fn csv_comment(text: &str) -> String {
    let mut line = String::from("# ");
    let mut at_cell_start = false;
    for c in text.chars().map(|c| if c.is_control() { ' ' } else { c }) {
        if at_cell_start && "=+-@\"".contains(c) {
            line.push('\'');
        }
        at_cell_start = ",;".contains(c) || (at_cell_start && c == ' ');
        line.push(c);
    }
    line + "\n"
}

impl Curve {
    /// The periods at which the CSV lists the curve: 0 for PGA, the curve's own, the standard ones and the cursor's.
    fn listed_periods(&self, cursor_s: Option<f64>) -> Vec<f64> {
        let own_periods_s = self.result.spectrum.periods().chain(self.elastic().periods());
        merged(own_periods_s.chain(STANDARD_PERIODS_S).chain([0.0]).chain(cursor_s))
    }

    /// One row of the CSV. Every column is elastic, except those in [`YIELD_COLUMNS`].
    fn csv_row(&self, period_s: f64, optional: OptionalColumns) -> Option<String> {
        let spectrum = self.elastic();
        let fy_g = self.inelastic.as_ref().and(self.result.spectrum.at(period_s)).map(Ordinate::psa_g);
        let is_pga = period_s == 0.0;
        let values @ [psa_g, ..] = if is_pga {
            spectrum.pga_g.map(|pga| [Some(pga.value), None, None, pga.sigma_ln])?
        } else {
            spectrum
                .at(period_s)
                .map(|at| [Some(at.psa_g()), Some(at.psv_cm_s), Some(at.sd_cm()), at.sigma_ln])
                .or(fy_g.map(|_| [None; 4]))?
        };
        let Energies { absolute, vea, ver, ev } = &self.energies;
        let [vea, ver, ev] = [vea, ver, ev].map(|energy| energy.at(period_s).map(|at| at.psv_cm_s));
        // A rigid structure's absolute acceleration is the ground's.
        let sa_g = if is_pga { psa_g.filter(|_| self.is_record()) } else { absolute.at(period_s).map(Ordinate::psa_g) };
        let recorded = [sa_g, vea, ver, ev].into_iter().filter(|_| optional.records);
        let yielded = [fy_g, self.ductility(period_s)].into_iter().filter(|_| optional.yielding);
        let numbers = [Some(period_s), Some(self.result.damping.percent())]
            .into_iter()
            .chain(values)
            .chain(recorded)
            .chain(yielded);
        Some(format!("{},{}\n", self.id, numbers.map(cell).collect::<Vec<_>>().join(",")))
    }

    /// Writes period and PSA in two columns. The periods are close enough for programs that interpolate linearly.
    pub fn two_columns(&self) -> String {
        let spectrum = &self.result.spectrum;
        let Some(span_s) = spectrum.period_span_s() else { return String::new() };
        let between =
            if spectrum.ordinates.len() < 100 { log_spaced(span_s.low, span_s.high, 100) } else { Vec::new() };
        // A program would join PGA to the first period with a line, so it is given only where the two meet.
        let pga = spectrum
            .pga_g
            .filter(|pga| span_s.low <= 0.01 && (spectrum.ordinates[0].psa_g() / pga.value - 1.0).abs() < 0.15)
            .map(|pga| (0.0, pga.value));
        let ordinates =
            merged(spectrum.periods().chain(between)).into_iter().filter_map(|period_s| spectrum.at(period_s));
        let rows = pga.into_iter().chain(ordinates.map(|at| (at.period_s, at.psa_g())));
        rows.map(|(period_s, psa_g)| format!("{}\t{}\n", short(period_s, DIGITS), short(psa_g, DIGITS))).collect()
    }
}

/// A table with one column for each curve and one row for each period.
pub struct WideTable {
    pub headings: Vec<String>,
    pub rows: Vec<WideRow>,
}

pub struct WideRow {
    pub period_s: f64,
    /// A value is `None` where its curve does not reach the period.
    pub values: Vec<Option<f64>>,
}

impl WideTable {
    /// The table as tab-separated text, for pasting into a spreadsheet.
    pub fn text(&self) -> String {
        let mut lines = vec![self.headings.iter().map(|text| spreadsheet_text(text)).collect::<Vec<_>>().join("\t")];
        for WideRow { period_s, values } in &self.rows {
            lines.push([Some(*period_s)].iter().chain(values).map(|&value| cell(value)).collect::<Vec<_>>().join("\t"));
        }
        lines.join("\n") + "\n"
    }

    pub fn shown(value: Option<f64>) -> String {
        value.map_or("–".into(), |value| significant(value, 3))
    }
}

impl Evaluation {
    /// Writes every curve as CSV. `origin` is the link or the command that gave these curves. Without `periods_s`, each
    /// curve is listed at its own periods and the standard ones.
    pub fn csv(&self, origin: &str, periods_s: Option<&[f64]>) -> String {
        let mut text = csv_comment(&format!("Tripartite: {origin}"));
        text.extend((!self.title.is_empty()).then(|| csv_comment(&format!("Title: {}", self.title))));
        let curves = || self.curves.iter().chain(self.suite.as_ref().map(|suite| &suite.mean));
        let described = curves().map(|curve| format!("{}: {} ({})", curve.id, curve.name, curve.detail));
        text.extend(described.map(|line| csv_comment(&line)));
        let measures = |curve: &Curve| Some(format!("{}: {}", curve.id, curve.measures?.describe(Units::Metric)));
        text.extend(self.curves.iter().filter_map(measures).map(|line| csv_comment(&line)));
        text.extend(self.suite_summary().iter().map(|line| csv_comment(line)));
        text.extend(self.citations().iter().map(|source| csv_comment(&format!("Source: {source}"))));
        text.extend(self.cautions().iter().map(|caution| csv_comment(&format!("Caution: {caution}"))));
        text.extend(
            self.notes()
                .iter()
                .chain(&self.rupture)
                .chain(&self.remarks)
                .map(|note| csv_comment(&format!("Note: {note}"))),
        );
        let optional = OptionalColumns {
            records: curves().any(Curve::is_record),
            yielding: curves().any(|curve| curve.inelastic.is_some()),
        };
        let columns = (COLUMNS.into_iter())
            .chain(RECORD_COLUMNS.into_iter().filter(|_| optional.records))
            .chain(YIELD_COLUMNS.into_iter().filter(|_| optional.yielding));
        text += &(columns.collect::<Vec<_>>().join(",") + "\n");
        for curve in curves() {
            let periods = periods_s.map_or_else(|| curve.listed_periods(self.cursor_s), <[f64]>::to_vec);
            text.extend(periods.into_iter().filter_map(|period_s| curve.csv_row(period_s, optional)));
        }
        text
    }

    pub fn factors_csv(&self, treatments: &Treatments) -> String {
        self.suite_summary().iter().map(|line| csv_comment(line)).chain([treatments.factors_csv()]).collect()
    }

    /// The name of a quantity. For inelastic curves it is the name of the value at yield.
    pub fn quantity_name(&self, quantity: Quantity) -> &'static str {
        match quantity {
            _ if self.yielding.is_none() => quantity.label(),
            Quantity::Psa => "yield strength",
            Quantity::Psv => "yield pseudo-velocity",
            Quantity::Sd => "yield displacement",
        }
    }

    pub fn wide_table(&self, quantity: Quantity, units: Units) -> WideTable {
        let curves: Vec<&Curve> = self.listed().collect();
        let names = curves
            .iter()
            .map(|curve| format!("{}, {} ({})", curve.name, self.quantity_name(quantity), quantity.unit(units)));
        let value = |curve: &Curve, period_s: f64| match &curve.result.spectrum {
            spectrum if period_s == 0.0 => spectrum.pga_g.filter(|_| quantity == Quantity::Psa).map(|pga| pga.value),
            spectrum => spectrum.at(period_s).map(|ordinate| quantity.of(ordinate, units)),
        };
        let periods = merged(STANDARD_PERIODS_S.into_iter().chain([0.0]).chain(self.cursor_s));
        let rows = periods
            .into_iter()
            .map(|period_s| WideRow { period_s, values: curves.iter().map(|curve| value(curve, period_s)).collect() });
        WideTable {
            headings: ["Period (s)".into()].into_iter().chain(names).collect(),
            rows: rows.filter(|row| row.values.iter().any(Option::is_some)).collect(),
        }
    }
}
