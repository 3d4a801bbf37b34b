//! The two-period design spectrum of ASCE 7, for 5% damping.

use super::{Basis, Design, DesignSpectrum, Level, NotDrawn};
use crate::base::input::{NumberOption, NumberRange, Options};
use crate::science::spectrum::{Ordinate, Peak, Spectrum, log_spaced, sampled};

static SDS: NumberOption = NumberOption::new("sds", "SDS", NumberRange::ACCELERATION, 1.0);
static SD1: NumberOption = NumberOption::new("sd1", "SD1", NumberRange::ACCELERATION, 0.6);
static TL: NumberOption = NumberOption::new("tl", "TL", NumberRange::new(1.0, 20.0, "s"), 8.0);

pub static DESIGN: DesignSpectrum = DesignSpectrum {
    id: "asce7",
    name: "ASCE 7",
    citation: "ASCE 7, two-period design spectrum",
    options: &[&SDS, &SD1, &TL],
    needs_site_values: true,
    level: |_| Level::Typed,
    follows_damping: false,
    reports_distance: false,
    is_maximum_direction: true,
    reduced_by: None,
    mismatches: |_, _| Vec::new(),
    formula,
};

fn formula(options: &Options, basis: &Basis) -> Result<Design, NotDrawn> {
    let sds_g = options.get(&SDS);
    let sd1_g = options.get(&SD1);
    let tl_s = options.get(&TL);
    let ts = sd1_g / sds_g;
    let t0 = 0.2 * ts;
    // The lower branch governs, which also keeps the curve continuous if TL is typed below Ts.
    let psa_g = |t: f64| {
        let ramp_and_plateau = sds_g * (0.4 + 0.6 * t / t0).min(1.0);
        let descent = sd1_g / t * (tl_s / t).min(1.0);
        ramp_and_plateau.min(descent)
    };
    // The ramp is curved on log axes, so it needs points of its own.
    let corners_s = [log_spaced(t0 / 10.0, t0, 9), vec![ts, tl_s]].concat();
    let shape = sampled(&corners_s, basis.exact_periods_s, |t| Ordinate::from_psa(t, psa_g(t)));
    Ok(Spectrum { pga_g: Some(Peak::exact(0.4 * sds_g)), ..shape }.into())
}
