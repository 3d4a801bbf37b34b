//! Keeps the settings that name a curve on the same curve, while others come and go.
//!
//! Links, CSV files and legends number pins, spectra and channels from 1, as in `pin2`, `own1` and `rotd50_3_4`. Those
//! numbers close up when one is removed. A [`CurveKey`] does not change, so it carries a setting to the new number.

use super::settings::RecordSettings;
use super::{Files, Study};
use crate::base::choice::Choice;
use crate::base::id::Id;
use crate::science::records::Pair;
use crate::science::suite::{ChannelId, Combination, SuiteInputs};

/// What a curve is the curve of, whatever its number.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum CurveKey {
    /// A curve whose id in the CSV never changes, such as a model's or a code's.
    Named(String),
    /// A pin, or a spectrum of the user's own.
    Item(Id),
    Channel(ChannelId),
    /// A pair by its first channel, and the id of a way to combine it.
    Pair(ChannelId, &'static str),
}

pub fn pin_curve_id(index: usize) -> String {
    format!("pin{}", index + 1)
}

pub fn own_curve_id(index: usize) -> String {
    format!("own{}", index + 1)
}

impl Study {
    /// Lists each numbered curve's id in links and CSV files, with its key.
    fn numbered_curves(&self) -> Vec<(String, CurveKey)> {
        let mut curves = Vec::new();
        for (index, pin) in self.state.pins.iter().enumerate() {
            curves.push((pin_curve_id(index), CurveKey::Item(pin.id)));
        }
        for (index, open) in self.files.spectra.iter().enumerate() {
            curves.push((own_curve_id(index), CurveKey::Item(open.id)));
        }
        let SuiteInputs { channels, mut pairs } = SuiteInputs::of(&self.state, &self.files);
        for (index, channel) in channels.iter().enumerate() {
            curves.push(((index + 1).to_string(), CurveKey::Channel(channel.id)));
            pairs.extend(channel.id.is_second.then(|| Pair::new(index - 1, index)));
        }
        for &pair in &pairs {
            for &combination in Combination::ALL.iter().filter(|&&combination| combination != Combination::Mean) {
                let key = CurveKey::Pair(channels[pair.first].id, combination.id());
                curves.push((combination.curve_id(pair, pairs.len()), key));
            }
        }
        curves
    }

    /// Makes a change that may renumber the curves. The suite's target and the base of ratios stay on their curves,
    /// and are cleared if those are gone.
    pub fn renumbering<T>(&mut self, change: impl FnOnce(&mut Self) -> T) -> T {
        let before = self.numbered_curves();
        let outcome = change(self);
        let after = self.numbered_curves();
        for setting in [&mut self.state.records.target, &mut self.state.display.ratio_base] {
            keep_on_curve(setting, &before, &after);
        }
        outcome
    }

    /// As [`Self::renumbering`], and the chosen channel stays chosen too.
    pub fn keeping_channel<T>(&mut self, change: impl FnOnce(&mut Self) -> T) -> T {
        let before = self.numbered_curves();
        let outcome = self.renumbering(change);
        let after = self.numbered_curves();
        // If the chosen channel is gone, the next one that is left takes its place.
        let chosen = self.state.records.channel;
        let mut from_chosen = (chosen..).map_while(|number| follow(&number.to_string(), &before, &after));
        self.state.records.channel = from_chosen.find_map(|number| number?.parse().ok()).unwrap_or(chosen);
        outcome
    }

    /// Takes another study's files, with the settings that belong to them. A soil column that is here already is newer,
    /// and stays. The other study's target is cleared if its curve, such as a pin, does not come with the files.
    pub fn take_files_of(&mut self, other: Self) {
        let before = other.numbered_curves();
        self.renumbering(|study| {
            let column = study.files.column.take().or(other.files.column.clone());
            study.files = Files { column, ..other.files };
            study.files.drop_loose_ends();
        });
        let after = self.numbered_curves();
        let mut records = other.state.records;
        records.synthetic = std::mem::take(&mut self.state.records.synthetic);
        keep_on_curve(&mut records.target, &before, &after);
        let channel = follow(&records.channel.to_string(), &before, &after).flatten();
        records.channel = channel.and_then(|number| number.parse().ok()).unwrap_or(1);
        self.state.records = records;
    }

