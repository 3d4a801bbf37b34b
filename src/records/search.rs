//! Searches of headers, which may be in either letter case. They stay out of line because the standard
//! library's searches are inlined at every use, which adds kilobytes to the page.

#[inline(never)]
pub(super) fn find(text: &str, key: &str) -> Option<usize> {
    let starts_key = |&at: &usize| text.as_bytes()[at..at + key.len()].eq_ignore_ascii_case(key.as_bytes());
    (0..(text.len() + 1).saturating_sub(key.len())).find(starts_key)
}

/// The texts before and after the first `key`.
#[inline(never)]
pub(super) fn cut<'a>(text: &'a str, key: &str) -> Option<(&'a str, &'a str)> {
    find(text, key).map(|at| (&text[..at], &text[at + key.len()..]))
}

/// The texts before and after the last `key`.
#[inline(never)]
pub(super) fn cut_last<'a>(text: &'a str, key: &str) -> Option<(&'a str, &'a str)> {
    let mut after = cut(text, key)?.1;
    while let Some((_, rest)) = cut(after, key) {
        after = rest;
    }
    Some((&text[..text.len() - after.len() - key.len()], after))
}

/// The text after `key` and before a later `end` or the end of the text, trimmed. Empty without the key.
#[inline(never)]
pub(super) fn between<'a>(text: &'a str, key: &str, end: &str) -> &'a str {
    let rest = cut(text, key).map_or("", |(_, rest)| rest);
    cut(rest, end).map_or(rest, |(found, _)| found).trim_ascii()
}

/// Whether a word is one of a list with spaces between.
#[inline(never)]
pub(super) fn is_among(word: &str, list: &str) -> bool {
    list.split(' ').any(|listed| listed.eq_ignore_ascii_case(word))
}

/// Whether any of such a list occurs in a text, even inside a word.
#[inline(never)]
pub(super) fn has_any(text: &str, list: &str) -> bool {
    list.split(' ').any(|key| find(text, key).is_some())
}

/// In lower case, with each of the replacements made in turn.
#[inline(never)]
pub(super) fn respelled(text: &str, replacements: &[(&str, &str)]) -> String {
    replacements.iter().fold(text.to_ascii_lowercase(), |text, (old, new)| text.replace(old, new))
}

/// The words of a label. A unit such as `m/s2` is one.
#[inline(never)]
pub(super) fn label_words(text: &str) -> Vec<&str> {
    text.split(|c: char| !c.is_ascii_alphanumeric() && c != '/').filter(|word| !word.is_empty()).collect()
}
