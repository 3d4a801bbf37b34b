//! The ways that flatfiles mark a value as missing.

const WORDS: [&str; 6] = ["", "na", "n/a", "nan", "null", "#n/a"];
/// NGA's is −999.
const NUMBERS: [f64; 5] = [-999.0, -999.9, -999.99, -9999.0, -99999.0];

pub fn is_missing_word(cell: &str) -> bool {
    WORDS.iter().any(|word| cell.eq_ignore_ascii_case(word))
}

pub fn is_missing_number(number: f64) -> bool {
    NUMBERS.contains(&number)
}
