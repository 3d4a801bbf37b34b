//! Tells Shift-JIS, GBK and Big5 from one another and from Windows-1252.
//!
//! A record's only text outside ASCII is often a station name of two or three characters. That is too little for
//! `chardetng` alone, which weighs some twenty-five encodings. But each of these three keeps its everyday characters
//! in a block of its own, and that narrows the choice to one or two.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{BIG5, Encoding, GBK, SHIFT_JIS, WINDOWS_1252};

const SAMPLED_WORDS: usize = 200;
const LONGEST_WORD_BYTES: usize = 1000;

/// Western words and units use these characters, besides ASCII and the letters from À to ÿ.
const WESTERN_EXTRAS: &str = "°²³µ·±ºª«»’–ŠšŽž";

/// Characters that are common in the names of places and stations, simplified and then traditional. Most others
/// need no listing, because their bytes are not everyday text in both GBK and Big5.
const PLACE_NAME_CHARACTERS: &str = "安坝白宝北滨昌长城川大岛德地东都丰福甘港高古关广贵海汉河湖华化黄吉江金京康口兰乐\
    林陵岭龙门南宁平\
    高國港鄉湖溪園新義嘉蓮蘭雲集雄龍頭學鎮縣觀測館陽華興豐關灣橋嶺壩潭福德壽營頂鹿梅崙濱蘇霧寶";

/// The encoding of Japanese or Chinese text that is not Unicode. Returns `None` for ASCII, UTF-8 and Western text.
pub fn east_asian_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let words: Vec<&[u8]> =
        non_ascii_words(bytes).take(SAMPLED_WORDS).filter(|word| str::from_utf8(word).is_err()).collect();
    if words.is_empty() {
        return None;
    }
    let guess = statistical_guess(&words);
    let candidates = CodePage::ALL.into_iter().filter(|code_page| code_page.can_read(&words));
    // Each measure only breaks a tie in the one before it.
    let best = candidates.max_by_key(|code_page| {
        (code_page.everyday_count(&words), code_page.place_name_count(&words), code_page.encoding() == guess)
    });
    best.map(CodePage::encoding)
}

/// The words that have a byte outside ASCII.
fn non_ascii_words(mut rest: &[u8]) -> impl Iterator<Item = &[u8]> {
    // Spaces, line ends and commas are all below `0`, and are never the second byte of a character.
    let ends_word = |byte: &u8| *byte < b'0';
    std::iter::from_fn(move || {
        let (ascii, ahead) = rest.split_at(Encoding::ascii_valid_up_to(rest));
        let before = ascii.iter().rev().take(LONGEST_WORD_BYTES).take_while(|byte| !ends_word(byte)).count();
        let after = ahead.iter().take(LONGEST_WORD_BYTES).take_while(|byte| !ends_word(byte)).count();
        // A word cut at the limit may end in half a character, so the sample stops short of it.
        if after == 0 || after == LONGEST_WORD_BYTES {
            return None;
        }
        let word = &rest[ascii.len() - before..ascii.len() + after];
        rest = &ahead[after..];
        Some(word)
    })
}

fn statistical_guess(words: &[&[u8]]) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    for word in words {
        detector.feed(word, false);
        detector.feed(b" ", false);
    }
    detector.guess(None, Utf8Detection::Deny)
}

/// Whether a word makes sense in Windows-1252, as `Ávéra` and `µm·s-2` do, although they are valid Big5 too.
fn could_be_western(word: &[u8]) -> bool {
    let characters: Vec<char> = WINDOWS_1252.decode_without_bom_handling(word).0.chars().collect();
    let is_usual =
        |&character: &char| matches!(character, '\0'..='~' | 'À'..='ÿ') || WESTERN_EXTRAS.contains(character);
    let has_three_together = word.split(u8::is_ascii).any(|run| run.len() >= 3);
    let has_capital_inside =
        characters.windows(2).any(|pair| pair[0].is_lowercase() && pair[1].is_uppercase() && !pair[1].is_ascii());
    characters.iter().all(is_usual) && !has_three_together && !has_capital_inside
}

#[derive(Clone, Copy)]
enum CodePage {
    ShiftJis,
    Big5,
    Gbk,
}

/// The class of a character, as far as its bytes show it without a table.
#[derive(Clone, Copy, PartialEq)]
enum Character {
    SingleByte,
    /// Kana, or a Chinese character of the code page's first level.
    Everyday,
    OtherDoubleByte,
}

impl CodePage {
    /// The last code page wins a tie. A name that is everyday text in both GBK and Big5 is more often GBK, since far
    /// more of GBK's characters lie where the two blocks overlap.
    const ALL: [Self; 3] = [Self::ShiftJis, Self::Big5, Self::Gbk];

    fn encoding(self) -> &'static Encoding {
        match self {
            Self::ShiftJis => SHIFT_JIS,
            Self::Big5 => BIG5,
            Self::Gbk => GBK,
        }
    }

    /// Whether the words can be in this code page. Every word must be valid. Some word that is not Western must also
    /// have two double-byte characters together, one of them everyday. A character alone proves nothing: `°C` in
    /// Windows-1252 is an everyday character in Big5.
    fn can_read(self, words: &[&[u8]]) -> bool {
        let is_valid =
            |word: &&[u8]| self.encoding().decode_without_bom_handling_and_without_replacement(word).is_some();
        let has_name = |word: &&[u8]| {
            let characters = self.characters(word);
            let mut runs = characters.split(|&character| character == Character::SingleByte);
            runs.any(|run| run.len() >= 2 && run.contains(&Character::Everyday)) && !could_be_western(word)
        };
        words.iter().all(is_valid) && words.iter().any(has_name)
    }

    fn everyday_count(self, words: &[&[u8]]) -> usize {
        let characters = words.iter().flat_map(|word| self.characters(word));
        characters.filter(|&character| character == Character::Everyday).count()
    }

    fn place_name_count(self, words: &[&[u8]]) -> usize {
        let bytes = words.join(&b' ');
        let (text, _) = self.encoding().decode_without_bom_handling(&bytes);
        text.chars().filter(|&character| PLACE_NAME_CHARACTERS.contains(character)).count()
    }

    fn characters(self, word: &[u8]) -> Vec<Character> {
        let mut characters = Vec::new();
        let mut bytes = word.iter().copied();
        while let Some(first) = bytes.next() {
            let is_half_width_kana = matches!((self, first), (Self::ShiftJis, 0xA1..=0xDF));
            let second = if first.is_ascii() || is_half_width_kana { None } else { bytes.next() };
            characters.push(match (self, first, second) {
                (_, _, None) => Character::SingleByte,
                (Self::ShiftJis, 0x82..=0x83 | 0x88..=0x98, _)
                | (Self::Big5, 0xA4..=0xC6, _)
                | (Self::Gbk, 0xB0..=0xD7, Some(0xA1..)) => Character::Everyday,
                _ => Character::OtherDoubleByte,
            });
        }
        characters
    }
}
