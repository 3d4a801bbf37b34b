//! Normalises the line ends, spaces and signs that programs and keyboards write in many ways.

const CTRL_Z: char = '\u{1A}';
const BYTE_ORDER_MARK: char = '\u{FEFF}';

/// The distance from an ASCII character to its full-width form, which East Asian keyboards type.
const FULL_WIDTH_OFFSET: u32 = '！' as u32 - '!' as u32;

/// Text that is cleaned as it is added.
pub(super) struct CleanText {
    text: String,
    /// The number of carriage returns not yet written. Any number of them before a line feed is one line end.
    pending_returns: usize,
    /// The number of control and replacement characters, which a text file should not have.
    control_count: usize,
}

impl CleanText {
    pub fn with_capacity(bytes: usize) -> Self {
        Self { text: String::with_capacity(bytes), pending_returns: 0, control_count: 0 }
    }

    /// Adds each character as [`Self::push`] does, but copies runs of printable ASCII whole, which is much faster.
    pub fn push_str(&mut self, mut rest: &str) {
        while !rest.is_empty() {
            let printable = rest.bytes().position(|byte| !matches!(byte, b' '..=b'~' | b'\t')).unwrap_or(rest.len());
            if printable > 0 {
                self.write_pending_returns();
                self.text.push_str(&rest[..printable]);
            }
            let mut characters = rest[printable..].chars();
            if let Some(character) = characters.next() {
                self.push(character);
            }
            rest = characters.as_str();
        }
    }

    pub fn push(&mut self, character: char) {
        let clean = match character {
            '\r' => {
                self.pending_returns += 1;
                return;
            }
            // Line feed, and Unicode's next line, line separator and paragraph separator.
            '\n' | '\u{85}' | '\u{2028}' | '\u{2029}' => {
                self.pending_returns = 0;
                '\n'
            }
            // Characters of no width.
            BYTE_ORDER_MARK | '\u{200B}'..='\u{200F}' => return,
            // The padding and page breaks of old files.
            '\0' | '\u{B}' | '\u{C}' | CTRL_Z => ' ',
            // No-break, typographic and ideographic spaces.
            '\u{A0}' | '\u{2002}'..='\u{200A}' | '\u{202F}' | '\u{3000}' => ' ',
            // The typographic minus.
            '\u{2212}' => '-',
            '！'..='～' => char::from_u32(u32::from(character) - FULL_WIDTH_OFFSET).unwrap_or(character),
            '\u{1}'..='\u{8}' | '\u{E}'..='\u{1F}' | char::REPLACEMENT_CHARACTER => {
                self.control_count += 1;
                char::REPLACEMENT_CHARACTER
            }
            other => other,
        };
        self.write_pending_returns();
        self.text.push(clean);
    }

    /// Whether more than about 1% of the text is control characters. A text file may have a stray one or two.
    pub fn looks_binary(&self) -> bool {
        self.control_count > 2 + self.text.len() / 100
    }

    pub fn finish(mut self) -> String {
        self.write_pending_returns();
        self.text
    }

    fn write_pending_returns(&mut self) {
        for _ in 0..std::mem::take(&mut self.pending_returns) {
            self.text.push('\n');
        }
    }
}
