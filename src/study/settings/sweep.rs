//! A family of scenarios that differ in one input.

use crate::base::choice::{Choice, choices};
use crate::base::input::{NumberRange, ValueError};
use crate::science::models::{Scenario, Site, SiteClass};
use crate::science::spectrum::Damping;

const MOST_MEMBERS: usize = 10;

choices! {
    /// The input that differs between the members of a family.
    Swept {
        Nothing = "none" "None",
        Magnitude = "m" "Magnitude",
        Distance = "d" "Distance",
        Site = "site" "Site",
        Damping = "damping" "Damping",
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sweep {
    pub over: Swept,
    /// The values that the user typed. If there are none, [`Self::values_for`] chooses values that suit the model.
    pub values: Vec<f64>,
}

impl Swept {
    /// The unit and limits of the swept input, or `None` if nothing is swept.
    pub fn range(self) -> Option<NumberRange> {
        match self {
            Self::Nothing => None,
            Self::Magnitude => Some(Scenario::MAGNITUDES),
            Self::Distance => Some(Scenario::DISTANCES),
            Self::Site => Some(Scenario::VS30S),
            Self::Damping => Some(Scenario::DAMPINGS),
        }
    }
}

/// One scenario of the family.
pub struct Member {
    /// The member's swept value or site class, in a form that can be part of a curve's id.
    pub id: String,
    pub scenario: Scenario,
}

impl Sweep {
    /// Reads values that commas, semicolons or spaces separate.
    pub fn with_values(over: Swept, list: &str) -> Result<Self, ValueError> {
        // "5,5; 6,5" and "5,5 6,5" use decimal commas; "5,10, 20" does not.
        let decimal_commas = list.contains(';') || (list.trim().contains(' ') && !list.contains(", "));
        let items =
            list.split(|c| c == ';' || c == ' ' || (c == ',' && !decimal_commas)).filter(|item| !item.is_empty());
        let values = match over.range() {
            Some(range) => items.map(|item| range.parse(item)).collect::<Result<_, _>>()?,
            None => Vec::new(),
        };
        if values.len() > MOST_MEMBERS {
            return Err(ValueError::TooMany(MOST_MEMBERS));
        }
        Ok(Self { over, values })
    }

    /// Returns the typed values, or else round values within the range of the model's sliders.
    pub fn values_for(&self, scenario: &Scenario) -> Vec<f64> {
        let model = scenario.model;
        let values: &[f64] = match self.over {
            _ if !self.values.is_empty() => &self.values,
            Swept::Nothing => &[],
            Swept::Magnitude if model.magnitude_slider.high < 8.0 => &[5.0, 5.5, 6.0, 6.5],
            Swept::Magnitude => &[5.5, 6.0, 6.5, 7.0, 7.5],
            Swept::Distance if model.distance_slider_km.low > 0.0 => &[10.0, 20.0, 50.0, 100.0, 200.0],
            Swept::Distance if model.distance_slider_km.high < 40.0 => &[0.0, 5.0, 10.0, 20.0],
            Swept::Distance => &[0.0, 5.0, 10.0, 20.0, 40.0],
            Swept::Site => &[1100.0, 760.0, 400.0, 270.0, 180.0],
            Swept::Damping => &[0.5, 2.0, 5.0, 10.0, 20.0],
        };
        values.to_vec()
    }

    /// The swept input of a scenario, with its unit.
    pub fn label(&self, scenario: &Scenario) -> String {
        match (self.over, scenario.site_used().class) {
            (Swept::Nothing, _) => String::new(),
            (Swept::Magnitude, _) => format!("{} {}", scenario.magnitude_scale().symbol(), scenario.magnitude),
            (Swept::Distance, _) => format!("{} km", scenario.distance_km),
            (Swept::Site, Some(class)) => class.label.into(),
            (Swept::Site, None) => format!("{} m/s", scenario.site.vs30()),
            (Swept::Damping, _) => format!("{}%", scenario.damping.percent()),
        }
    }

    /// A form of [`Self::label`] that is short enough to stand beside a curve.
    pub fn tag(&self, scenario: &Scenario) -> String {
        match (self.over, scenario.site_used().class) {
            (Swept::Site, Some(class)) => class.short_name().into(),
            _ => self.label(scenario),
        }
    }

    /// Whether the sweep runs over numbers. A sweep over a model's site classes takes every class instead.
    pub fn has_values(&self, scenario: &Scenario) -> bool {
        self.over != Swept::Site || scenario.model.sites.classes().is_empty()
    }

    pub fn members(&self, base: &Scenario) -> Vec<Member> {
        if !self.has_values(base) {
            let member = |class: &&'static SiteClass| Member {
                id: class.id.into(),
                scenario: Scenario { site: Site::of_class(class), ..base.clone() },
            };
            return base.model.sites.classes().iter().map(member).collect();
        }
        let member = |value: f64| {
            let mut scenario = base.clone();
            match self.over {
                Swept::Nothing => {}
                Swept::Magnitude => scenario.magnitude = value,
                Swept::Distance => scenario.distance_km = value,
                Swept::Site => scenario.site = Site::of_vs30(value),
                Swept::Damping => scenario.damping = Damping::from_percent(value),
            }
            Member { id: value.to_string(), scenario }
        };
        self.values_for(base).into_iter().map(member).collect()
    }

    /// Writes the sweep as a link holds it, such as `m` or `m:5.5,6.5`.
    pub(super) fn encode(&self) -> String {
        let values: Vec<String> = self.values.iter().map(f64::to_string).collect();
        format!("{}{}{}", self.over.id(), if values.is_empty() { "" } else { ":" }, values.join(","))
    }

    pub(super) fn decode(text: &str) -> Result<Self, ValueError> {
        let (over, list) = text.split_once(':').unwrap_or((text, ""));
        Self::with_values(Swept::from_id(over).ok_or(ValueError::NotInForm("m, d, site or damping"))?, list)
    }
}
