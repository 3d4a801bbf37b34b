//! The design spectra that a model is compared with, and how each is tied to it.

use super::{Curve, Role};
use crate::choice::{Choice, choices};
use crate::design::{Asce7, Atc3, Eurocode8, NewmarkHall, RegGuide, TwoParameter, typical_pgv_cm_s};
use crate::models::{Context, Prediction, Scenario, bj91};
use crate::spectrum::{Damping, Quantity, ROCK_FROM_VS30_M_S, Spectrum, Units};

choices! {
    Reference {
        RegGuide = "rg160" "Reg Guide 1.60",
        Atc3 = "atc3" "ATC-3",
        NewmarkHall = "nh" "Newmark-Hall",
        Asce7 = "asce7" "ASCE 7",
        Eurocode8 = "ec8" "Eurocode 8",
        FixedPeriods = "eq11" "Boore-Joyner eq. 11",
        Maxima = "eq12" "Boore-Joyner eq. 12",
        WesternMaxima = "eq12w" "Boore-Joyner eq. 12, west",
    }
}

choices! {
    Anchor { ShortPeriod = "0.1s" "The model at 0.1 s", Pga = "pga" "The model’s PGA", Typed = "typed" "A typed PGA" }
}

choices! {
    PeakSource { Model = "model" "The model’s PGA and PGV", Typed = "typed" "Typed PGA and PGV" }
}

#[derive(Clone, Debug, PartialEq)]
pub struct References {
    pub shown: Vec<Reference>,
    /// Draw those that are tied to the model once more for each member of a sweep.
    pub follow_sweep: bool,
    pub guide: RegGuide,
    pub anchor: Anchor,
    pub guide_pga_g: f64,
    pub atc3: Atc3,
    pub newmark_hall: NewmarkHall,
    pub peak_source: PeakSource,
    pub typed_pga_g: f64,
    pub typed_pgv_cm_s: f64,
    pub asce7: Asce7,
    pub eurocode: Eurocode8,
}

impl Default for References {
    fn default() -> Self {
        Self {
            shown: vec![Reference::RegGuide, Reference::Atc3, Reference::NewmarkHall],
            follow_sweep: false,
            guide: RegGuide::default(),
            anchor: Anchor::default(),
            guide_pga_g: 0.3,
            atc3: Atc3::default(),
            newmark_hall: NewmarkHall::default(),
            peak_source: PeakSource::default(),
            typed_pga_g: 0.3,
            typed_pgv_cm_s: 36.0,
            asce7: Asce7::default(),
            eurocode: Eurocode8::default(),
        }
    }
}

impl Reference {
    fn citation(self) -> &'static str {
        match self {
            Self::RegGuide => "US Atomic Energy Commission (1973), Regulatory Guide 1.60",
            Self::Atc3 => "Applied Technology Council (1978), ATC 3-06",
            Self::NewmarkHall => "Newmark & Hall (1982), Earthquake Spectra and Design",
            Self::Asce7 => "ASCE 7, two-period design spectrum",
            Self::Eurocode8 => "EN 1998-1:2004, horizontal elastic spectrum",
            Self::FixedPeriods | Self::Maxima => "Boore & Joyner (1991), BSSA 81(6), equations 11 and 12",
            Self::WesternMaxima => "Boore & Joyner (1991), BSSA 81(6), Table 6",
        }
    }
}

/// A reference's spectrum and the words for its inputs, or why it has none.
type Drawn = Result<(Prediction, String), String>;

/// The scenario that references are tied to.
pub(super) struct Subject<'a> {
    scenario: &'a Scenario,
    /// Its 5% spectrum, at its own percentile.
    standard: Spectrum,
    asked: &'a [f64],
    units: Units,
}

impl<'a> Subject<'a> {
    pub fn new(scenario: &'a Scenario, result: &Prediction, context: &Context<'a>, units: Units) -> Self {
        let standard = match result.damping {
            Damping::STANDARD => result.spectrum.clone(),
            _ => Scenario { damping: Damping::STANDARD, ..*scenario }.predict(context).spectrum,
        };
        Self { scenario, standard, asked: context.asked, units }
    }

    fn damped(&self, spectrum: Spectrum, detail: String) -> Drawn {
        let damping = self.scenario.damping;
        Ok((Prediction { damping, ..spectrum.into() }, format!("{detail}, {}% damping", damping.percent())))
    }

    fn at_five_percent(&self, spectrum: Spectrum, detail: String) -> Drawn {
        let stays = self.scenario.damping != Damping::STANDARD;
        let result = Prediction::from(spectrum).note_if(stays, "It has no rule for other dampings and stays at 5%.");
        Ok((result, format!("{detail}, {}5% damping", if stays { "stays at " } else { "" })))
    }

    fn two_parameter(&self, plateaus: Option<TwoParameter>) -> Drawn {
        let plateaus = plateaus.ok_or("the model lacks the periods that it needs")?;
        let (psa, psv) =
            (Quantity::Psa.show(plateaus.psa_g, self.units), Quantity::Psv.show(plateaus.psv_cm_s, self.units));
        self.at_five_percent(plateaus.spectrum(self.asked), format!("{psa}, {psv}"))
    }
}

impl References {
    pub(super) fn follows_model(&self, reference: Reference) -> bool {
        match reference {
            Reference::RegGuide => self.anchor != Anchor::Typed,
            Reference::NewmarkHall => self.peak_source == PeakSource::Model,
            Reference::Atc3 | Reference::Asce7 | Reference::Eurocode8 => false,
            Reference::FixedPeriods | Reference::Maxima | Reference::WesternMaxima => true,
        }
    }

