//! The units that a table's columns come in.

use crate::base::choice::choices;
use crate::science::spectrum::{CM_PER_INCH, G_CM_S2};

choices! {
    Unit {
        Second = "s" "s",
        Millisecond = "ms" "ms",
        Microsecond = "us" "µs",
        Nanosecond = "ns" "ns",
        Hertz = "hz" "Hz",
        RadianPerS = "rad/s" "rad/s",
        G = "g" "g",
        LnG = "ln-g" "ln of g",
        Log10G = "log10-g" "log₁₀ of g",
        PercentG = "%g" "% of g",
        TenthG = "g/10" "g/10",
        MilliG = "mg" "milli-g",
        MicroG = "ug" "micro-g",
        MetrePerS2 = "m/s2" "m/s²",
        CentimetrePerS2 = "cm/s2" "cm/s² (gal)",
        MillimetrePerS2 = "mm/s2" "mm/s²",
        MicrometrePerS2 = "um/s2" "µm/s²",
        NanometrePerS2 = "nm/s2" "nm/s²",
        InchPerS2 = "in/s2" "in/s²",
        FootPerS2 = "ft/s2" "ft/s²",
        MillimetrePerS = "mm/s" "mm/s",
        CentimetrePerS = "cm/s" "cm/s",
        MetrePerS = "m/s" "m/s",
        KilometrePerS = "km/s" "km/s",
        InchPerS = "in/s" "in/s",
        FootPerS = "ft/s" "ft/s",
        Millimetre = "mm" "mm",
        Centimetre = "cm" "cm",
        Metre = "m" "m",
        Kilometre = "km" "km",
        Inch = "in" "in",
        Foot = "ft" "ft",
        Mile = "mi" "miles",
        Percent = "%" "%",
        Fraction = "ratio" "ratio",
        TonnePerM3 = "t/m3" "t/m³ (g/cm³)",
        KilogramPerM3 = "kg/m3" "kg/m³",
        KilonewtonPerM3 = "kn/m3" "kN/m³",
        PoundPerFt3 = "pcf" "lb/ft³",
        KipPerFt3 = "kcf" "kip/ft³",
    }
}

impl Unit {
    /// The unit's size in centimetres, grams and seconds. A unit weight counts as the density that has that weight.
    pub const fn size(self) -> f64 {
        match self {
            Self::Second | Self::Hertz | Self::Fraction | Self::TonnePerM3 => 1.0,
            Self::Millisecond | Self::KilogramPerM3 => 1e-3,
            Self::Microsecond => 1e-6,
            Self::Nanosecond => 1e-9,
            Self::RadianPerS => 1.0 / std::f64::consts::TAU,
            Self::G | Self::LnG | Self::Log10G => G_CM_S2,
            Self::PercentG => G_CM_S2 / 100.0,
            Self::TenthG => G_CM_S2 / 10.0,
            Self::MilliG => G_CM_S2 / 1000.0,
            Self::MicroG => G_CM_S2 / 1e6,
            Self::Kilometre | Self::KilometrePerS => 1e5,
            Self::Metre | Self::MetrePerS | Self::MetrePerS2 => 100.0,
            Self::Centimetre | Self::CentimetrePerS | Self::CentimetrePerS2 => 1.0,
            Self::Millimetre | Self::MillimetrePerS | Self::MillimetrePerS2 => 0.1,
            Self::MicrometrePerS2 => 1e-4,
            Self::NanometrePerS2 => 1e-7,
            Self::Inch | Self::InchPerS | Self::InchPerS2 => CM_PER_INCH,
            Self::Foot | Self::FootPerS | Self::FootPerS2 => 12.0 * CM_PER_INCH,
            Self::Mile => 5280.0 * 12.0 * CM_PER_INCH,
            Self::Percent => 0.01,
            Self::KilonewtonPerM3 => 100.0 / G_CM_S2,
            // A pound is 453.59237 g.
            Self::PoundPerFt3 => 453.592_37 / (30.48 * 30.48 * 30.48),
            Self::KipPerFt3 => 1000.0 * Self::PoundPerFt3.size(),
        }
    }

    /// Converts a table's number from this unit to another of the same dimension.
    pub fn convert(self, number: f64, to: Self) -> f64 {
        let value = match self {
            Self::LnG => number.exp(),
            Self::Log10G => 10_f64.powf(number),
            _ => number,
        };
        value * (self.size() / to.size())
    }

    pub fn is_percent(self) -> bool {
        matches!(self, Self::Percent | Self::PercentG)
    }

    pub fn dimension(self) -> Dimension {
        use Unit::*;
        match self {
            Second | Millisecond | Microsecond | Nanosecond => Dimension::Time,
            Hertz | RadianPerS => Dimension::Frequency,
            G | LnG | Log10G | PercentG | TenthG | MilliG | MicroG | MetrePerS2 | CentimetrePerS2 | MillimetrePerS2
            | MicrometrePerS2 | NanometrePerS2 | InchPerS2 | FootPerS2 => Dimension::Acceleration,
            MillimetrePerS | CentimetrePerS | MetrePerS | KilometrePerS | InchPerS | FootPerS => Dimension::Velocity,
            Millimetre | Centimetre | Metre | Kilometre | Inch | Foot | Mile => Dimension::Length,
            Percent | Fraction => Dimension::Ratio,
            TonnePerM3 | KilogramPerM3 | KilonewtonPerM3 | PoundPerFt3 | KipPerFt3 => Dimension::Density,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Dimension {
    Time,
    Frequency,
    Length,
    Velocity,
    Acceleration,
    Ratio,
    Density,
}
