//! What a reading has to ask, and to tell.

use super::error::ColumnTextError;

#[derive(Default)]
pub struct Remarks {
    pub doubts: Vec<String>,
    pub notices: Vec<String>,
    /// Why the result must not be used by a caller that cannot pass the remarks on.
    pub refusal: Option<ColumnTextError>,
}

impl Remarks {
    pub fn doubt(&mut self, doubt: String) {
        self.refusal.get_or_insert_with(|| ColumnTextError::Unclear(doubt.clone()));
        self.doubts.push(doubt);
    }

    /// A value that the table lacks was made up for.
    pub fn supplied(&mut self, notice: String, lack: ColumnTextError) {
        self.refusal.get_or_insert(lack);
        self.notices.push(notice);
    }
}
