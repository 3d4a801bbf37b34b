//! The one parser of headings. It finds the quantity, the unit, the period and the damping that a heading states.
//!
//! It reports only what the heading says. Whatever it does not know stays [`Quantity::Unknown`] or
//! [`StatedUnit::Unclear`], so that a reader can ask.

mod damping;
mod markup;
mod period;
mod quantity;
mod spelling;
mod stated_unit;
mod words;

pub use damping::{PROBABILITY_WORDS, damping_in_title, damping_of};
use period::NamedPeriod;
pub use quantity::{DAMPING_WORDS, Quantity};
pub use stated_unit::StatedUnit;
use stated_unit::{BESIDE_UNIT, Mention, has_multiplier};
pub use words::mentions;
use words::{Word, is_listed};

use super::{Dimension, TableKind, Unit};
use crate::files::text::start_of;
use crate::science::spectrum::Damping;

const LONGEST_HEADING_BYTES: usize = 200;
/// These words only help to name a quantity, so they do not tell one column from another.
const COMMON_WORDS: &str = "spectral response pseudo ps absolute acceleration accel acc";
/// These words may follow a quantity's name, or stand in brackets, without being a unit that we do not know.
const HARMLESS_WORDS: &str = "t n e s w u d v h x y z l r ns ew ud up down north south east west fn fp hor* vert* \
    long* trans* comp* dir* ratio factor damp* xi rotd geo* gm mean median avg average target design mce* dbe elastic \
    spectr* value* of the to at in for with and layer* soil wave* vel* shear depth top base bottom from max initial \
    small total weight wt stamp history series data txt utc absolute abs relative rel response pseudo acc* poe ch \
    chan* axis ground corrected";

/// One column's heading, and what it states.
#[derive(Clone, Debug, Default)]
pub struct Heading {
    /// The heading as the file has it. The rows of a heading are joined from the top down.
    pub text: String,
    /// The rows of a heading that has several.
    pub rows: Vec<String>,
    /// The heading without its markup and its unit.
    pub name: String,
    /// The words that tell this column from others of its quantity. The label of `Target pSa (g)` is `Target`.
    pub label: String,
    /// The quantity that the words name, or else the one that the unit suggests.
    pub quantity: Quantity,
    /// Whether a word names the quantity.
    pub is_named: bool,
    pub unit: StatedUnit,
    pub is_logarithm: bool,
    pub period: Option<NamedPeriod>,
    pub damping: Option<Damping>,
    /// Whether a word that is not known follows the quantity's name. It may be a unit.
    pub ends_in_unknown_word: bool,
    /// The heading's words and numbers, in lower case.
    pub words: Vec<String>,
    /// The name's letters, if it may be a symbol such as `T` or `Hl`.
    symbol: String,
}

impl Heading {
    pub fn new(text: &str) -> Self {
        let text = start_of(text, LONGEST_HEADING_BYTES).trim();
        if text.is_empty() {
            return Self::default();
        }
        let plain = markup::plain(text);
        let words = words::split(&plain);
        let damping = damping::in_heading(&words);
        let (mut quantity, naming) = named_quantity(&plain, &words, damping.is_some());

        let mut taken: Vec<usize> = damping.iter().flat_map(|(_, indices)| indices.clone()).collect();
        let may_name_period = quantity.is_spectral()
            || matches!(quantity, Quantity::Unknown | Quantity::Acceleration | Quantity::Exceedance);
        let period = period::in_heading(&words, &taken).filter(|_| may_name_period);
        let period_words: Vec<usize> =
            period.iter().filter(|(period, _)| period.is_sure).flat_map(|(_, indices)| indices.clone()).collect();
        taken.extend(&period_words);

        let mut mentions = stated_unit::units_among(&words, &taken);
        let is_named = quantity != Quantity::Unknown;
        quantity = corrected_by_unit(quantity, &plain, &words, &mentions);
        mentions.retain(|mention| is_meant(mention, quantity, &plain, &words));
        let unit_words: Vec<usize> = mentions.iter().flat_map(|mention| mention.words.clone()).collect();
        taken.extend(unit_words.iter().chain(&naming));
        let is_unknown = |index: &usize| {
            !taken.contains(index)
                && words[*index].number.is_none()
                && !words[*index].is(HARMLESS_WORDS)
                && !words[*index].is(BESIDE_UNIT)
        };
        let unknown: Vec<usize> = (0..words.len()).filter(is_unknown).collect();
        let unit = unit_of(&mentions, quantity, &plain, &words, &unknown);
        if quantity == Quantity::Unknown {
            // An acceleration with a factor is still an acceleration.
            let suggestive = unit.known().or(mentions
                .iter()
                .map(|mention| mention.unit)
                .find(|unit| unit.dimension() == Dimension::Acceleration));
            quantity = suggestive.map_or(quantity, |unit| Quantity::of_dimension(unit.dimension()));
        }

        let in_name: Vec<&Word> = (0..words.len())
            .filter(|index| !unit_words.contains(index) && !words[*index].is_bracketed && !words[*index].is("in"))
            .map(|index| &words[index])
            .collect();
        let is_common = |index: usize| {
            unit_words.contains(&index)
                || period_words.contains(&index)
                || naming.contains(&index)
                || words[index].is(COMMON_WORDS)
        };
        // `FN` is the fault-normal component, where `fn` is a natural frequency.
        let may_be_symbol = in_name.first().is_some_and(|first| first.number.is_none())
            && period_words.is_empty()
            && !plain.contains("FN");
        Self {
            text: text.to_owned(),
            rows: Vec::new(),
            name: without(&plain, &words, |index| unit_words.contains(&index)),
            label: without(&plain, &words, is_common)
                .replace(['_', '~', '(', ')', '[', ']'], " ")
                .split_whitespace()
                .collect::<Vec<_>>()
                .join(" "),
            quantity,
            is_named,
            unit,
            is_logarithm: words
                .iter()
                .any(|word| word.is("ln lnsa lnpsa lnpga lnpgv log logsa logpsa logpga lg logarithm*"))
                && quantity != Quantity::Scatter,
            period: period.map(|(period, _)| period),
            damping: damping.map(|(damping, _)| damping),
            ends_in_unknown_word: unknown.iter().any(|&index| naming.last().is_some_and(|&last| index > last)),
            words: words.iter().map(|word| word.text.clone()).collect(),
            symbol: in_name
                .iter()
                .filter(|word| may_be_symbol && word.number.is_none())
                .map(|word| word.text.as_str())
                .collect(),
        }
    }

