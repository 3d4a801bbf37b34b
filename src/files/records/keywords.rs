//! Searches for keywords in headers and headings. The text may be in either letter case, but the keywords must be given
//! in lower case.

pub(super) fn contains(text: &str, keyword: &str) -> bool {
    text.to_ascii_lowercase().contains(keyword)
}

/// Whether any of the keywords occurs in the text, even inside a word.
pub(super) fn contains_any(text: &str, keywords: &[&str]) -> bool {
    keywords.iter().any(|keyword| contains(text, keyword))
}

pub(super) fn starts_with(text: &str, keyword: &str) -> bool {
    text.to_ascii_lowercase().starts_with(keyword)
}

pub(super) fn is_one_of(word: &str, keywords: &[&str]) -> bool {
    keywords.iter().any(|keyword| keyword.eq_ignore_ascii_case(word))
}

/// The text before the keyword, trimmed. If the keyword is absent, this is the whole text.
pub(super) fn before<'a>(text: &'a str, keyword: &str) -> &'a str {
    let end = text.to_ascii_lowercase().find(keyword).unwrap_or(text.len());
    text[..end].trim_ascii()
}

/// The text after the keyword, trimmed. If the keyword is absent, this is empty.
pub(super) fn after<'a>(text: &'a str, keyword: &str) -> &'a str {
    let start = text.to_ascii_lowercase().find(keyword).map_or(text.len(), |at| at + keyword.len());
    text[start..].trim_ascii()
}

/// The words of a label. A unit such as `m/s2` counts as one word.
pub(super) fn label_words(text: &str) -> impl DoubleEndedIterator<Item = &str> {
    text.split(|c: char| !c.is_ascii_alphanumeric() && c != '/').filter(|word| !word.is_empty())
}
