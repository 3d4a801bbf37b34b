//! The binary header of SAC: 70 reals and 40 integers of four bytes, in either byte order, then 192 characters.

const WORD_BYTES: usize = 4;
const HEADER_BYTES: usize = 632;
const TEXT_BYTES: usize = 8;
/// Version 7 repeats 22 of the reals after the samples, in double precision.
const FOOTER_BYTES: usize = 176;

/// This number stands for any value that is not known.
const UNDEFINED: i32 = -12345;

/// The header's real fields, each with its index among the header's words. The comments give SAC's own names.
#[derive(Clone, Copy)]
pub enum RealField {
    /// DELTA.
    StepS = 0,
    /// SCALE.
    Scale = 3,
    /// B, the first sample's time after the reference time.
    BeginS = 5,
    /// CMPAZ.
    Azimuth = 57,
    /// CMPINC.
    DegreesFromUp = 58,
}

/// The header's integer fields, each with its index among the header's words.
#[derive(Clone, Copy)]
pub enum IntegerField {
    /// The reference time, NZYEAR to NZMSEC.
    Year = 70,
    Day = 71,
    Hour = 72,
    Minute = 73,
    Second = 74,
    Millisecond = 75,
    /// NVHDR.
    Version = 76,
    /// NPTS.
    Points = 79,
    /// IFTYPE.
    FileType = 85,
    /// IDEP.
    Quantity = 86,
    /// IQUAL.
    Quality = 93,
    /// LEVEN.
    IsEven = 105,
}

/// The header's text fields, each with the offset of its first byte.
#[derive(Clone, Copy)]
pub enum TextField {
    /// KSTNM.
    Station = 440,
    /// KHOLE.
    Location = 464,
    /// KCMPNM.
    Component = 600,
    /// KNETWK.
    Network = 608,
}

/// A view of a whole SAC file, which gives its header's fields and its samples.
#[derive(Clone, Copy)]
pub struct SacHeader<'a> {
    bytes: &'a [u8],
    is_big_endian: bool,
}

impl<'a> SacHeader<'a> {
    /// The header, if the bytes are a SAC file. SAC has no signature, so a file is recognised by its version and by two
    /// fields that have few valid values.
    pub fn of(bytes: &'a [u8]) -> Option<Self> {
        let is_sac = |header: &Self| {
            matches!(header.integer(IntegerField::Version), Some(6 | 7))
                && matches!(header.integer(IntegerField::FileType), None | Some(1..=4 | 51))
                && matches!(header.integer(IntegerField::IsEven), None | Some(0 | 1))
        };
        bytes.get(..HEADER_BYTES)?;
        [false, true].into_iter().map(|is_big_endian| Self { bytes, is_big_endian }).find(is_sac)
    }

    pub fn file_bytes(&self) -> usize {
        self.bytes.len()
    }

    pub fn integer(&self, field: IntegerField) -> Option<i32> {
        Some(self.word(field as usize) as i32).filter(|&value| value != UNDEFINED)
    }

    /// A real field, as the shortest decimal that its single-precision value stands for: 0.02, not 0.0199999996.
    pub fn real(&self, field: RealField) -> Option<f64> {
        let value = f32::from_bits(self.word(field as usize));
        value.to_string().parse().ok().filter(|&value: &f64| value.is_finite() && value != f64::from(UNDEFINED))
    }

    /// A text field, which is empty if its value is not known.
    pub fn text(&self, field: TextField) -> &'a str {
        let bytes = self.bytes[field as usize..][..TEXT_BYTES].split(|&byte| byte == 0).next().unwrap_or_default();
        let text = str::from_utf8(bytes).unwrap_or_default().trim();
        if text.parse() == Ok(UNDEFINED) { "" } else { text }
    }

    /// How many samples the file has room for, given how many the header states.
    pub fn samples_present(&self, stated: usize) -> usize {
        let present = (self.bytes.len() - HEADER_BYTES) / WORD_BYTES;
        let has_footer =
            self.integer(IntegerField::Version) == Some(7) && present == stated + FOOTER_BYTES / WORD_BYTES;
        if has_footer { stated } else { present }
    }

    /// The sample at an index. Panics unless the sample is [present](Self::samples_present).
    pub fn sample(&self, index: usize) -> f64 {
        f32::from_bits(self.word(HEADER_BYTES / WORD_BYTES + index)).into()
    }

    fn word(&self, place: usize) -> u32 {
        let bytes = self.bytes.as_chunks::<WORD_BYTES>().0[place];
        if self.is_big_endian { u32::from_be_bytes(bytes) } else { u32::from_le_bytes(bytes) }
    }
}
