//! The command line: data on standard output, notes, cautions and errors on standard error.

mod files;
mod fit;
mod hazard;
mod plot;
mod record;
mod scale;
mod spectrum;

use std::io::{ErrorKind, Write};
use std::process::ExitCode;

use clap::Parser;

use crate::study::settings::State;

/// Earthquake response spectra, as the Tripartite page computes them.
#[derive(Parser)]
#[command(name = "tripartite", version)]
enum Command {
    /// Prints the curves of a link, as CSV
    Spectrum(spectrum::Arguments),
    /// Prints the spectra of accelerograms, as CSV
    Record(record::Arguments),
    /// Prints the factors that scale pairs of accelerograms to a target
    Scale(scale::Arguments),
    /// Prints the hazard curves of a link's sources, or their deaggregation, as CSV
    Hazard(hazard::Arguments),
    /// Fits a ground-motion equation to a flatfile
    Fit(fit::Arguments),
    /// Prints the figure of a link, as SVG
    Plot(plot::Arguments),
}

#[derive(Default)]
struct Report {
    output: String,
    notes: Vec<String>,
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

/// The page applies what it can of a bad link, but a script should stop.
fn read_link(link: &str) -> Result<State, String> {
    match State::from_link(link) {
        (state, problems) if problems.is_empty() => Ok(state),
        (_, problems) => Err(problems.iter().map(ToString::to_string).collect::<Vec<_>>().join("\n")),
    }
}

/// Runs the command that the process's arguments name.
pub fn run() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Spectrum(arguments) => arguments.run(),
        Command::Record(arguments) => arguments.run(),
        Command::Scale(arguments) => arguments.run(),
        Command::Hazard(arguments) => arguments.run(),
        Command::Fit(arguments) => arguments.run(),
        Command::Plot(arguments) => arguments.run(),
    };
    let mut report =
        outcome.unwrap_or_else(|why| Report { errors: why.lines().map(String::from).collect(), ..Report::default() });
    // A reader such as `head` may stop early.
    let unwritten = std::io::stdout()
        .write_all(report.output.as_bytes())
        .err()
        .filter(|error| error.kind() != ErrorKind::BrokenPipe);
    report.errors.extend(unwritten.map(|error| format!("cannot write the output: {error}")));
    for (kind, lines) in [("note", &report.notes), ("caution", &report.cautions), ("error", &report.errors)] {
        lines.iter().for_each(|line| _ = writeln!(std::io::stderr(), "{kind}: {line}"));
    }
    if report.errors.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
}