    /// The heading of two rows. A row of units becomes a unit in brackets.
    pub(super) fn over(upper: &str, lower: &Self) -> Self {
        let bracketed = |text: &str| {
            if Unit::spelled(text).is_some() && !text.starts_with(['(', '[']) {
                format!("({text})")
            } else {
                text.to_owned()
            }
        };
        let is_direction = lower.words.len() == 1 && lower.has("ns sn s") && !Self::new(upper).is_axis();
        let text =
            format!("{} {}", bracketed(upper), if is_direction { lower.text.clone() } else { bracketed(&lower.text) });
        let lower_rows = if lower.rows.is_empty() { vec![lower.text.clone()] } else { lower.rows.clone() };
        Self { rows: [vec![upper.into()], lower_rows].concat(), ..Self::new(&text) }
    }

    /// The same quantity and unit under another label.
    pub fn relabelled(&self, label: String) -> Self {
        Self { text: label.clone(), label, ends_in_unknown_word: false, ..self.clone() }
    }

    /// The quantity in one kind of table, where a symbol such as `T` has a meaning.
    pub fn quantity_in(&self, kind: TableKind) -> Quantity {
        let is_vague = !self.is_named || self.quantity == Quantity::Depth;
        let fits_unit = |quantity: &Quantity| {
            self.unit.known().zip(quantity.dimension()).is_none_or(|(unit, dimension)| unit.dimension() == dimension)
        };
        Quantity::of_symbol(&self.symbol, kind).filter(|_| is_vague).filter(fits_unit).unwrap_or(self.quantity)
    }

    /// Whether the heading names what the other columns are listed against: time, period, frequency, thickness or
    /// depth.
    pub fn is_axis(&self) -> bool {
        use Quantity::*;
        (self.is_named && matches!(self.quantity, Time | Period | Frequency | Thickness | Depth))
            || (!self.symbol.is_empty() && self.quantity_in(TableKind::Spectrum) == Period)
    }

    /// Whether any of the heading's words is in a list, whose entries are separated by spaces. An entry that ends in
    /// `*` matches the start of a word.
    pub fn has(&self, list: &str) -> bool {
        self.words.iter().any(|word| is_listed(word, list))
    }
}

/// The quantity that the words name, and the indices of those words.
fn named_quantity(plain: &str, words: &[Word], states_damping: bool) -> (Quantity, Vec<usize>) {
    let has = |list: &str| words.iter().any(|word| word.is(list));
    let ignored = |quantity: Quantity, term: &str| match quantity {
        // A column headed "mean + sigma" is a spectrum, and not its scatter.
        Quantity::Scatter => has("mean median") && (plain.contains(['+', '-', '±']) || has("plus minus")),
        Quantity::Other => matches!(term, "ratio" | "strain" | "factor") && has(DAMPING_WORDS),
        Quantity::Damping => states_damping,
        _ => false,
    };
    let is_ratio = ["/pga", "/sa", "/psa"].iter().any(|divisor| plain.to_lowercase().contains(divisor));
    match Quantity::named_by(words, ignored) {
        _ if is_ratio => (Quantity::Other, Vec::new()),
        Some((Quantity::Sa | Quantity::Acceleration, naming)) if has("pseudo") => (Quantity::Psa, naming),
        Some((Quantity::Sv | Quantity::Velocity, naming)) if has("pseudo") => (Quantity::Psv, naming),
        found => found.unwrap_or_default(),
    }
}

