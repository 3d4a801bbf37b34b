//! Predicted spectra and design spectra.

use std::fmt::Display;

use super::error::{Cause, check_periods, check_range};
use super::{Error, Spectrum};
use crate::base::choice::Choice;
use crate::base::input::{AnyOption, Options, parse_choice};
use crate::science::design::{self, Basis};
use crate::science::models::{self, Context, Model, Site};
use crate::science::spectrum::{Damping, Units};

/// An option by its link key, as the caller gave it.
#[derive(Clone, Debug, PartialEq)]
struct Setting {
    key: String,
    value: String,
}

/// Reads the caller's options. An option that `owner` does not have is refused, or the caller would think it applied.
fn read_options(settings: &[Setting], owner: &'static str, known: &[&dyn AnyOption]) -> Result<Options, Error> {
    let mut options = Options::default();
    for Setting { key, value } in settings {
        let unknown = || Cause::NoSuchOption {
            owner,
            key: key.clone(),
            known: known.iter().map(|option| option.key()).collect(),
        };
        let option = known.iter().find(|option| option.key() == key).ok_or_else(|| unknown().into_error())?;
        option.read(&mut options, value).map_err(|why| Cause::value(key, value, why).into_error())?;
    }
    Ok(options)
}

fn by_id<T: Choice>(what: &str, id: &str) -> Result<T, Error> {
    parse_choice(id).map_err(|why| Cause::value(what, id, why).into_error())
}

fn checked_damping(percent: f64) -> Result<Damping, Error> {
    check_range("damping", percent, models::Scenario::DAMPINGS).map(Damping::from_percent)
}

#[derive(Clone, Debug, PartialEq)]
enum SiteInput {
    Class(String),
    Vs30(f64),
}

/// One earthquake at one site, under one ground-motion model.
///
/// Ids, options and their limits are those of the explorer's link, which `docs/formats.md` lists.
/// By default the site is soil and the damping is 5%. Values are checked by [`Self::spectrum`].
///
/// ```
/// use tripartite::Scenario;
///
/// let spectrum = Scenario::new("jb82", 6.5, 10.0).site_class("soil").spectrum(&[1.0])?;
/// assert!((spectrum.ordinates[0].psv_cm_s - 58.10).abs() < 0.005);
///
/// // Outside its data a model still computes, and says why it should not be trusted.
/// let near = Scenario::new("jb82", 7.5, 5.0).option("percentile", 84).spectrum(&[1.0])?;
/// assert!(near.cautions[0].contains("Within 25 km"));
///
/// let refused = Scenario::new("jb82", 6.5, 10.0).option("mech", "rs").spectrum(&[1.0]).unwrap_err();
/// assert!(refused.to_string().contains("has no option “mech”"));
/// # Ok::<(), tripartite::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Scenario {
    model: String,
    magnitude: f64,
    distance_km: f64,
    site: SiteInput,
    damping_percent: f64,
    options: Vec<Setting>,
}

impl Scenario {
    /// `model` is an id, such as `jb82` or `bssa14`. Magnitude and distance are as that model defines them.
    pub fn new(model: &str, magnitude: f64, distance_km: f64) -> Self {
        let site = SiteInput::Class("soil".into());
        Self { model: model.into(), magnitude, distance_km, site, damping_percent: 5.0, options: Vec::new() }
    }

    /// Sets the site by its class, such as `rock`. A model without that class takes the nearest of its own.
    pub fn site_class(self, id: &str) -> Self {
        Self { site: SiteInput::Class(id.into()), ..self }
    }

    /// Sets the site by Vs30, the time-averaged shear-wave velocity of its top 30 m.
    pub fn vs30_m_s(self, vs30_m_s: f64) -> Self {
        Self { site: SiteInput::Vs30(vs30_m_s), ..self }
    }

    /// Sets the damping, in percent of critical, from 0.5 to 30.
    pub fn damping_percent(self, damping_percent: f64) -> Self {
        Self { damping_percent, ..self }
    }

    /// Sets one of the model's options, by its link key: `option("mech", "rs")` or `option("percentile", 84)`.
    pub fn option(mut self, key: &str, value: impl Display) -> Self {
        self.options.push(Setting { key: key.into(), value: value.to_string() });
        self
    }

    /// The predicted spectrum: the median, unless the option `percentile` is set.
    pub fn spectrum(&self, periods_s: &[f64]) -> Result<Spectrum, Error> {
        check_periods(periods_s)?;
        let context = Context { exact_periods_s: periods_s, ..Context::default() };
        Ok(Spectrum::of(self.checked()?.predict(&context), periods_s))
    }

