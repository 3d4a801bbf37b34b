//! The command line: CSV on standard output, cautions and errors on standard error.

mod spectrum;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use clap::Parser;

/// Earthquake response spectra, as the Tripartite page computes them. Prints CSV.
#[derive(Parser)]
#[command(name = "tripartite", version)]
enum Command {
    /// Prints the curves of a link
    Spectrum(spectrum::Arguments),
}

struct Report {
    csv: String,
    cautions: Vec<String>,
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

/// Runs the command that the process's arguments name.
pub fn run() -> ExitCode {
    let report = match Command::parse() {
        Command::Spectrum(arguments) => arguments.run(),
    };
    let printed = report.and_then(|report| {
        report.cautions.iter().for_each(|caution| eprintln!("caution: {caution}"));
        match std::io::stdout().write_all(report.csv.as_bytes()) {
            // A reader such as `head` may stop early.
            Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(format!("cannot write the CSV: {error}")),
            _ => Ok(()),
        }
    });
    printed.map_or_else(
        |message| {
            message.lines().for_each(|line| eprintln!("error: {line}"));
            ExitCode::FAILURE
        },
        |()| ExitCode::SUCCESS,
    )
}
