//! The command line. Data go to standard output. Notes, cautions and errors go to standard error.
//!
//! The doc comments on commands and arguments are the help text.

mod answers;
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

/// Everything that a command prints.
#[derive(Default)]
struct Report {
    output: String,
    notes: Vec<String>,
    cautions: Vec<String>,
    /// Any error makes the command fail, after it has printed what it could.
    errors: Vec<String>,
    /// The names of the documents that have been read, which are not printed.
    documents: Vec<String>,
}

impl Report {
    fn of_error(message: String) -> Self {
        Self { errors: message.lines().map(String::from).collect(), ..Self::default() }
    }

    fn print(mut self) -> ExitCode {
        // A broken pipe is no error, because a reader such as `head` may stop early.
        if let Err(error) = std::io::stdout().write_all(self.output.as_bytes())
            && error.kind() != ErrorKind::BrokenPipe
        {
            self.errors.push(format!("cannot write the output: {error}"));
        }
        for (kind, lines) in [("note", &self.notes), ("caution", &self.cautions), ("error", &self.errors)] {
            for line in lines {
                _ = writeln!(std::io::stderr(), "{kind}: {line}");
            }
        }
        if self.errors.is_empty() { ExitCode::SUCCESS } else { ExitCode::FAILURE }
    }
}

#[derive(clap::Args)]
struct PeriodsFlag {
    /// Periods in seconds, separated by commas; 0 is PGA
    #[arg(long, value_name = "LIST", value_delimiter = ',', value_parser = parse_period, allow_hyphen_values = true)]
    periods: Option<Vec<f64>>,
}

fn parse_period(text: &str) -> Result<f64, &'static str> {
    let period_s = text.trim().parse::<f64>().ok().filter(|&t| t == 0.0 || (0.001..=100.0).contains(&t));
    period_s.ok_or("use 0 for PGA, or a period from 0.001 to 100 s")
}

/// Refuses a link that has any problem. The page applies what it can of such a link, but a script should stop.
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
    outcome.unwrap_or_else(Report::of_error).print()
}