    /// A reference that cannot be drawn is still a curve: an empty one that says why.
    pub(super) fn curve(&self, reference: Reference, subject: &Subject) -> Curve {
        let (result, detail) = self.draw(reference, subject).unwrap_or_else(|why| {
            let result = Prediction::from(Spectrum::default()).caution_if(true, &format!("Not drawn: {why}."));
            (result, format!("not drawn: {why}"))
        });
        let role = Role::Reference { reference, repeated: false };
        Curve {
            source: reference.citation(),
            ..Curve::new(reference.id().into(), reference.label().into(), detail, role, result)
        }
    }

    fn draw(&self, reference: Reference, subject: &Subject) -> Drawn {
        let (scenario, asked) = (subject.scenario, subject.asked);
        let plateaus = |(psa_g, psv_cm_s)| Some(TwoParameter { psa_g, psv_cm_s });
        match reference {
            Reference::RegGuide => self.reg_guide(subject),
            Reference::NewmarkHall => self.newmark_hall(subject),
            Reference::Atc3 => {
                let Atc3 { aa, av, soil, r } = self.atc3;
                let detail = format!("Aa {aa} g, Av {av} g, {}, R {r}", soil.id().to_ascii_uppercase());
                subject.at_five_percent(self.atc3.spectrum(asked), detail)
            }
            Reference::Asce7 => {
                let Asce7 { sds_g, sd1_g, tl_s } = self.asce7;
                subject
                    .at_five_percent(self.asce7.spectrum(asked), format!("SDS {sds_g} g, SD1 {sd1_g} g, TL {tl_s} s"))
            }
            Reference::Eurocode8 => {
                let Eurocode8 { ag_g, kind, ground } = self.eurocode;
                let detail = format!("ag {ag_g} g, type {}, ground {}", kind.id(), ground.id().to_ascii_uppercase());
                subject.damped(self.eurocode.spectrum(scenario.damping, asked), detail)
            }
            Reference::FixedPeriods => subject.two_parameter(TwoParameter::at_fixed_periods(&subject.standard)),
            Reference::Maxima if *scenario.model == bj91::MODEL => {
                let (result, detail) = subject.two_parameter(plateaus(bj91::eastern_maxima(scenario)))?;
                Ok((
                    result.note_if(
                        true,
                        "SAmax and SVmax have fits of their own, so the spectrum can pass them a little.",
                    ),
                    detail,
                ))
            }
            Reference::Maxima => subject.two_parameter(TwoParameter::at_maxima(&subject.standard)),
            Reference::WesternMaxima => {
                let (mut result, detail) = subject.two_parameter(plateaus(bj91::western_maxima(scenario)))?;
                result.cautions.extend(bj91::western_caution(scenario).map(String::from));
                Ok((result.note_if(true, "It reads the distance as that to the rupture’s surface projection."), detail))
            }
        }
    }

    fn reg_guide(&self, subject: &Subject) -> Drawn {
        let (pga_g, how) = match self.anchor {
            Anchor::ShortPeriod => {
                (subject.standard.at(0.1).map(|o| self.guide.pga_through(o)), "anchored at 0.1 s, PGA")
            }
            Anchor::Pga => (subject.standard.pga_g.map(|peak| peak.value), "the model’s PGA"),
            Anchor::Typed => (Some(self.guide_pga_g), "PGA"),
        };
        let pga_g = pga_g.ok_or("the model has no value to anchor it to")?;
        let spectrum =
            self.guide.spectrum(pga_g, subject.scenario.damping, subject.asked).map_err(|why| why.to_string())?;
        let vertical = self.guide == RegGuide::Vertical;
        let detail =
            format!("{}{how} {}", if vertical { "vertical, " } else { "" }, Quantity::Psa.show(pga_g, subject.units));
        let (result, detail) = subject.damped(spectrum, detail)?;
        Ok((result.note_if(vertical, "This is its vertical spectrum; the models predict horizontal motion."), detail))
    }

    fn newmark_hall(&self, subject: &Subject) -> Drawn {
        // Its own 84.1% level allows for scatter, so it starts from the model's median peaks.
        let median = subject.standard.shifted(-subject.scenario.epsilon());
        let (pga_g, pgv_cm_s) = match self.peak_source {
            PeakSource::Typed => (self.typed_pga_g, Some(self.typed_pgv_cm_s)),
            PeakSource::Model => {
                (median.pga_g.ok_or("the model gives no PGA")?.value, median.pgv_cm_s.map(|peak| peak.value))
            }
        };
        let on_rock = subject.scenario.site_used().vs30() >= ROCK_FROM_VS30_M_S;
        let pgv = pgv_cm_s.unwrap_or_else(|| typical_pgv_cm_s(pga_g, on_rock));
        let spectrum = self.newmark_hall.spectrum(pga_g, pgv, subject.scenario.damping, subject.asked);
        let detail = format!(
            "{}, PGA {}, PGV {}",
            self.newmark_hall.label().to_ascii_lowercase(),
            Quantity::Psa.show(pga_g, subject.units),
            Quantity::Psv.show(pgv, subject.units)
        );
        let (result, detail) = subject.damped(spectrum.map_err(|why| why.to_string())?, detail)?;
        let assumed =
            format!("The model gives no PGV, so v/a is taken as {} in/s per g.", if on_rock { 36 } else { 48 });
        let from_median = self.peak_source == PeakSource::Model && subject.scenario.percentile != 50.0;
        Ok((
            result
                .note_if(pgv_cm_s.is_none(), &assumed)
                .note_if(from_median, "It is scaled by the model’s median peaks."),
            detail,
        ))
    }
}
