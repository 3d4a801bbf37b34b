//! Compares the 84th percentile of an earthquake with ASCE 7's design spectrum.
//!
//!     cargo run --example scenario_against_code

use tripartite::{DesignSpectrum, Error, Scenario};

fn main() -> Result<(), Error> {
    let periods_s = [0.1, 0.2, 0.5, 1.0, 2.0, 4.0];
    let demand = Scenario::new("bssa14", 7.0, 15.0).vs30_m_s(270.0).option("percentile", 84).spectrum(&periods_s)?;
    let code = DesignSpectrum::new("asce7").option("sds", 1.0).option("sd1", 0.6).spectrum(&periods_s)?;

    println!("Period (s)  Earthquake (g)  ASCE 7 (g)");
    for ordinate in &demand.ordinates {
        if let Some(limit) = code.at(ordinate.period_s) {
            let verdict = if ordinate.psa_g > limit.psa_g { "  exceeded" } else { "" };
            println!("{:>10}  {:>14.3}  {:>10.3}{verdict}", ordinate.period_s, ordinate.psa_g, limit.psa_g);
        }
    }
    for caution in demand.cautions.iter().chain(&code.cautions) {
        eprintln!("Caution: {caution}");
    }
    Ok(())
}
