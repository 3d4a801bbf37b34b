//! The parts within a link's `source` and `sim` values. Each part is `key:value`, and semicolons separate them.

use crate::base::choice::Choice;
use crate::base::input::{AnyOption, ValueError, parse_choice};
use crate::science::hazard::source::{BEARING, FAULTING, STRIKE};
use crate::science::hazard::{Source, SourceKind};
use crate::science::records::Processing;
use crate::science::suite::{Synthetic, Treatment};

const TYPE: &str = "type";
const SIMULATION_KEYS: [&str; 5] = ["pair", "factor", "counts", "demean", "highpass"];

/// Writes a seismic source, such as `type:area;radius:100;rate:0.04`. Defaults are written too, so that the link is
/// easy to edit. Only a default bearing, strike or fault type is left out.
pub(super) fn write_source(source: &Source) -> String {
    let is_optional = |option: &dyn AnyOption| [BEARING.key(), STRIKE.key(), FAULTING.key()].contains(&option.key());
    let options = source.kind.options().iter().filter(|&&option| {
        option.applies(&source.options) && !(is_optional(option) && source.options.is_default(option))
    });
    let parts =
        options.map(|option| (option.key(), option.write(&source.options))).filter(|(_, value)| !value.is_empty());
    parts.fold(format!("{TYPE}:{}", source.kind.id()), |text, (key, value)| format!("{text};{key}:{value}"))
}

/// A part of a source that cannot be used, and the reason.
pub(super) struct BadSourcePart<'a> {
    pub part: &'a str,
    pub error: ValueError,
}

/// Reads a seismic source. One bad part refuses the whole source, because leaving that part out would change the
/// hazard.
pub(super) fn read_source(text: &str) -> Result<Source, BadSourcePart<'_>> {
    let parts = || text.split(';').filter(|part| !part.trim().is_empty());
    let key = |part: &str| part.split(':').next().unwrap_or_default().trim().to_ascii_lowercase();
    let value = |part| str::split_once(part, ':').map_or("", |(_, value)| value);
    let no_type = || BadSourcePart { part: text, error: ValueError::NotInForm("type:area or type:fault to start it") };
    let type_part = parts().find(|part| key(part) == TYPE).ok_or_else(no_type)?;
    let kind: SourceKind = parse_choice(value(type_part)).map_err(|error| BadSourcePart { part: type_part, error })?;

    let mut source = Source::new(kind, &[]);
    let mut given = Vec::new();
    for part in parts().filter(|part| key(part) != TYPE) {
        let unknown = || ValueError::NotOneOf(kind.options().iter().map(|option| option.key()).collect());
        let option = kind.options().iter().find(|option| option.key() == key(part)).ok_or_else(unknown);
        let read = option.and_then(|option| option.read(&mut source.options, value(part)).map(|()| option));
        given.push((part, read.map_err(|error| BadSourcePart { part, error })?));
    }
    match given.into_iter().find(|(_, option)| !option.applies(&source.options)) {
        Some((part, _)) => Err(BadSourcePart { part, error: ValueError::NotInForm("either m, or mmin, mmax and b") }),
        None => Ok(source),
    }
}

/// Writes what follows the scenario in a `sim`: the seed, and then each setting that is not at its default. An example
/// is `3;pair:on;factor:1.2`.
pub(super) fn write_simulation_tail(synthetic: &Synthetic, treatment: Treatment) -> String {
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

/// Reads one of the parts that follow the seed in a `sim`.
pub(super) fn read_simulation_part(
    part: &str,
    synthetic: &mut Synthetic,
    treatment: &mut Treatment,
) -> Result<(), ValueError> {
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
        _ => return Err(ValueError::NotOneOf(SIMULATION_KEYS.to_vec())),
    }
    Ok(())
}
