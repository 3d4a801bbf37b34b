//! Finds the quantity, the damping and the label that a column's heading states.

use super::damping::damping_in_heading;
use super::markup::plain;
use super::words::{has_stem, has_word, is_listed, mentions_spectrum, words};
use crate::files::table::{StatedUnit, Unit};
use crate::files::text::{has_digit, start_of};
use crate::science::spectrum::Damping;

const LONGEST_HEADING_BYTES: usize = 200;

const PSA_WORDS: &str = "psa paa";
const SA_WORDS: &str = "sa se sae saa sar sve sad";
const PSV_WORDS: &str = "psv sv psrv vel";
const SD_WORDS: &str = "sd sde psd disp dis";
const SECOND_WORDS: &str = "s sec secs second seconds seg sn ms";
const SCATTER_WORDS: &str = "sigma sig σ std stdev stddev deviation";
/// A column with one of these words is not a spectrum, even if it also has the word PSA.
const DERIVED_WORDS: &str = "ratio cov cv variance ln log lnsa logsa tau phi epsilon residual error fourier fas";
/// These words mark a column as something other than a spectrum, unless another word names a spectral quantity.
const OTHER_WORDS: &str = "index sample no step row id lon lat longitude latitude depth thickness vs magnitude mag mw \
                           distance dist rjb rrup year note notes comment comments remarks factor amplification weight \
                           damping pga pgv pgd count";
/// These words name a quantity or a unit, so they do not tell one spectrum from another.
const COMMON_WORDS: &str = "spectral response pseudo acceleration accel acc absolute g gal cm/s2 m/s2 in/s2";

/// The quantity that a heading names.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum NamedQuantity {
    Period,
    Frequency,
    /// The heading can only mean time. A bare `t` counts as period.
    Time,
    Psa,
    /// The heading names spectral acceleration, but does not call it pseudo-acceleration.
    Sa,
    /// The heading names an acceleration, but does not call it spectral.
    Acceleration,
    Psv,
    Sd,
    /// The heading names something else, such as a standard deviation, a ratio or a longitude.
    Other,
    #[default]
    Unstated,
}

impl NamedQuantity {
    pub fn is_axis(self) -> bool {
        matches!(self, Self::Period | Self::Frequency)
    }

    pub fn is_acceleration(self) -> bool {
        matches!(self, Self::Psa | Self::Sa | Self::Acceleration)
    }
}

/// One column's heading, and what it states.
#[derive(Clone, Debug, Default)]
pub struct Heading {
    /// The heading as the file has it.
    pub text: String,
    /// The heading without its markup.
    pub plain: String,
    /// The words that tell this column from others of its quantity. The label of `Target pSa (g)` is `Target`.
    pub label: String,
    pub quantity: NamedQuantity,
    pub damping: Option<Damping>,
}

impl Heading {
    pub fn new(text: &str) -> Self {
        let text = start_of(text, LONGEST_HEADING_BYTES).trim();
        let plain = plain(text);
        let damping = damping_in_heading(&plain);
        let quantity = quantity_named(&plain, damping.is_some());
        Self { text: text.to_owned(), label: label_in(&plain), plain, quantity, damping }
    }

    pub fn has_word(&self, list: &str) -> bool {
        has_word(&self.plain, list)
    }
}