    fn checked(&self) -> Result<models::Scenario, Error> {
        let model: &Model = by_id("the model", &self.model)?;
        let site = match &self.site {
            SiteInput::Vs30(vs30_m_s) => Site::of_vs30(check_range("Vs30", *vs30_m_s, models::Scenario::VS30S)?),
            SiteInput::Class(id) => Site::of_class(
                models::site_class(id).map_err(|why| Cause::value("the site class", id, why).into_error())?,
            ),
        };
        Ok(models::Scenario {
            model,
            magnitude: check_range("magnitude", self.magnitude, models::Scenario::MAGNITUDES)?,
            distance_km: check_range("distance", self.distance_km, models::Scenario::DISTANCES)?,
            site,
            damping: checked_damping(self.damping_percent)?,
            options: read_options(&self.options, model.name, model.options)?,
        })
    }
}

/// The spectrum of a building code or a guide.
///
/// Ids, options and their defaults are those of the explorer's link, which `docs/formats.md` lists.
///
/// ```
/// use tripartite::{DesignSpectrum, Scenario};
///
/// let code = DesignSpectrum::new("asce7").option("sds", 1.2).option("sd1", 0.6).spectrum(&[0.3, 1.2])?;
/// assert!((code.ordinates[0].psa_g - 1.2).abs() < 1e-9 && (code.ordinates[1].psa_g - 0.5).abs() < 1e-9);
///
/// // Reg Guide 1.60 is a shape, and by default meets a scenario's spectrum at 0.1 s.
/// let scenario = Scenario::new("jb82", 6.5, 10.0);
/// let guide = DesignSpectrum::new("rg160").anchored_to(&scenario).spectrum(&[0.1])?;
/// assert!((guide.ordinates[0].psv_cm_s - 11.18).abs() < 0.005);
/// assert!(DesignSpectrum::new("rg160").spectrum(&[0.1]).is_err());
/// # Ok::<(), tripartite::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct DesignSpectrum {
    id: String,
    damping_percent: Option<f64>,
    options: Vec<Setting>,
    anchor: Option<Scenario>,
}

impl DesignSpectrum {
    /// `id` names the code or guide, such as `asce7`, `ec8`, `atc3`, `rg160` or `nh`.
    pub fn new(id: &str) -> Self {
        Self { id: id.into(), damping_percent: None, options: Vec::new(), anchor: None }
    }

    /// Sets one of the spectrum's options, by its link key: `option("sds", 1.2)`.
    pub fn option(mut self, key: &str, value: impl Display) -> Self {
        self.options.push(Setting { key: key.into(), value: value.to_string() });
        self
    }

    /// Sets the damping, in percent of critical. The default is the damping of the anchoring scenario, or else 5%.
    pub fn damping_percent(self, damping_percent: f64) -> Self {
        Self { damping_percent: Some(damping_percent), ..self }
    }

    /// Sets the scenario whose predicted spectrum gives an anchored design spectrum its level.
    pub fn anchored_to(self, scenario: &Scenario) -> Self {
        Self { anchor: Some(scenario.clone()), ..self }
    }

    /// The spectrum, exact at each of the periods.
    pub fn spectrum(&self, periods_s: &[f64]) -> Result<Spectrum, Error> {
        check_periods(periods_s)?;
        let design: &design::DesignSpectrum = by_id("the design spectrum", &self.id)?;
        let options = read_options(&self.options, design.name, design.options)?;
        let is_anchored = design.follows_sliders(&options);
        let mut scenario = match &self.anchor {
            Some(anchor) => anchor.checked()?,
            None if is_anchored => return Err(Cause::NeedsScenario(design.name).into_error()),
            None => models::Scenario::default(),
        };
        if let Some(percent) = self.damping_percent {
            scenario.damping = checked_damping(percent)?;
        }
        let context = Context { exact_periods_s: periods_s, ..Context::default() };
        let predicted = scenario.predict(&context);
        let basis = Basis::new(&scenario, &predicted, &context, Units::Metric);
        let (mut prediction, _) =
            design.draw(&options, &basis).map_err(|why| Cause::NotDrawn { name: design.name, why }.into_error())?;
        if is_anchored {
            prediction
                .cautions
                .extend(predicted.cautions.iter().map(|caution| format!("{}: {caution}", scenario.model.name)));
        }
        let has_fixed_damping = prediction.damping != scenario.damping;
        Ok(Spectrum::of(prediction.caution_if(has_fixed_damping, "It is for 5% damping only."), periods_s))
    }
}
