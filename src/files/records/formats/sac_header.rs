//! The binary header of SAC: 70 reals and 40 integers of four bytes, in either byte order, then 192 characters.

const WORD_BYTES: usize = 4;
const HEADER_BYTES: usize = 632;
const TEXT_BYTES: usize = 8;
/// Version 7 repeats 22 of the reals after the samples, in double precision.
const FOOTER_BYTES: usize = 176;

/// Stands for any value that is not known.
const UNDEFINED: i32 = -12345;

/// By their places among the header's words. SAC's own names follow.
#[derive(Clone, Copy)]
pub enum RealField {
    /// DELTA.
    StepS = 0,
    /// SCALE.
    Scale = 3,
    /// B, from the reference time.
    BeginS = 5,
    /// CMPAZ.
    Azimuth = 57,
    /// CMPINC.
    DegreesFromUp = 58,
}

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

/// By their first bytes.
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

/// A view of a whole file.
#[derive(Clone, Copy)]
pub struct SacHeader<'a> {
    bytes: &'a [u8],
    is_big_endian: bool,
}

impl<'a> SacHeader<'a> {
    /// SAC has no signature, so a file is known by its version and two fields that have few values.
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

    /// The shortest decimal that the single-precision value stands for: 0.02, not 0.0199999996.
    pub fn real(&self, field: RealField) -> Option<f64> {
        let value = f32::from_bits(self.word(field as usize));
        value.to_string().parse().ok().filter(|&value: &f64| value.is_finite() && value != f64::from(UNDEFINED))
    }

    /// Empty if it is not known.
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

    /// Only for a sample that is [present](Self::samples_present).
    pub fn sample(&self, index: usize) -> f64 {
        f32::from_bits(self.word(HEADER_BYTES / WORD_BYTES + index)).into()
    }

    fn word(&self, place: usize) -> u32 {
        let bytes = self.bytes.as_chunks::<WORD_BYTES>().0[place];
        if self.is_big_endian { u32::from_be_bytes(bytes) } else { u32::from_le_bytes(bytes) }
    }
}