/// Corrects a quantity where the unit shows that its word had another meaning.
fn corrected_by_unit(quantity: Quantity, plain: &str, words: &[Word], mentions: &[Mention]) -> Quantity {
    use Quantity::*;
    let has = |dimension| mentions.iter().any(|mention| mention.unit.dimension() == dimension);
    match quantity {
        // Eurocode 8 calls its design acceleration Sd. Any other SD in g is a standard deviation.
        Sd if has(Dimension::Acceleration) => {
            if plain.contains("Sd") {
                Sa
            } else {
                Scatter
            }
        }
        Period | Frequency | Exceedance | Top | Bottom | Depth | Damping | Magnitude | Distance
            if has(Dimension::Acceleration) =>
        {
            Acceleration
        }
        Acceleration
            if has(Dimension::Time) && !has(Dimension::Acceleration) && words.iter().any(|word| word.is("period*")) =>
        {
            Period
        }
        _ => quantity,
    }
}

/// Whether a short word such as `S`, `NS` or `M` is meant as a unit. It may be a direction or a name instead.
fn is_meant(mention: &Mention, quantity: Quantity, plain: &str, words: &[Word]) -> bool {
    let word = &words[mention.words.start];
    let is_about_time = quantity.dimension() == Some(Dimension::Time) || words[0].text == "t";
    let before = words[..mention.words.start].last().filter(|before| before.phrase == word.phrase);
    // In `Sa 0.4 g` the unit belongs to that number.
    let follows_number = before.is_some_and(|before| {
        before.number.is_some() && (word.gap.is_empty() || (word.gap == " " && !before.is_whole_number()))
    });
    if follows_number && !mention.is_partial && !words.iter().any(|word| word.is("vs")) {
        return false;
    }
    match quantity.dimension() {
        _ if mention.words.len() == 1 && word.is("ns sn us") => is_about_time,
        _ if word.is_bracketed || mention.words.len() > 1 || word.text.len() > 2 => true,
        Some(dimension) => dimension == mention.unit.dimension() || word.is("ms cm mm km ft mg"),
        None => is_about_time || word.text.len() == 2 || plain[word.span.clone()] == word.text,
    }
}

/// The one unit among the mentions. `unknown` holds the indices of the words that mean nothing to us.
fn unit_of(mentions: &[Mention], quantity: Quantity, plain: &str, words: &[Word], unknown: &[usize]) -> StatedUnit {
    let unit = |mention: &Mention| match mention.unit {
        // Names such as `vs_ms` write m/s without its slash.
        Unit::Millisecond if quantity.dimension() == Some(Dimension::Velocity) => Unit::MetrePerS,
        unit => unit,
    };
    // In `1E-4 UHRS (g)` the power of ten is an annual rate.
    let has_multiplier = has_multiplier(plain) && !words.iter().any(|word| word.is("uhs uhrs afe mafe"));
    let first_word = |mention: &Mention| &words[mention.words.start];
    let merit = |mention: &Mention| {
        (
            quantity.dimension() == Some(unit(mention).dimension()),
            unit(mention).dimension() == Dimension::Acceleration,
            first_word(mention).is_bracketed,
        )
    };
    let Some(best) = mentions.iter().max_by_key(|mention| merit(mention)) else {
        let is_unclear = has_multiplier || unknown.iter().any(|&index| words[index].is_bracketed);
        return if is_unclear { StatedUnit::Unclear } else { StatedUnit::None };
    };
    let shares_brackets =
        first_word(best).is_bracketed && unknown.iter().any(|&index| words[index].phrase == first_word(best).phrase);
    let has_rival = mentions.iter().any(|other| {
        merit(other) == merit(best) && unit(other).dimension() == unit(best).dimension() && unit(other) != unit(best)
    });
    if best.is_partial || shares_brackets || has_rival || has_multiplier {
        StatedUnit::Unclear
    } else {
        StatedUnit::Known(unit(best))
    }
}

/// A heading without some of its words, and without the punctuation that is then left over.
fn without(plain: &str, words: &[Word], is_removed: impl Fn(usize) -> bool) -> String {
    let mut kept = String::new();
    for (index, word) in words.iter().enumerate() {
        if is_removed(index) {
            kept.extend(word.gap.chars().filter(|c| "()[] ".contains(*c)));
        } else {
            kept.extend([word.gap, &plain[word.span.clone()]]);
        }
    }
    kept.push_str(&plain[words.last().map_or(0, |last| last.span.end)..]);
    let kept = kept.split_whitespace().collect::<Vec<_>>().join(" ");
    let kept = ["()", "( )", "[]", "[ ]"].iter().fold(kept, |kept, empty| kept.replace(empty, ""));
    kept.replace("  ", " ").trim_matches([' ', '_', '-', '~', ',', '/', '.', ':']).to_owned()
}
