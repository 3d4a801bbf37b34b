//! Looks for words in headings and titles. A `list` is a string of words with spaces between them.

/// Splits a text into its runs of letters.
pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty())
}

/// Whether `word` is in `list`, ignoring ASCII case.
pub fn is_listed(word: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed.eq_ignore_ascii_case(word))
}

/// Whether any whole word of the text is in `list`.
pub fn has_word(text: &str, list: &str) -> bool {
    words(text).any(|word| is_listed(word, list))
}

/// Whether any entry of `list` occurs in the text, even inside a word.
pub fn has_stem(text: &str, list: &str) -> bool {
    let lower = text.to_lowercase();
    list.split(' ').any(|stem| lower.contains(stem))
}

pub fn mentions_spectrum(text: &str) -> bool {
    has_stem(text, "spectr spektr spettr espectro 反应谱 スペクトル") || has_word(text, "psa uhs")
}
