//! The component of motion that a response column holds.

use crate::science::fit::Component;

impl Component {
    /// The component that starts these words of a name.
    pub(super) fn starting(words: &[&str]) -> Option<Self> {
        Some(match *words {
            ["rotd", "50", ..] => Self::RotD50,
            [measure @ ("rotd" | "gmrotd" | "gmroti"), percentile, ..] => {
                Self::Combined([measure, percentile].concat())
            }
            [word @ ("gm" | "geomean" | "geom" | "larger"), ..] => Self::Combined(word.into()),
            ["h", number @ ("1" | "2"), ref after @ ..] if !matches!(after, ["s" | "sec" | "hz", ..]) => {
                Self::Horizontal(format!("h{number}"))
            }
            [word @ ("u" | "h" | "hor" | "horizontal" | "ns" | "ew" | "n" | "e" | "x" | "y"), ..] => {
                Self::Horizontal(word.into())
            }
            ["v", ..] => Self::V,
            [word @ ("w" | "z" | "ud" | "up" | "ver" | "vert" | "vertical"), ..] => Self::Vertical(word.into()),
            _ => return None,
        })
    }

    /// Whether it is one channel, whose peak may be given with its sign.
    pub(super) fn is_as_recorded(&self) -> bool {
        matches!(self, Self::Horizontal(_) | Self::V | Self::Vertical(_))
    }
}
