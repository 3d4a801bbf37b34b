//! Prints the 5% response spectrum of each channel of an accelerogram.
//!
//!     cargo run --example record_spectrum -- RECORD.AT2

use std::process::ExitCode;

use tripartite::{Error, Record};

fn print_spectra(path: &str) -> Result<(), Error> {
    let record = Record::open(path)?;
    for caution in &record.cautions {
        eprintln!("Caution: {caution}");
    }
    for channel in &record.channels {
        println!("{}", channel.name());
        for ordinate in channel.response_spectrum(&[0.1, 0.2, 0.5, 1.0, 2.0, 4.0], 5.0)?.ordinates {
            println!("{:>6} s  PSA {:.4} g  SD {:.3} cm", ordinate.period_s, ordinate.psa_g, ordinate.sd_cm);
        }
    }
    Ok(())
}

fn main() -> ExitCode {
    let Some(path) = std::env::args().nth(1) else {
        eprintln!("Give the path of an accelerogram.");
        return ExitCode::FAILURE;
    };
    print_spectra(&path).inspect_err(|error| eprintln!("{error}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
