//! Mexico's Archivo Estándar de Aceleración (ASA 2.0): `KEY : value` lines, then a column for each of up to 12
//! channels.

use super::columns::{self, BlockShape};
use super::header::{Header, Line, as_count};
use super::scanner::Scanner;
use super::warnings;
use crate::base::progress::Progress;
use crate::files::records::error::MissingField;
use crate::files::records::header_text::{first_number_in, unit_in_label};
use crate::files::records::parsed::{ParsedChannel, channel_name};
use crate::files::records::{ReadError, keywords};
use crate::science::records::{Direction, check_channel_count, check_step};

/// Recorders write a few rows more than the header counts.
const MOST_SURPLUS_ROWS: usize = 100;

/// Recognises ASA's title. The keywords in this file stop short of the letters that may have accents.
pub fn is_signature(line: &Line) -> bool {
    line.starts_with("archivo est") && line.contains("de aceleraci")
}

pub async fn read(
    scanner: &mut Scanner<'_>,
    notices: &mut Vec<String>,
    progress: &Progress,
) -> Result<Vec<ParsedChannel>, ReadError> {
    let missing = |field| MissingField { format: "ASA", field };
    let header =
        scanner.header_through(|line| line.starts_with("datos de aceleraci")).ok_or(missing("DATOS DE ACELERACION"))?;
    let headings = columns::lines_before_rows(scanner);
    let steps_s = steps_s(&header).ok_or(missing("INTERVALO DE MUESTREO"))?;
    let labels = labels(&header, &headings);
    let channel_count = labels.len().max(steps_s.len());
    check_channel_count(channel_count)?;
    steps_s.iter().copied().try_for_each(check_step)?;
    let counts: Vec<usize> = numeric_entries(&header, "total de muestras").into_iter().filter_map(as_count).collect();
    let shape = BlockShape { columns: channel_count, rows: counts.iter().copied().max(), most_missing_rows: 0 };
    let stated_rows = shape.rows;
    let columns = columns::read(scanner, shape, progress).await?;
    let found = columns[0].len();
    if let Some(expected) = stated_rows.filter(|&expected| found > expected) {
        if found - expected > MOST_SURPLUS_ROWS {
            return Err(ReadError::Surplus { expected, found });
        }
        notices.push(format!("The header announces {expected} rows, but {found} follow. The last were left out."));
    }

    let field = |key| header.line_with(key).after(":");
    let code = field("clave de la estaci");
    let station = Some(field("nombre de la estaci")).filter(|name| !name.is_empty()).unwrap_or(code);
    let recording = [code, field("fecha del sismo"), field("primera muestra"), field("nombre del archivo")].join(" ");
    notices.extend(warnings::quote_warnings(station, &header.lines));
    let channel = |(index, mut values): (usize, Vec<f64>)| {
        values.truncate(counts.get(index).copied().or(stated_rows).unwrap_or(found));
        let label = labels.get(index).copied().unwrap_or_default();
        // A station with several sensors repeats its directions.
        let is_told_apart = !label.is_empty() && channel_count <= 3;
        let component = if is_told_apart { label.to_owned() } else { format!("C{} {label}", index + 1) };
        ParsedChannel {
            name: channel_name(station, &component),
            recording: format!("{recording} {}", sensor_number(index, &labels)),
            direction: Direction::of_component(label),
            dt_s: Some(steps_s.get(index).copied().unwrap_or(steps_s[0])),
            unit: unit_in_label(field("unidades de los datos")),
            values,
            ..ParsedChannel::default()
        }
    };
    Ok(columns.into_iter().enumerate().map(channel).collect())
}

/// The header's entry for each channel, from the line `KEY, C1-C6 : /a/b/c` and then the line `KEY, C7-C12`.
fn channel_entries<'a>(header: &Header<'a>, key: &str) -> Vec<&'a str> {
    let lines = header.lines.iter().filter(|line| keywords::contains(line.before(":"), key));
    lines.flat_map(|line| line.after(":").split('/')).map(str::trim).filter(|item| !item.is_empty()).collect()
}

fn numeric_entries(header: &Header, key: &str) -> Vec<f64> {
    channel_entries(header, key).into_iter().filter_map(first_number_in).collect()
}

/// The channels' time steps, or `None` if the header gives none. The sampling rate refines the stated interval, which
/// is rounded: 0.0039 s for 256 samples a second.
fn steps_s(header: &Header) -> Option<Vec<f64>> {
    let mut steps_s = numeric_entries(header, "intervalo de muestreo");
    for (index, rate_hz) in numeric_entries(header, "vel. de muestreo").into_iter().enumerate() {
        match steps_s.get_mut(index) {
            // A decimated record keeps the recorder's rate, so the interval decides where the two differ.
            Some(step_s) if (*step_s * rate_hz - 1.0).abs() > 0.05 => {}
            Some(step_s) => *step_s = 1.0 / rate_hz,
            None => steps_s.push(1.0 / rate_hz),
        }
    }
    (!steps_s.is_empty()).then_some(steps_s)
}

/// The channels' direction labels, from the header's list or else from the line below `CANAL-1 CANAL-2`.
fn labels<'a>(header: &Header<'a>, headings: &[Line<'a>]) -> Vec<&'a str> {
    let listed = channel_entries(header, "(rumbo");
    let headed =
        headings.iter().skip_while(|line| !line.starts_with("canal")).nth(1).filter(|line| !line.starts_with("--"));
    match headed {
        Some(line) if listed.is_empty() => line.text.split_whitespace().collect(),
        _ => listed,
    }
}

/// The sensor that a channel belongs to. If every group of three channels has one vertical, each group is a sensor.
/// Otherwise all channels belong to sensor 0.
fn sensor_number(index: usize, labels: &[&str]) -> usize {
    let verticals =
        |labels: &[&str]| labels.iter().filter(|label| Direction::of_component(label) == Direction::Vertical).count();
    if labels.chunks(3).all(|sensor| verticals(sensor) == 1) { index / 3 } else { 0 }
}
