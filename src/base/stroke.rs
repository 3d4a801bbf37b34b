//! The width and the dashes of a line. Its colour belongs to the charts.

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dash {
    Solid,
    Long,
    Short,
    Dotted,
    LongDot,
    LongTwoDots,
}

impl Dash {
    /// Returns the lengths of line and gap in turn, in pixels.
    pub fn pattern(self) -> &'static [f64] {
        match self {
            Self::Solid => &[],
            Self::Long => &[11.0, 5.0],
            Self::Short => &[5.0, 3.5],
            Self::Dotted => &[2.0, 2.5],
            Self::LongDot => &[10.0, 3.5, 2.0, 3.5],
            Self::LongTwoDots => &[8.0, 3.0, 2.0, 3.0, 2.0, 3.0],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    /// The width is in pixels.
    pub width: f64,
    pub dash: Dash,
}

impl Stroke {
    pub const USUAL_WIDTH: f64 = 1.9;

    pub const fn solid(width: f64) -> Self {
        Self { width, dash: Dash::Solid }
    }

    pub const fn dashed(dash: Dash) -> Self {
        Self { width: Self::USUAL_WIDTH, dash }
    }
}
