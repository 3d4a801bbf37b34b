//! The ways that programs write a missing value.

/// These words stand in place of a number. The last is our own, for a formula that a workbook holds no value for.
const WORDS: [&str; 22] = [
    "nan",
    "-nan",
    "na",
    "n/a",
    "n.a.",
    "null",
    "none",
    "-",
    "--",
    "–",
    "—",
    "inf",
    "-inf",
    "+inf",
    "infinity",
    "-infinity",
    "#n/a",
    "#div/0!",
    "#value!",
    "#ref!",
    "#num!",
    UNSAVED_FORMULA,
];
pub(super) const UNSAVED_FORMULA: &str = "(unsaved formula)";
/// NGA's flatfiles use −999, and others follow them.
const NUMBERS: [f64; 5] = [-999.0, -999.9, -999.99, -9999.0, -99999.0];

pub fn is_missing_word(text: &str) -> bool {
    WORDS.iter().any(|word| word.eq_ignore_ascii_case(text))
}

pub fn is_missing_number(number: f64) -> bool {
    NUMBERS.contains(&number)
}