    /// Removes pins, spectra and records by their ids. A simulated pair goes as a whole.
    pub fn remove(&mut self, ids: &[Id]) {
        self.keeping_channel(|study| {
            study.state.pins.retain(|pin| !ids.contains(&pin.id));
            study.state.records.synthetic.retain(|record| !ids.contains(&record.id));
            study.files.remove(|id| ids.contains(&id));
        });
    }

    /// Removes every record, and the settings that belong to records.
    pub fn remove_all_records(&mut self) {
        let opened = self.files.channels.iter().map(|open| open.id);
        let ids: Vec<Id> = opened.chain(self.state.records.synthetic.iter().map(|record| record.id)).collect();
        self.remove(&ids);
        self.state.records = RecordSettings::default();
    }
}

/// Gives a setting that names a numbered curve that curve's new id, or clears it if the curve is gone.
fn keep_on_curve(setting: &mut String, before: &[(String, CurveKey)], after: &[(String, CurveKey)]) {
    if let Some(followed) = follow(setting, before, after) {
        *setting = followed.cloned().unwrap_or_default();
    }
}

/// Returns `None` if `id` named no numbered curve before. Otherwise returns that curve's id afterwards, if it is left.
fn follow<'a>(id: &str, before: &[(String, CurveKey)], after: &'a [(String, CurveKey)]) -> Option<Option<&'a String>> {
    let (_, key) = before.iter().find(|(old_id, _)| old_id == id)?;
    Some(after.iter().find(|(_, other)| other == key).map(|(new_id, _)| new_id))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::files::spectra::OwnSpectrum;
    use crate::study::evaluation::evaluate;
    use crate::study::settings::tests::state;
    use crate::study::tests::three_components;

    fn study(link: &str) -> Study {
        Study { state: state(link), ..Study::default() }
    }

    /// Removes a curve as the ✕ on its row does.
    fn remove(study: &mut Study, id: &str) {
        evaluate(study.inputs(), &study.results()).find(id).unwrap().removal.clone().unwrap().apply(study);
    }

    fn target_name(study: &Study) -> String {
        evaluate(study.inputs(), &study.results()).target(&study.state).name.clone()
    }

    #[test]
    fn the_target_stays_on_its_pin_when_an_earlier_pin_goes() {
        let mut study = study("pin=m:6&pin=m:7&pin=m:7.5&target=pin2");
        remove(&mut study, "pin1");
        assert_eq!(target_name(&study), "M 7");
        assert_eq!(target_name(&self::study(&study.state.link())), "M 7");
        remove(&mut study, "pin1");
        assert_eq!(study.state.records.target, "");
    }

    #[test]
    fn the_target_stays_on_its_spectrum_when_an_earlier_spectrum_goes() {
        let mut study = study("target=own2");
        for name in ["First", "Second", "Third"] {
            let own = OwnSpectrum { name: name.into(), spectrum: Default::default(), damping: None, asce7_22: None };
            study.files.spectra.push(own.into());
        }
        remove(&mut study, "own1");
        assert_eq!(target_name(&study), "Second");
    }

    #[test]
    fn files_that_come_back_retarget_nothing() {
        let aside = Study { files: three_components(), ..study("pin=m:6&pin=m:7&target=pin2&channel=2") };
        let mut showing = study("pin=m:5&pin=m:8&sim=m:5;seed:1&base=1");
        showing.take_files_of(aside);
        assert_eq!(showing.state.records.target, "");
        assert_eq!(showing.state.records.channel, 2);
        assert_eq!(showing.state.display.ratio_base, "4");
    }

    #[test]
    fn a_ratio_keeps_its_base_when_earlier_curves_go() {
        let mut pinned = study("pin=m:6&pin=m:7&base=pin2");
        remove(&mut pinned, "pin1");
        assert_eq!(pinned.state.display.ratio_base, "pin1");

        let mut pairs = study("sim=m:5;seed:1;pair:on&sim=m:5;seed:2;pair:on&base=rotd50_3_4&channel=4");
        remove(&mut pairs, "1");
        assert_eq!(pairs.state.display.ratio_base, "rotd50");
        assert_eq!(pairs.state.records.channel, 2);
    }
}
