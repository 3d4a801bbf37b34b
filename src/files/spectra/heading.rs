//! What a heading says that its column holds.

use super::damping::damping_in_heading;
use super::markup::plain;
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
/// These make a column no spectrum, even beside the word PSA.
const DERIVED_WORDS: &str = "ratio cov cv variance ln log lnsa logsa tau phi epsilon residual error fourier fas";
/// These say what a column is if nothing else does.
const OTHER_WORDS: &str = "index sample no step row id lon lat longitude latitude depth thickness vs magnitude mag mw \
                           distance dist rjb rrup year note notes comment comments remarks factor amplification weight \
                           damping pga pgv pgd count";
/// Words that name a quantity or a unit, and so do not tell one spectrum from another.
const COMMON_WORDS: &str = "spectral response pseudo acceleration accel acc absolute g gal cm/s2 m/s2 in/s2";

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Quantity {
    Period,
    Frequency,
    /// Surely time. A bare `t` counts as period.
    Time,
    Psa,
    /// Spectral acceleration, not said to be pseudo-acceleration.
    Sa,
    /// Not said to be spectral.
    Acceleration,
    Psv,
    Sd,
    /// Such as a standard deviation, a ratio or a longitude.
    Other,
    #[default]
    Unstated,
}

impl Quantity {
    pub fn is_axis(self) -> bool {
        matches!(self, Self::Period | Self::Frequency)
    }

    pub fn is_acceleration(self) -> bool {
        matches!(self, Self::Psa | Self::Sa | Self::Acceleration)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Heading {
    /// As the file has it.
    pub text: String,
    /// Without markup.
    pub plain: String,
    /// What tells it from other columns of its quantity: `Target`, of `Target pSa (g)`.
    pub label: String,
    pub quantity: Quantity,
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

/// The runs of letters.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty())
}

/// `list` is words with spaces between them.
pub fn is_listed(word: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed.eq_ignore_ascii_case(word))
}

pub fn has_word(text: &str, list: &str) -> bool {
    words(text).any(|word| is_listed(word, list))
}

/// Whether any of the list occurs, even inside a word.
pub fn has_stem(text: &str, list: &str) -> bool {
    let lower = text.to_lowercase();
    list.split(' ').any(|stem| lower.contains(stem))
}

pub fn mentions_spectrum(text: &str) -> bool {
    has_stem(text, "spectr spektr spettr espectro 反应谱 スペクトル") || has_word(text, "psa uhs")
}

/// The order of the tests matters: "spectral period" is no PSA, and nor is "pseudo-velocity".
fn quantity_named(text: &str, states_damping: bool) -> Quantity {
    let word = |list: &str| has_word(text, list);
    let stem = |list: &str| has_stem(text, list);
    let is_only = |list: &str| {
        word(list) && words(text).all(|each| [list, SECOND_WORDS, "n i in"].iter().any(|list| is_listed(each, list)))
    };
    let has_acceleration_unit = StatedUnit::in_label(text) != StatedUnit::None;
    let is_ordinate = has_acceleration_unit || [PSA_WORDS, SA_WORDS, PSV_WORDS, SD_WORDS].into_iter().any(word);
    let may_be_axis = !is_ordinate && !stem("spectrum");
    // "Mean + sigma" is a spectrum.
    let is_scatter = word(SCATTER_WORDS) && !(stem("+ - plus minus") && stem("mean median"));
    let is_derived = word(DERIVED_WORDS) && !(states_damping && word("ratio"));
    // A return period or an annual frequency is no axis, but `475-year return period` names a spectrum.
    let is_false_axis = may_be_axis && stem("return annual exceed usable useable");
    let names_hazard_level = is_false_axis && !stem("freq") && has_digit(text);

    if names_hazard_level {
        Quantity::Unstated
    } else if is_scatter || is_derived || is_false_axis || stem("/pga /sa /psa") {
        Quantity::Other
    } else if may_be_axis && (stem("period périod períod periyot период 周期") || is_only("t tn per")) {
        Quantity::Period
    } else if may_be_axis && (stem("freq fréq frec frek частот 频率 振動数") || word("hz") || is_only("f fn"))
    {
        Quantity::Frequency
    } else if word(PSA_WORDS) || (stem("pseudo") && !stem("vel disp")) {
        Quantity::Psa
    } else if word(SA_WORDS) || (has_acceleration_unit && text.contains("Sd")) {
        // Eurocode 8 calls its design acceleration Sd.
        Quantity::Sa
    } else if word(PSV_WORDS) || stem("veloc") {
        Quantity::Psv
    } else if word(SD_WORDS) || stem("displ") {
        Quantity::Sd
    } else if mentions_spectrum(text) || stem("rotd") {
        Quantity::Sa
    } else if word(OTHER_WORDS) && !states_damping && (word("pga") || !has_acceleration_unit) {
        Quantity::Other
    } else if has_acceleration_unit || stem("acc acel 加速度") {
        Quantity::Acceleration
    } else if let Some(unit) = motion_unit(text) {
        if matches!(unit, Unit::CentimetrePerS | Unit::MetrePerS | Unit::InchPerS) {
            Quantity::Psv
        } else {
            Quantity::Sd
        }
    } else if stem("time zeit temp tiempo elapsed") || is_only("secs seconds ms") {
        Quantity::Time
    } else if is_only("s sec") {
        Quantity::Period
    } else {
        Quantity::Unstated
    }
}

/// The unit of velocity or displacement that ends a heading, if nothing scales it.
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
