//! Takes a response's quantity, unit and component from its heading, such as `psa_0p2s_g` or `PSV 5 Hz (in/s)`. What
//! the heading does not state is not guessed.

use std::ops::RangeInclusive;

use crate::files::table::{self, Dimension, Heading};
use crate::science::fit::{ColumnComponent, Quantity, ResponseColumn, Unit};

const PLAUSIBLE_PERIODS_S: RangeInclusive<f64> = 0.001..=20.0;

impl ResponseColumn {
    pub fn new(column: usize, heading: &Heading) -> Self {
        let words = words_of(heading);
        let component = (0..words.len()).find_map(|index| ColumnComponent::starting(&words[index..]));
        Self {
            column,
            name: heading.text.clone(),
            quantity: quantity_of(heading),
            unit: unit_of(heading),
            component: component.unwrap_or(ColumnComponent::Unstated),
        }
    }

    pub(super) fn is_recognised(&self) -> bool {
        self.quantity.is_some()
    }
}

fn words_of(heading: &Heading) -> Vec<&str> {
    heading.words.iter().map(String::as_str).collect()
}

fn quantity_of(heading: &Heading) -> Option<Quantity> {
    use table::Quantity::*;
    let period_s =
        heading.period.map(|period| period.period_s).filter(|period_s| PLAUSIBLE_PERIODS_S.contains(period_s));
    match heading.quantity {
        _ if heading.is_logarithm => None,
        Pga => Some(Quantity::Pga),
        Pgv => Some(Quantity::Pgv),
        Acceleration if heading.period.is_none() && heading.has("accel peak") => Some(Quantity::Pga),
        Psv | Sv => period_s.map(|period_s| Quantity::Psv { period_s }),
        Sd => period_s.map(|period_s| Quantity::Sd { period_s }),
        quantity if matches!(quantity, Psa | Sa) || is_peer_psa(heading) || is_esm(heading) => {
            period_s.map(|period_s| Quantity::Psa { period_s })
        }
        _ => None,
    }
}

fn unit_of(heading: &Heading) -> Option<Unit> {
    use table::Unit::*;
    let Some(unit) = heading.unit.known() else { return is_peer_psa(heading).then_some(Unit::G) };
    // A length alone, as in `pga_cm`, stands for the unit that the quantity has in that length.
    let fits = unit.dimension() == Dimension::Length
        || heading.quantity.dimension().is_none_or(|dimension| dimension == unit.dimension());
    match unit {
        _ if !fits => None,
        G => Some(Unit::G),
        PercentG => Some(Unit::PercentG),
        Centimetre | CentimetrePerS | CentimetrePerS2 => Some(Unit::Centimetre),
        Metre | MetrePerS | MetrePerS2 => Some(Unit::Metre),
        Millimetre | MillimetrePerS | MillimetrePerS2 => Some(Unit::Millimetre),
        Inch | InchPerS | InchPerS2 => Some(Unit::Inch),
        _ => None,
    }
}

/// Whether the heading is like `T0.200S`, which is how PEER's flatfiles name PSA in g.
fn is_peer_psa(heading: &Heading) -> bool {
    matches!(words_of(heading)[..], ["t", _, "s"] | ["t", _, "s", "g"])
}

/// Whether the heading is in ESM's style: a component and then a peak or a period, as in `U_pga` and `rotD50_T1_000`.
/// The period needs a decimal mark, because `U_T90` is a duration.
pub fn is_esm(heading: &Heading) -> bool {
    match words_of(heading)[..] {
        ["u" | "v" | "w", "pga" | "pgv"] | ["rotd", _, "pga" | "pgv"] => true,
        ["u" | "v" | "w", "t", period] | ["rotd", _, "t", period] => period.contains('.'),
        _ => false,
    }
}

impl ColumnComponent {
    /// The component that these words of a name start with, if any.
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

    /// Whether the component is one recorded channel, whose peak may be given with its sign.
    pub(super) fn is_as_recorded(&self) -> bool {
        matches!(self, Self::Horizontal(_) | Self::V | Self::Vertical(_))
    }
}
