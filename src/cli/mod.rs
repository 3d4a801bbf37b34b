//! The command line: CSV on standard output, cautions and errors on standard error.

mod fit;
mod record;
mod spectrum;

use std::fs::File;
use std::io::{ErrorKind, Read, Write};
use std::path::Path;
use std::process::ExitCode;

use clap::Parser;

use crate::records::{MAX_FILE_BYTES, check_file_size};

/// Earthquake response spectra, as the Tripartite page computes them. Prints CSV.
#[derive(Parser)]
#[command(name = "tripartite", version)]
enum Command {
    /// Prints the curves of a link
    Spectrum(spectrum::Arguments),
    /// Prints the spectra of accelerograms
    Record(record::Arguments),
    /// Fits a ground-motion equation to a flatfile
    Fit(fit::Arguments),
}

#[derive(Default)]
struct Report {
    csv: String,
    cautions: Vec<String>,
    /// Any of these makes the command fail, after it has printed what it could.
    errors: Vec<String>,
}

#[derive(clap::Args)]
struct Periods {
    /// Periods in seconds, separated by commas; 0 is PGA
    #[arg(long, value_name = "LIST", value_delimiter = ',', value_parser = period, allow_hyphen_values = true)]
    periods: Option<Vec<f64>>,
}

fn period(text: &str) -> Result<f64, &'static str> {
    let period_s = text.trim().parse::<f64>().ok().filter(|&t| t == 0.0 || (0.001..=100.0).contains(&t));
    period_s.ok_or("use 0 for PGA, or a period from 0.001 to 100 s")
}

fn read_file(path: &Path) -> Result<Vec<u8>, String> {
    let named = |why: &dyn std::fmt::Display| format!("{}: {why}", path.display());
    let file = File::open(path).map_err(|error| named(&error))?;
    check_file_size(file.metadata().map_or(0, |metadata| metadata.len())).map_err(|error| named(&error))?;
    // A pipe states no size.
    let mut bytes = Vec::new();
    file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes).map_err(|error| named(&error))?;
    check_file_size(bytes.len() as u64).map_err(|error| named(&error))?;
    Ok(bytes)
}

/// Runs the command that the process's arguments name.
pub fn run() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Spectrum(arguments) => arguments.run(),
        Command::Record(arguments) => arguments.run(),
        Command::Fit(arguments) => arguments.run(),
    };
    let mut report =
        outcome.unwrap_or_else(|why| Report { errors: why.lines().map(String::from).collect(), ..Report::default() });
    // A reader such as `head` may stop early.
    let unwritten =
        std::io::stdout().write_all(report.csv.as_bytes()).err().filter(|error| error.kind() != ErrorKind::BrokenPipe);
    report.errors.extend(unwritten.map(|error| format!("cannot write the CSV: {error}")));
    for (kind, lines) in [("caution", &report.cautions), ("error", &report.errors)] {
        lines.iter().for_each(|line| _ = writeln!(std::io::stderr(), "{kind}: {line}"));
    }
    if report.errors.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
