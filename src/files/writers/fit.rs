//! Writes fitted coefficients as CSV.

use crate::base::digits::short;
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

/// Makes a text safe as a CSV cell. A leading apostrophe keeps a spreadsheet from running the text as a formula, and a
/// reader from taking it for a comment. Spreadsheets may also split at a semicolon or a tab, which the `csv` crate
/// would not quote.
fn text_cell(text: &str) -> String {
    let guard = if text.trim_start().starts_with(['=', '+', '-', '@', '#']) { "'" } else { "" };
    if text.contains([',', ';', '"', '\t', '\r', '\n']) {
        format!("\"{guard}{}\"", text.replace('"', "\"\""))
    } else {
        format!("{guard}{text}")
    }
}
