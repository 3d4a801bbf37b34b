//! Splits a heading or a line of text into words and numbers, and looks them up in lists.

use std::ops::Range;

/// These marks end a phrase. A unit of several words lies within one phrase.
const PHRASE_MARKS: [char; 12] = [',', ';', ':', '=', '|', '\t', '(', ')', '[', ']', '"', '~'];
/// Each of these symbols is a word of its own.
const SYMBOLS: [(char, &str); 10] = [
    ('%', "%"),
    ('ρ', "rho"),
    ('γ', "gamma"),
    ('ξ', "xi"),
    ('ζ', "xi"),
    ('σ', "sigma"),
    ('β', "beta"),
    ('α', "alpha"),
    ('ω', "omega"),
    ('∞', "inf"),
];

/// A run of letters, a number, or a symbol.
#[derive(Clone, Debug)]
pub struct Word<'t> {
    /// The word in lower case. A number has a point as its decimal mark.
    pub text: String,
    pub number: Option<f64>,
    pub span: Range<usize>,
    /// The punctuation between the previous word and this one.
    pub gap: &'t str,
    /// The words of one phrase share this count.
    pub phrase: usize,
    pub is_bracketed: bool,
}

impl Word<'_> {
    pub fn is(&self, list: &str) -> bool {
        is_listed(&self.text, list)
    }

    pub fn is_whole_number(&self) -> bool {
        self.number.is_some() && !self.text.contains('.')
    }
}

/// Whether a lower-case word is in a list, whose entries are separated by spaces. An entry that ends in `*` matches the
/// start of a word. Chinese and Japanese have no spaces, so their entries match anywhere in a word.
pub fn is_listed(word: &str, list: &str) -> bool {
    list.split(' ').any(|entry| match entry.strip_suffix('*') {
        Some(stem) => word.starts_with(stem),
        None if entry.starts_with(is_ideograph) => word.contains(entry),
        None => word == entry,
    })
}

/// Whether any word of a text is in a list, as [`is_listed`] reads it.
pub fn mentions(text: &str, list: &str) -> bool {
    split(text).iter().any(|word| word.is(list))
}

fn is_ideograph(character: char) -> bool {
    character >= '\u{2E80}'
}

pub fn split(text: &str) -> Vec<Word<'_>> {
    let mut words: Vec<Word> = Vec::new();
    let mut end = 0;
    let mut phrase = 0;
    let mut is_bracketed = false;
    while let Some(offset) = text[end..].find(|c: char| c.is_alphabetic() || c.is_ascii_digit() || c == '%' || c == '∞')
    {
        let mut start = end + offset;
        let rest = &text[start..];
        let symbol = SYMBOLS.iter().find(|(symbol, _)| rest.starts_with(*symbol));
        let (length, mut word) = match symbol {
            Some((symbol, name)) => (symbol.len_utf8(), (*name).to_owned()),
            None if rest.starts_with(|c: char| c.is_ascii_digit()) => {
                number_at(rest, words.last().is_some_and(|last| last.text == "t"))
            }
            None => letters_at(rest),
        };
        let word_end = start + length;
        let is_number = word.starts_with(|c: char| c.is_ascii_digit());
        // The point in SA(.2) starts a number. The one in SA.2 only separates.
        if is_number && !word.contains('.') && text[end..start].ends_with('.') && (offset > 1 || end == 0) {
            word = format!("0.{word}");
            start -= 1;
        }
        let gap = &text[end..start];
        phrase += usize::from(gap.contains(PHRASE_MARKS));
        is_bracketed = gap.rfind(['(', '[', ')', ']']).map_or(is_bracketed, |at| gap[at..].starts_with(['(', '[']));
        let number = word.parse().ok().filter(|number: &f64| is_number && number.is_finite());
        words.push(Word { text: word, number, span: start..word_end, gap, phrase, is_bracketed });
        end = word_end;
    }
    words
}

/// The length and the text of the word that starts a text. `DistMiles` is two words, but `pSa` and `RotD` are one.
fn letters_at(text: &str) -> (usize, String) {
    let mut word = String::new();
    let mut lower_case_run = 0;
    for (at, character) in text.char_indices() {
        let is_other_script = at > 0 && is_ideograph(character) != text.starts_with(is_ideograph);
        let starts_word = character.is_ascii_uppercase() && lower_case_run > 1 && !word.ends_with("rot");
        if !character.is_alphabetic()
            || is_other_script
            || starts_word
            || SYMBOLS.iter().any(|(symbol, _)| *symbol == character)
        {
            return (at, word);
        }
        lower_case_run = if character.is_lowercase() { lower_case_run + 1 } else { 0 };
        match character {
            'µ' | 'μ' => word.push('u'),
            'Δ' => word.push('d'),
            _ => word.extend(character.to_lowercase()),
        }
    }
    (text.len(), word)
}

/// The length and the text of the number that starts a text. Names of columns write a decimal mark as `.`, `,`, `p` or
/// `pt`. An underscore is one too, after a lone zero or in `T1_500`.
fn number_at(text: &str, follows_t: bool) -> (usize, String) {
    let digits = |text: &str| text.bytes().take_while(u8::is_ascii_digit).count();
    let (whole, rest) = text.split_at(digits(text));
    let marks = [".", ",", "pt", "p", "P", "_"].into_iter().filter(|&mark| mark != "_" || whole == "0" || follows_t);
    match marks.filter_map(|mark| rest.strip_prefix(mark)).find(|fraction| digits(fraction) > 0) {
        Some(after) => (text.len() - after.len() + digits(after), format!("{whole}.{}", &after[..digits(after)])),
        None => (whole.len(), whole.to_owned()),
    }
}
