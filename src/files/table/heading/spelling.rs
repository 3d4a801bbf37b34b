//! The spellings of units.

use super::markup::plain;
use super::words::{Word, is_listed, split};
use crate::files::table::Unit::{self, *};

/// The usual form of each word, with its other forms. A slash stands between the parts of a word such as `mps`.
const SYNONYMS: [(&str, &str); 29] = [
    ("s", "sec secs second seconds seg segundos sn с сек"),
    ("ms", "msec msecs millis millisec millisecond milliseconds"),
    ("us", "usec micros microsecond microseconds"),
    ("ns", "nsec nanos nanosecond nanoseconds"),
    ("hz", "hertz cps гц"),
    ("rad", "rads radian radians"),
    ("mm", "millimetre millimetres millimeter millimeters мм"),
    ("cm", "centimetre centimetres centimeter centimeters см"),
    ("m", "metre metres meter meters metros м"),
    ("km", "kilometre kilometres kilometer kilometers км"),
    ("in", "inch inches"),
    ("ft", "foot feet"),
    ("mi", "mile miles"),
    ("%", "pct percent percentage"),
    ("%/g", "pctg"),
    ("g", "gs gforce"),
    ("2", "squared"),
    ("lb", "lbs lbf"),
    ("t", "tf ton tons tonne tonnes"),
    ("cm/3", "cc"),
    ("m/s", "mps"),
    ("cm/s", "cms cmps"),
    ("km/s", "kms kmps"),
    ("ft/s", "fps fts"),
    ("in/s", "ips"),
    ("s/s", "ss"),
    ("m/s/s", "mss"),
    ("cm/s/s", "cmss"),
    ("", "per of"),
];

/// The units of length, of velocity and of acceleration that are formed from each length.
const LENGTHS: [(&str, [Option<Unit>; 3]); 9] = [
    ("nm", [None, None, Some(NanometrePerS2)]),
    ("um", [None, None, Some(MicrometrePerS2)]),
    ("mm", [Some(Millimetre), Some(MillimetrePerS), Some(MillimetrePerS2)]),
    ("cm", [Some(Centimetre), Some(CentimetrePerS), Some(CentimetrePerS2)]),
    ("m", [Some(Metre), Some(MetrePerS), Some(MetrePerS2)]),
    ("km", [Some(Kilometre), Some(KilometrePerS), None]),
    ("in", [Some(Inch), Some(InchPerS), Some(InchPerS2)]),
    ("ft", [Some(Foot), Some(FootPerS), Some(FootPerS2)]),
    ("mi", [Some(Mile), None, None]),
];

const OTHERS: [(Unit, &str); 21] = [
    (Second, "s"),
    (Millisecond, "ms"),
    (Microsecond, "us"),
    (Nanosecond, "ns"),
    (Hertz, "hz 1/s cycles/s"),
    (RadianPerS, "rad/s rad/s/1"),
    (G, "g g/force"),
    (PercentG, "%/g"),
    (TenthG, "g/10"),
    (MilliG, "mg millig milli/g"),
    (MicroG, "ug microg micro/g"),
    (CentimetrePerS2, "gal gals"),
    (MetrePerS2, "ms/2"),
    (MetrePerS, "ms/1"),
    (Percent, "%"),
    (Fraction, "decimal fraction"),
    (TonnePerM3, "t/m/3 mg/m/3 g/cm/3 gm/cm/3 gr/cm/3"),
    (KilogramPerM3, "kg/m/3 kgm/3"),
    (KilonewtonPerM3, "kn/m/3 knm/3"),
    (PoundPerFt3, "pcf lb/ft/3"),
    (KipPerFt3, "kcf"),
];

impl Unit {
    /// The unit that a whole text spells, such as `cm/sec²`, `(m s-2)` or `percent of g`.
    pub fn spelled(text: &str) -> Option<Self> {
        Self::of_words(&split(&plain(text)))
    }

    pub(super) fn of_words(words: &[Word]) -> Option<Self> {
        let (first, last) = words.first().zip(words.last())?;
        let is_joined = |word: &Word| word.phrase == first.phrase && word.gap.chars().all(|c| " /^*._·⋅-".contains(c));
        if first.is("per of") || last.is("per of") || !words[1..].iter().all(is_joined) {
            return None;
        }
        let usual = |word: &Word| {
            SYNONYMS.iter().find(|(_, others)| word.is(others)).map_or(word.text.clone(), |(usual, _)| (*usual).into())
        };
        let spelling = words.iter().map(usual).filter(|part| !part.is_empty()).collect::<Vec<String>>().join("/");
        // Without their slash, `1 s` is a period and `g 10` is a channel.
        if matches!(spelling.as_str(), "1/s" | "g/10") && !last.gap.contains('/') {
            return None;
        }
        let (length, per_time) = spelling.split_once('/').unwrap_or((&spelling, ""));
        let order = [&[""][..], &["s", "s/1"], &["s/2", "s/s"]].iter().position(|forms| forms.contains(&per_time));
        let of_length =
            LENGTHS.iter().find(|(name, _)| *name == length).zip(order).and_then(|((_, units), order)| units[order]);
        of_length
            .or_else(|| OTHERS.iter().find(|(_, spellings)| is_listed(&spelling, spellings)).map(|&(unit, _)| unit))
    }
}
