//! Site classes, and how one model's class stands in for another's.

use serde::{Deserialize, Serialize};

use crate::base::digits::short;
use crate::base::input::Options;
use crate::science::spectrum::SOIL_VS30_M_S;

/// One of a model's site classes.
#[derive(Debug)]
pub struct SiteClass {
    pub id: &'static str,
    pub label: &'static str,
    /// The Vs30 that stands for this class in other models.
    pub vs30_m_s: f64,
    /// The lowest Vs30 of this class. A site takes the stiffest class whose lowest Vs30 it reaches.
    pub from_vs30_m_s: f64,
}

impl SiteClass {
    /// The label up to its first comma, which leaves out any range of velocity.
    pub fn short_name(&self) -> &'static str {
        self.label.split_once(',').map_or(self.label, |(name, _)| name)
    }
}

/// Classes are equal if their ids are, because models that share a class id mean the same ground by it.
impl PartialEq for SiteClass {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

/// The way in which a model describes a site.
pub enum Sites {
    /// The site is one of these classes, which run from the stiffest to the softest.
    Classes(&'static [&'static SiteClass]),
    /// The site is given by its Vs30.
    Vs30,
    /// The site is a soil column that the model's options give.
    SoilColumn {
        /// The class that stands for the column in other models.
        class: &'static SiteClass,
        /// Describes all of the model's options.
        describe: fn(&Options) -> String,
        /// Gives the Vs30 by which a building code would class the chosen column, if it is known.
        vs30_m_s: fn(&Options) -> Option<f64>,
    },
}

impl Sites {
    /// The model's site classes. The list is empty for a model that takes Vs30.
    pub fn classes(&self) -> &[&'static SiteClass] {
        match self {
            Self::Classes(classes) => classes,
            Self::SoilColumn { class, .. } => std::slice::from_ref(class),
            Self::Vs30 => &[],
        }
    }
}

/// A site as a building code would class it.
pub struct Ground {
    pub vs30_m_s: f64,
    /// The name of the site class, if the Vs30 only stands for a class.
    pub name: Option<String>,
}

/// The site that the user chose: a class of some model, or a Vs30. A link may give both, one for each kind of model.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Site {
    pub class: Option<&'static SiteClass>,
    pub vs30_m_s: Option<f64>,
}

impl Site {
    pub fn of_class(class: &'static SiteClass) -> Self {
        Self { class: Some(class), vs30_m_s: None }
    }

    pub fn of_vs30(vs30_m_s: f64) -> Self {
        Self { class: None, vs30_m_s: Some(vs30_m_s) }
    }

    pub fn vs30(self) -> f64 {
        self.vs30_m_s.or(self.class.map(|class| class.vs30_m_s)).unwrap_or(SOIL_VS30_M_S)
    }

    /// The class with the same id if there is one, and otherwise the class that holds this site's Vs30.
    pub fn class_among(self, classes: &[&'static SiteClass]) -> &'static SiteClass {
        let named = classes.iter().find(|&&class| Some(class) == self.class);
        let by_velocity = || classes.iter().find(|class| self.vs30() >= class.from_vs30_m_s);
        named.or_else(by_velocity).unwrap_or(&classes[0])
    }

    /// The same site in a model's own terms.
    pub fn within(self, sites: &Sites) -> Self {
        match sites.classes() {
            [] => Self::of_vs30(self.vs30()),
            classes => Self::of_class(self.class_among(classes)),
        }
    }

    pub fn short_label(self) -> String {
        match self.class {
            Some(class) if class.short_name().len() == 1 => format!("class {}", class.short_name()),
            Some(class) => class.short_name().into(),
            None => format!("{} m/s", short(self.vs30(), 4)),
        }
    }

    pub fn label(self) -> String {
        match self.class {
            Some(class) => class.label.into(),
            None => format!("Vs30 {} m/s (NEHRP {})", short(self.vs30(), 4), nehrp_class(self.vs30())),
        }
    }
}

/// A round Vs30 for each NEHRP class, from E to A. Each lies near the geometric mean of its class's limits, where the
/// class has two.
pub const NEHRP_VS30_M_S: [f64; 5] = [150.0, 260.0, 530.0, 1080.0, 2000.0];

pub fn nehrp_class(vs30_m_s: f64) -> char {
    match vs30_m_s {
        v if v > 1500.0 => 'A',
        v if v > 760.0 => 'B',
        v if v > 360.0 => 'C',
        v if v >= 180.0 => 'D',
        _ => 'E',
    }
}
