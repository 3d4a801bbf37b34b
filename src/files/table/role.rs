//! The kinds of table, and the roles that their columns have.

use super::unit::Unit;
use crate::base::choice::{Choice, choices};
use crate::base::input::ValueError;

choices! {
    TableKind {
        Record = "record" "An accelerogram",
        Spectrum = "spectrum" "A response spectrum",
        Soil = "soil" "A soil profile",
        Flatfile = "flatfile" "A flatfile, to fit",
    }
}

choices! {
    Role {
        Skipped = "skip" "Not used",
        Time = "time" "Time",
        Acceleration = "acc" "Acceleration",
        Period = "period" "Period",
        Frequency = "frequency" "Frequency",
        Psa = "psa" "PSA",
        Psv = "psv" "PSV",
        Sd = "sd" "SD",
        Thickness = "thickness" "Thickness",
        Top = "top" "Depth to the top",
        Bottom = "bottom" "Depth to the bottom",
        Vs = "vs" "Shear-wave velocity",
        Q = "q" "Quality factor Q",
        Damping = "damping" "Damping",
        Density = "density" "Density",
    }
}

impl TableKind {
    /// The kind's name, as it is written within a sentence.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Record => "an accelerogram",
            Self::Spectrum => "a response spectrum",
            Self::Soil => "a soil profile",
            Self::Flatfile => "a flatfile",
        }
    }

    /// The roles that the columns may have. A flatfile has none here, because its columns are chosen beside its fit.
    pub fn roles(self) -> &'static [Role] {
        use Role::*;
        match self {
            Self::Record => &[Skipped, Time, Acceleration],
            Self::Spectrum => &[Skipped, Period, Frequency, Psa, Psv, Sd],
            Self::Soil => &[Skipped, Thickness, Top, Bottom, Vs, Q, Damping, Density],
            Self::Flatfile => &[],
        }
    }
}

impl Role {
    /// The role's name, as it is written within a sentence.
    pub fn noun(self) -> &'static str {
        match self {
            Self::Skipped => "not used",
            Self::Time => "time",
            Self::Acceleration => "acceleration",
            Self::Period => "period",
            Self::Frequency => "frequency",
            Self::Psa | Self::Psv | Self::Sd => self.label(),
            Self::Thickness => "the thickness",
            Self::Top => "the depth to the top",
            Self::Bottom => "the depth to the base",
            Self::Vs => "the shear velocity",
            Self::Q => "Q",
            Self::Damping => "the damping",
            Self::Density => "the density",
        }
    }

    /// Parses a unit of this role from its id, or from any spelling that a file may have.
    pub fn parse_unit(self, text: &str) -> Result<Unit, ValueError> {
        let unit = Unit::from_id(text.trim()).or_else(|| Unit::spelled(text));
        let known = self.units();
        unit.filter(|unit| known.contains(unit))
            .ok_or_else(|| ValueError::NotOneOf(known.iter().map(|unit| unit.id()).collect()))
    }

    /// The units that this role may have. The list is empty for a role that has no unit.
    pub fn units(self) -> &'static [Unit] {
        use Unit::*;
        // The last two are logarithms, which only a spectrum can hold.
        const ACCELERATIONS: [Unit; 14] = [
            G,
            PercentG,
            TenthG,
            MilliG,
            MicroG,
            MetrePerS2,
            CentimetrePerS2,
            MillimetrePerS2,
            MicrometrePerS2,
            NanometrePerS2,
            InchPerS2,
            FootPerS2,
            LnG,
            Log10G,
        ];
        match self {
            Self::Skipped | Self::Q => &[],
            Self::Time => &[Second, Millisecond, Microsecond, Nanosecond],
            Self::Acceleration => &ACCELERATIONS[..ACCELERATIONS.len() - 2],
            Self::Psa => &ACCELERATIONS,
            Self::Period => &[Second, Millisecond],
            Self::Frequency => &[Hertz, RadianPerS],
            Self::Psv => &[CentimetrePerS, MetrePerS, MillimetrePerS, InchPerS, FootPerS],
            Self::Sd => &[Centimetre, Millimetre, Metre, Inch, Foot],
            Self::Thickness | Self::Top | Self::Bottom => &[Metre, Kilometre, Centimetre, Millimetre, Foot, Inch],
            Self::Vs => &[MetrePerS, KilometrePerS, CentimetrePerS, FootPerS],
            Self::Damping => &[Percent, Fraction],
            Self::Density => &[TonnePerM3, KilogramPerM3, KilonewtonPerM3, PoundPerFt3, KipPerFt3],
        }
    }
}
