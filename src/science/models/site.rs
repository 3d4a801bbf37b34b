//! Site classes, and how one model's class stands in for another's.

use serde::{Deserialize, Serialize};

use crate::base::digits::short;
use crate::base::input::Options;
use crate::science::spectrum::SOIL_VS30_M_S;

#[derive(Debug)]
pub struct SiteClass {
    pub id: &'static str,
    pub label: &'static str,
    /// Stands for this class in other models.
    pub vs30_m_s: f64,
    /// Sites at least this stiff take this class, unless a stiffer one fits.
    pub from_vs30_m_s: f64,
}

impl SiteClass {
    /// A label may go on, after a comma, to give the range of velocity. This leaves that out.
    pub fn short_name(&self) -> &'static str {
        self.label.split_once(',').map_or(self.label, |(name, _)| name)
    }
}

/// Models that share a class name mean the same ground by it.
impl PartialEq for SiteClass {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

/// How a model describes a site.
pub enum Sites {
    /// From the stiffest to the softest.
    Classes(&'static [&'static SiteClass]),
    Vs30,
    /// The model's options give the site. `class` stands for it in other models, and `describe` puts
    /// all the options into words. `vs30_m_s` is what a code would class the chosen column by, if that is known.
    SoilColumn {
        class: &'static SiteClass,
        describe: fn(&Options) -> String,
        vs30_m_s: fn(&Options) -> Option<f64>,
    },
}

impl Sites {
    /// Empty where a site is given by its Vs30.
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
    /// Present for a class, which its Vs30 only stands for.
    pub name: Option<String>,
}

/// What the user chose: a class of some model, a velocity, or (in a link) one for each kind of model.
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

    /// The class of the same name if there is one, and otherwise the one that holds this Vs30.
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

/// A round Vs30 to stand for each NEHRP class: near the geometric middle of its range, where that has two ends.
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
