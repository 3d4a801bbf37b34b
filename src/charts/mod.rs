//! Charts. `drawing` puts a chart on a surface, and `figures` builds the chart of each view.

pub mod drawing;
pub mod figures;
