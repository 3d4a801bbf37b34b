//! The stochastic model's source, path and site. The defaults are the paper's Table 3.

use crate::base::choice::choices;
use crate::base::input::{ChoiceOption, NumberOption, NumberRange, OptionalNumber, Options};
use crate::science::simulate::{Column, Parameters, Preset};
use crate::science::spectrum::SOIL_VS30_M_S;

const TABLE_3: Parameters = Parameters::TABLE_3;

pub static STRESS: NumberOption =
    NumberOption::new("stress", "Stress Δσ", NumberRange::new(1.0, 1000.0, "bar"), TABLE_3.stress_bar);

/// A κ₀ that replaces the one that comes with the site.
pub static KAPPA: OptionalNumber =
    OptionalNumber::unset("kappa", "Attenuation κ₀", NumberRange::new(0.0, Parameters::MOST_KAPPA_S, "s"))
        .described_as(|kappa_s| format!("κ₀ {kappa_s} s"));

pub static Q0: NumberOption = NumberOption::new("q0", "Q at 1 Hz", NumberRange::new(20.0, 5000.0, ""), TABLE_3.q0);

pub static Q_EXPONENT: NumberOption =
    NumberOption::new("q_exponent", "Exponent of Q", NumberRange::new(0.0, 1.0, ""), TABLE_3.q_exponent);

pub static CRITICAL_MAGNITUDE: NumberOption =
    NumberOption::new("mc", "Critical magnitude", NumberRange::new(5.0, 9.0, ""), TABLE_3.critical_magnitude)
        .described_as(|magnitude| format!("critical M {magnitude}"));

pub static LAMBDA: NumberOption =
    NumberOption::new("lambda", "Corner ratio λ", NumberRange::new(1.0, 20.0, ""), TABLE_3.lambda)
        .described_as(|lambda| format!("λ {lambda}"));

pub static COLUMN: ChoiceOption<ColumnChoice> = ChoiceOption::new("soil", "Site");

choices! {
    ColumnChoice {
        Table2 = "table2" "The paper’s filter (Table 2)",
        Table1 = "table1" "Deep soil (Table 1)",
        Upper60m = "upper60" "Its upper 60 m, on rock",
        NoStep = "nostep" "No step at the base",
        BareRock = "rock" "Bare rock",
        Own = "own" "Your own column",
    }
}

impl ColumnChoice {
    /// The soil column for this choice. Table 1's column is used for Table 2's filter, and for a user's column that is
    /// not open.
    pub fn column(self, own: Option<&Column>) -> Column {
        match (self, own) {
            (Self::Own, Some(own)) => own.clone(),
            (Self::Upper60m, _) => Preset::Upper60m.column(),
            (Self::NoStep, _) => Preset::NoStep.column(),
            (Self::BareRock, _) => Preset::BareRock.column(),
            (Self::Table1 | Self::Table2 | Self::Own, _) => Preset::Table1.column(),
        }
    }

    /// Chooses this site and clears any typed κ₀, because the site brings its own.
    pub fn choose(self, options: &mut Options) {
        options.set(&COLUMN, self);
        options.set(&KAPPA, None);
    }

    /// The Vs30 that stands for this site. All the paper's soils take the Vs30 of "soil" in other models.
    pub(super) fn vs30_m_s(self) -> Option<f64> {
        match self {
            Self::Own => None,
            Self::BareRock => Some(Preset::BareRock.column().half_space().vs_m_s),
            Self::Table2 | Self::Table1 | Self::Upper60m | Self::NoStep => Some(SOIL_VS30_M_S),
        }
    }

    fn words(self) -> &'static str {
        match self {
            Self::Table2 => "deep soil (Table 2)",
            Self::Table1 => "deep soil (Table 1)",
            Self::Upper60m => "60 m of soil",
            Self::NoStep => "soil with no step",
            Self::BareRock => "bare rock",
            Self::Own => "your soil column",
        }
    }
}

/// Describes the site and the stress parameter, then each parameter that differs from Table 3.
pub(super) fn describe(options: &Options) -> String {
    let q0 = options.get(&Q0);
    let q_exponent = options.get(&Q_EXPONENT);
    let has_own_q = q0 != TABLE_3.q0 || q_exponent != TABLE_3.q_exponent;
    let mut parts = vec![options.get(&COLUMN).words().into(), format!("{} bar", options.get(&STRESS))];
    parts.extend(options.describe_change(&KAPPA));
    parts.extend(has_own_q.then(|| format!("Q {q0} f^{q_exponent}")));
    parts.extend(options.describe_change(&CRITICAL_MAGNITUDE));
    parts.extend(options.describe_change(&LAMBDA));
    parts.join(", ")
}
