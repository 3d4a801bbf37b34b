//! What the Hazard page says above and below its charts.

use super::scene::HazardScene;
use crate::base::digits::short;
use crate::science::hazard::{Deaggregation, MADE_UP, chance_in_design_life};
use crate::study::settings::HazardView;

const NO_NATIONAL_MODEL: &str = "For teaching and what-ifs on these sources alone. It holds no national hazard model.";
const ILLUSTRATION: &str = "An illustration only: EV, the velocity equivalent of input energy, is the model’s PSV times the EV/PSV of our \
                            simulated records, with the same σ.";
const OUTSIDE: &str = "comes from outside the model’s range.";

/// A number with its sign, such as "+0.08" or "−3.1", and never "−0.00".
fn signed(value: f64, decimals: usize) -> String {
    let size = format!("{:.decimals$}", value.abs());
    let is_below = value < 0.0 && size.contains(|digit| ('1'..='9').contains(&digit));
    format!("{}{size}", if is_below { "−" } else { "+" })
}

fn shift_words(of_psv: &Deaggregation, of_energy: &Deaggregation) -> String {
    let from = of_psv.mean;
    let to = of_energy.mean;
    let mode = of_energy.mode();
    let has_same_mode = (mode.magnitudes, mode.distances_km) == (of_psv.mode().magnitudes, of_psv.mode().distances_km);
    format!(
        "energy moves the mean earthquake by {} in magnitude and {} km. The mode {} {}.",
        signed(to.magnitude - from.magnitude, 2),
        signed(to.distance_km - from.distance_km, 1),
        if has_same_mode { "stays" } else { "moves to" },
        mode.mean.words()
    )
}

impl HazardScene<'_> {
    pub fn sentence(&self) -> Option<String> {
        let hazard = self.hazard()?;
        let controlling = self.controlling()?;
        let found = &controlling.deaggregation;
        let years = hazard.request.years;
        if self.view() == HazardView::Energy {
            let shift = shift_words(found, controlling.of_energy.as_ref()?);
            return Some(format!("At {} s, as an illustration, {shift}", short(hazard.period_s, 3)));
        }
        let (leading, share) = found.leading_source();
        let mode = found.mode();
        let cause = if leading == mode.earthquake.source {
            format!("The likeliest cause is an {}.", mode.mean.words())
        } else {
            let name = hazard.request.sources.0[leading].name(leading);
            format!("{name} gives {:.0}% of that, though the mode is an {}.", 100.0 * share, mode.mean.words())
        };
        let period = short(hazard.period_s, 3);
        let level = short(found.level_g, 2);
        let chance = chance_in_design_life(years);
        Some(format!("A {period} s building feels over {level} g once in {years} years ({chance}). {cause}"))
    }

    /// The return period, the model and the sources in words, for a file or figure that does not otherwise give them.
    pub fn inputs(&self) -> Vec<String> {
        let Some(request) = self.hazard().map(|hazard| &hazard.request) else { return Vec::new() };
        let sources = request.sources.0.iter().enumerate();
        let sources = sources.map(|(index, source)| format!("{}: {}.", source.name(index), source.describe()));
        [format!("For {} years; {}.", request.years, request.describe())].into_iter().chain(sources).collect()
    }

    /// Why what is drawn may mislead.
    pub fn caveats(&self) -> Vec<String> {
        match self.uniform().filter(|_| self.view() == HazardView::Spectrum) {
            // In this view, each made-up source's legend entry already says that it is made up.
            Some(uniform) => uniform.total.cautions_and_caveats().filter(|words| *words != MADE_UP).cloned().collect(),
            None => self.hazard().map(|hazard| hazard.cautions.clone()).unwrap_or_default(),
        }
    }

    pub fn cautions(&self) -> Vec<String> {
        self.error().map(|error| format!("{error}.")).into_iter().chain(self.caveats()).collect()
    }

    pub fn notes(&self) -> Vec<String> {
        let name = self.state.scenario.model.name;
        let of_model = self.controlling().into_iter().flat_map(|controlling| &controlling.notes);
        [NO_NATIONAL_MODEL.into()].into_iter().chain(of_model.map(|note| format!("{name}: {note}"))).collect()
    }

    pub(super) fn remark(&self) -> Option<String> {
        match (self.view(), self.controlling()) {
            (_, None) => self.error().map(|error| format!("{error}.")),
            (HazardView::Energy, _) => Some(format!("{ILLUSTRATION} Each dot is a mean.")),
            (HazardView::Spectrum, Some(controlling)) => {
                Some(format!("Of the hazard at the cursor, {} {OUTSIDE}", controlling.outside.share_words()))
            }
            (HazardView::Curve, Some(controlling)) => Some(format!(
                "The mode is outlined, the dot is the mean, and the first column is 0–5 km. Of this hazard, {} {OUTSIDE}",
                controlling.outside.share_words()
            )),
        }
    }
}