/// Finds the quantity that a heading names. The order of the tests matters, because neither "spectral period" nor
/// "pseudo-velocity" is PSA.
fn quantity_named(text: &str, states_damping: bool) -> NamedQuantity {
    let word = |list: &str| has_word(text, list);
    let stem = |list: &str| has_stem(text, list);
    let is_only = |list: &str| {
        word(list) && words(text).all(|each| [list, SECOND_WORDS, "n i in"].iter().any(|list| is_listed(each, list)))
    };
    let has_acceleration_unit = StatedUnit::in_label(text) != StatedUnit::None;
    let is_ordinate = has_acceleration_unit || [PSA_WORDS, SA_WORDS, PSV_WORDS, SD_WORDS].into_iter().any(word);
    let may_be_axis = !is_ordinate && !stem("spectrum");
    // A column headed "mean + sigma" is a spectrum, and not its scatter.
    let is_scatter = word(SCATTER_WORDS) && !(stem("+ - plus minus") && stem("mean median"));
    let is_derived = word(DERIVED_WORDS) && !(states_damping && word("ratio"));
    // A return period or an annual frequency is not an axis, but `475-year return period` names a spectrum.
    let is_false_axis = may_be_axis && stem("return annual exceed usable useable");
    let names_hazard_level = is_false_axis && !stem("freq") && has_digit(text);

    if names_hazard_level {
        NamedQuantity::Unstated
    } else if is_scatter || is_derived || is_false_axis || stem("/pga /sa /psa") {
        NamedQuantity::Other
    } else if may_be_axis && (stem("period périod períod periyot период 周期") || is_only("t tn per")) {
        NamedQuantity::Period
    } else if may_be_axis && (stem("freq fréq frec frek частот 频率 振動数") || word("hz") || is_only("f fn"))
    {
        NamedQuantity::Frequency
    } else if word(PSA_WORDS) || (stem("pseudo") && !stem("vel disp")) {
        NamedQuantity::Psa
    } else if word(SA_WORDS) || (has_acceleration_unit && text.contains("Sd")) {
        // Eurocode 8 calls its design acceleration Sd.
        NamedQuantity::Sa
    } else if word(PSV_WORDS) || stem("veloc") {
        NamedQuantity::Psv
    } else if word(SD_WORDS) || stem("displ") {
        NamedQuantity::Sd
    } else if mentions_spectrum(text) || stem("rotd") {
        NamedQuantity::Sa
    } else if word(OTHER_WORDS) && !states_damping && (word("pga") || !has_acceleration_unit) {
        NamedQuantity::Other
    } else if has_acceleration_unit || stem("acc acel 加速度") {
        NamedQuantity::Acceleration
    } else if let Some(unit) = motion_unit(text) {
        if matches!(unit, Unit::CentimetrePerS | Unit::MetrePerS | Unit::InchPerS) {
            NamedQuantity::Psv
        } else {
            NamedQuantity::Sd
        }
    } else if stem("time zeit temp tiempo elapsed") || is_only("secs seconds ms") {
        NamedQuantity::Time
    } else if is_only("s sec") {
        NamedQuantity::Period
    } else {
        NamedQuantity::Unstated
    }
}

/// The unit of velocity or displacement that ends a heading, or `None` if a factor scales it.
pub fn motion_unit(text: &str) -> Option<Unit> {
    let lower = text.to_lowercase().replace("sec", "s").replace("_s", "/s").replace(" / ", "/");
    let unit = match lower.rsplit_once(['(', '[']) {
        Some((_, bracketed)) => bracketed.strip_suffix([')', ']'])?,
        None => lower.rsplit([' ', '_', ',']).next().filter(|last| *last != lower || last.len() > 1)?,
    };
    match unit.trim() {
        "cm/s" => Some(Unit::CentimetrePerS),
        "m/s" => Some(Unit::MetrePerS),
        "in/s" | "inch/s" => Some(Unit::InchPerS),
        "mm" => Some(Unit::Millimetre),
        "cm" => Some(Unit::Centimetre),
        "m" => Some(Unit::Metre),
        "in" | "inch" | "inches" => Some(Unit::Inch),
        _ => None,
    }
    .filter(|_| !has_stem(text, "× * 10^ x10 1e"))
}

/// The heading without the words that only name a quantity or a unit.
fn label_in(text: &str) -> String {
    let is_common = |piece: &&str| {
        [PSA_WORDS, SA_WORDS, PSV_WORDS, SD_WORDS, COMMON_WORDS].iter().any(|list| is_listed(piece, list))
            || piece.eq_ignore_ascii_case("pseudo-acceleration")
            || Unit::of_acceleration(&piece.to_lowercase()).is_some()
    };
    // OpenQuake joins a probability to the quantity, as in `0.1-SA`.
    let text = text.replace("-SA", " SA").replace("-Sa", " Sa").replace("-sa", " sa");
    let pieces = text.split([' ', '_', '~', ',', '(', ')', '[', ']', '\n']).filter(|piece| !piece.is_empty());
    pieces.filter(|piece| !is_common(piece)).collect::<Vec<_>>().join(" ").trim_matches(['-', '~', ' ']).to_owned()
}
