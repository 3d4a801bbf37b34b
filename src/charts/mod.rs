//! Charts. `drawing` puts a chart on a surface, and `figures` builds the charts of each page.

pub mod drawing;
pub mod figures;
