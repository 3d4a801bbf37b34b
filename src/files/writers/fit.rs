//! Writes fitted coefficients as CSV.

use crate::base::digits::{short, spreadsheet_text};
use crate::science::fit::Fit;

/// Writes the columns `response,parameter,value`, with six significant digits.
pub fn coefficients_csv(fits: &[Fit]) -> String {
    let mut csv = String::from("response,parameter,value\n");
    for fit in fits {
        let response = text_cell(&fit.response.name);
        for parameter in &fit.parameters {
            csv += &format!("{response},{},{}\n", parameter.name, short(parameter.value, 6));
        }
    }
    csv
}

/// Makes a text safe as a CSV cell. Spreadsheets may also split at a semicolon, which the `csv` crate would not quote.
fn text_cell(text: &str) -> String {
    let text = spreadsheet_text(text);
    if text.contains([',', ';', '"']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}
