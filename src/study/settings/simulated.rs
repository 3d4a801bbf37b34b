//! The end of a `sim` in the link: its seed, and then whatever is off its default.

use crate::base::input::ValueError;
use crate::science::records::Processing;
use crate::science::suite::{Synthetic, Treatment};

const PARTS: [&str; 5] = ["pair", "factor", "counts", "demean", "highpass"];

/// Such as `3;pair:on;factor:1.2`.
pub(super) fn write_tail(synthetic: &Synthetic, treatment: Treatment) -> String {
    let Treatment { factor, counts, processing } = treatment;
    let parts = [
        Some(synthetic.seed.to_string()),
        synthetic.is_pair.then(|| "pair:on".into()),
        (factor != 1.0).then(|| format!("factor:{factor}")),
        (!counts).then(|| "counts:off".into()),
        processing.remove_mean.then(|| "demean:on".into()),
        processing.highpass_hz.map(|corner_hz| format!("highpass:{corner_hz}")),
    ];
    parts.into_iter().flatten().collect::<Vec<_>>().join(";")
}

/// One of the parts that follow the seed.
pub(super) fn read_part(part: &str, synthetic: &mut Synthetic, treatment: &mut Treatment) -> Result<(), ValueError> {
    let part = part.to_ascii_lowercase();
    let (name, value) = part.split_once(':').unwrap_or((&part, ""));
    let is_on = || match value.trim() {
        "on" => Ok(true),
        "off" => Ok(false),
        _ => Err(ValueError::NotOneOf(vec!["on", "off"])),
    };
    match name.trim() {
        "pair" => synthetic.is_pair = is_on()?,
        "factor" => treatment.factor = Treatment::FACTORS.parse(value)?,
        "counts" => treatment.counts = is_on()?,
        "demean" => treatment.processing.remove_mean = is_on()?,
        "highpass" => treatment.processing.highpass_hz = Some(Processing::CORNERS.parse(value)?),
        _ => return Err(ValueError::NotOneOf(PARTS.to_vec())),
    }
    Ok(())
}
