//! The lines of text above a block of numbers. Searches ignore letter case, and take keywords in lower case.

use crate::files::records::error::FileKind;
use crate::files::records::header_text::first_number_in;
use crate::files::records::{ReadError, keywords};

/// A line of a file. The default is an empty line, in which every search finds nothing.
#[derive(Clone, Copy, Default)]
pub struct Line<'a> {
    /// The line's number, counted from 1 as editors do.
    pub number: usize,
    pub text: &'a str,
}

impl<'a> Line<'a> {
    pub fn contains(&self, keyword: &str) -> bool {
        keywords::contains(self.text, keyword)
    }

    pub fn starts_with(&self, keyword: &str) -> bool {
        keywords::starts_with(self.text, keyword)
    }

    /// The text before the keyword, or the whole line if the keyword is absent.
    pub fn before(&self, keyword: &str) -> &'a str {
        keywords::before(self.text, keyword)
    }

    /// The text after the keyword, which is empty if the keyword is absent.
    pub fn after(&self, keyword: &str) -> &'a str {
        keywords::after(self.text, keyword)
    }

    /// The text from `start` to a later `end`, or to the end of the line.
    pub fn between(&self, start: &str, end: &str) -> &'a str {
        keywords::before(self.after(start), end)
    }

    pub fn number_after(&self, keyword: &str) -> Option<f64> {
        first_number_in(self.after(keyword))
    }

    /// Whether the line is a row of integers. A short line of digits, such as a station's number, counts as text.
    pub fn is_row_of_integers(&self) -> bool {
        self.text.len() > 15 && self.text.bytes().all(|byte| matches!(byte, b'0'..=b'9' | b'-' | b' ' | b'\t' | b';'))
    }

    /// The count in a line that announces a block, such as `2000 points of accel data`.
    pub fn announced_count(&self) -> Option<usize> {
        first_number_in(self.text).and_then(as_count)
    }
}

#[derive(Default)]
pub struct Header<'a> {
    pub lines: Vec<Line<'a>>,
}

impl<'a> Header<'a> {
    /// The first line that `is_wanted` accepts, or an empty one.
    pub fn line_where(&self, is_wanted: impl Fn(&Line) -> bool) -> Line<'a> {
        self.lines.iter().copied().find(is_wanted).unwrap_or_default()
    }

    /// The first line that has the keyword, or an empty one.
    pub fn line_with(&self, keyword: &str) -> Line<'a> {
        self.line_where(|line| line.contains(keyword))
    }

    /// The text after the keyword, on the first line that has it.
    pub fn after(&self, keyword: &str) -> &'a str {
        self.line_with(keyword).after(keyword)
    }
}

/// A header's number as a count of values, if it is whole and not negative.
pub fn as_count(number: f64) -> Option<usize> {
    (number >= 0.0 && number.fract() == 0.0).then_some(number as usize)
}

/// Refuses data that the header describes as anything but corrected acceleration. `instead` is the file to open.
pub fn require_acceleration(description: &str, instead: &'static str) -> Result<(), ReadError> {
    let mentions = |stem| keywords::contains(description, stem);
    let what = if mentions("spectr") {
        FileKind::Spectrum
    } else if mentions("count") {
        FileKind::DigitiserCounts
    } else if mentions("uncorrected") {
        FileKind::Uncorrected
    } else if mentions("veloc") {
        FileKind::Velocity
    } else if mentions("displ") {
        FileKind::Displacement
    } else {
        return Ok(());
    };
    Err(ReadError::WrongKind { what, instead })
}
