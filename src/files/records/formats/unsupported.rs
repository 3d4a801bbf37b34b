//! Recognises text formats that are not read, so that a refusal can say what they are.

use super::header::Line;
use crate::files::records::ReadError;
use crate::files::records::error::FileKind;

/// The error for a file that has this line, if only an unsupported format has such a line.
pub fn refusal_for(line: &Line) -> Option<ReadError> {
    let (what, instead) = if line.starts_with("wid2 ") || line.starts_with("wid1 ") {
        (FileKind::Gse, "its acceleration, converted with ObsPy and saved as SAC or CSV,")
    } else if line.starts_with("*") && line.contains("vol1ds") {
        (
            FileKind::BhrcUncorrected,
            "a corrected record, or one component's values as a table in g (the file has g/10),",
        )
    } else if line.contains("uncorrected accelerogram data of volume") || line.starts_with("units are sec and g/10") {
        (FileKind::UscUncorrected, "the corrected accelerogram (Volume II), such as PEER's .AT2 file of it,")
    } else if is_row_of_sac_header(line) {
        (FileKind::AlphanumericSac, "the same record saved as binary SAC")
    } else {
        return None;
    };
    Some(ReadError::WrongKind { what, instead })
}

/// Whether the line is from an alphanumeric SAC header. SAC writes five reals a row, and -12345 for each one that is
/// not known.
fn is_row_of_sac_header(line: &Line) -> bool {
    let words = || line.text.split_ascii_whitespace();
    words().count() == 5 && words().all(|word| word.parse() == Ok(-12345.0_f64))
}
