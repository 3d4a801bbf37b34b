//! A family of scenarios that differ in one input.

use super::fields::{self, Number};
use crate::choice::{Choice, choices};
use crate::models::{Scenario, Site, Sites};
use crate::spectrum::Damping;

const MOST_MEMBERS: usize = 10;

choices! {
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
    /// Empty for values that suit the model.
    pub values: Vec<f64>,
}

impl Swept {
    /// The input whose unit and limits the values share.
    pub fn field(self) -> Option<&'static Number> {
        [None, Some(&fields::MAGNITUDE), Some(&fields::DISTANCE), Some(&fields::VS30), Some(&fields::DAMPING)]
            [self as usize]
    }
}

impl Sweep {
    /// Reads values that commas, semicolons or spaces separate.
    pub fn with_values(over: Swept, list: &str) -> Result<Self, String> {
        // "5,5; 6,5" and "5,5 6,5" use decimal commas; "5,10, 20" does not.
        let decimal_commas = list.contains(';') || (list.trim().contains(' ') && !list.contains(", "));
        let items =
            list.split(|c| c == ';' || c == ' ' || (c == ',' && !decimal_commas)).filter(|item| !item.is_empty());
        let values = match over.field() {
            Some(field) => items.map(|item| field.parse(item)).collect::<Result<Vec<f64>, String>>()?,
            None => Vec::new(),
        };
        if values.len() > MOST_MEMBERS {
            return Err(format!("give at most {MOST_MEMBERS} values"));
        }
        Ok(Self { over, values })
    }

    /// The values in use: the typed ones, or round ones that the model's sliders reach.
    pub fn values_for(&self, scenario: &Scenario) -> Vec<f64> {
        let model = scenario.model;
        let usual: &[f64] = match self.over {
            _ if !self.values.is_empty() => &self.values,
            Swept::Nothing => &[],
            Swept::Magnitude if model.magnitude_slider.1 < 8.0 => &[5.0, 5.5, 6.0, 6.5],
            Swept::Magnitude => &[5.5, 6.0, 6.5, 7.0, 7.5],
            Swept::Distance if model.distance_slider_km.0 > 0.0 => &[10.0, 20.0, 50.0, 100.0, 200.0],
            Swept::Distance if model.distance_slider_km.1 < 40.0 => &[0.0, 5.0, 10.0, 20.0],
            Swept::Distance => &[0.0, 5.0, 10.0, 20.0, 40.0],
            Swept::Site => &[1100.0, 760.0, 400.0, 270.0, 180.0],
            Swept::Damping => &[0.5, 2.0, 5.0, 10.0, 20.0],
        };
        usual.to_vec()
    }

    /// The swept input of a scenario, with its unit.
    pub fn label(&self, scenario: &Scenario) -> String {
        match (self.over, scenario.site_used().class) {
            (Swept::Nothing, _) => String::new(),
            (Swept::Magnitude, _) => format!("{} {}", scenario.magnitude_symbol(), scenario.magnitude),
            (Swept::Distance, _) => format!("{} km", scenario.distance_km),
            (Swept::Site, Some(class)) => class.label.into(),
            (Swept::Site, None) => format!("{} m/s", scenario.site.vs30()),
            (Swept::Damping, _) => format!("{}%", scenario.damping.percent()),
        }
    }

    /// Each scenario, after its swept value as an id can hold it.
    pub fn members(&self, base: &Scenario) -> Vec<(String, Scenario)> {
        if let (Swept::Site, Sites::Classes(classes)) = (self.over, &base.model.sites) {
            return classes
                .iter()
                .map(|class| (class.id.into(), Scenario { site: Site::of_class(class), ..*base }))
                .collect();
        }
        let member = |value: f64| match self.over {
            Swept::Magnitude => Scenario { magnitude: value, ..*base },
            Swept::Distance => Scenario { distance_km: value, ..*base },
            Swept::Site => Scenario { site: Site::of_vs30(value), ..*base },
            _ => Scenario { damping: Damping::from_percent(value), ..*base },
        };
        self.values_for(base).into_iter().map(|value| (value.to_string(), member(value))).collect()
    }

    /// As a link holds it: `m` or `m:5.5,6.5`.
    pub(super) fn encode(&self) -> String {
        let values: Vec<String> = self.values.iter().map(f64::to_string).collect();
        format!("{}{}{}", self.over.id(), if values.is_empty() { "" } else { ":" }, values.join(","))
    }

    pub(super) fn decode(text: &str) -> Result<Self, String> {
        let (over, list) = text.split_once(':').unwrap_or((text, ""));
        Self::with_values(Swept::from_id(over).ok_or("use m, d, site or damping")?, list)
    }
}
