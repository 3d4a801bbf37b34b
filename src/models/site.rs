//! Site classes, and how one model's class stands in for another's.

use crate::digits::short;
use crate::spectrum::SOIL_VS30_M_S;

#[derive(Debug)]
pub struct SiteClass {
    pub id: &'static str,
    pub label: &'static str,
    /// Stands for this class in other models.
    pub vs30_m_s: f64,
    /// Sites at least this stiff take this class, unless a stiffer one fits.
    pub from_vs30_m_s: f64,
}

/// Models that share a class name mean the same ground by it.
impl PartialEq for SiteClass {
    fn eq(&self, other: &Self) -> bool {
        self.id == other.id
    }
}

/// How a model describes a site.
#[derive(Debug, PartialEq)]
pub enum Sites {
    /// From the stiffest to the softest.
    Classes(&'static [SiteClass]),
    Vs30,
}

/// What the user chose: a class of some model, a velocity, or (in a link) one for each kind of model.
#[derive(Clone, Copy, Debug, PartialEq)]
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
    pub fn index_in(self, classes: &[SiteClass]) -> usize {
        let named = self.class.and_then(|chosen| classes.iter().position(|class| class.id == chosen.id));
        named.or_else(|| classes.iter().position(|class| self.vs30() >= class.from_vs30_m_s)).unwrap_or(0)
    }

    /// The same site in a model's own terms.
    pub fn within(self, sites: &Sites) -> Self {
        match *sites {
            Sites::Classes(classes) => Self::of_class(&classes[self.index_in(classes)]),
            Sites::Vs30 => Self::of_vs30(self.vs30()),
        }
    }

    pub fn label(self) -> String {
        match self.class {
            Some(class) => class.label.into(),
            None => format!("Vs30 {} m/s (NEHRP {})", short(self.vs30(), 4), nehrp_class(self.vs30())),
        }
    }
}

pub fn nehrp_class(vs30_m_s: f64) -> char {
    match vs30_m_s {
        v if v > 1500.0 => 'A',
        v if v > 760.0 => 'B',
        v if v > 360.0 => 'C',
        v if v >= 180.0 => 'D',
        _ => 'E',
    }
}
