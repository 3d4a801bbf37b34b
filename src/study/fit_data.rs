//! Which flatfile a study fits. The page and the command line both ask here.

use super::Files;
use crate::files::flatfile::{BuiltInFlatfile, OpenFlatfile};
use crate::study::settings::{Page, State};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum FitData<'a> {
    Nothing,
    Open(&'a OpenFlatfile),
    /// It has yet to be made, and then takes the place of any that is open.
    ToMake(BuiltInFlatfile),
}

impl<'a> FitData<'a> {
    pub fn of(state: &State, files: &'a Files) -> Self {
        let wanted = if state.fit.simulated {
            Some(BuiltInFlatfile::Simulated)
        } else if state.fit.example || (state.display.page == Page::Fit && !files.has_own_flatfile()) {
            Some(BuiltInFlatfile::Example)
        } else {
            None
        };
        match (wanted, &files.flatfile) {
            (Some(_), Some(open)) if open.built_in() == wanted => Self::Open(open),
            (Some(built_in), _) => Self::ToMake(built_in),
            // An example left from a visit to the Fit page would draw a curve that the link does not.
            (None, Some(open)) if !open.is_example() => Self::Open(open),
            (None, _) => Self::Nothing,
        }
    }

    pub fn missing(self) -> Option<BuiltInFlatfile> {
        if let Self::ToMake(built_in) = self { Some(built_in) } else { None }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::base::progress::{Progress, finish};
    use crate::study::settings::tests::state;

    #[test]
    fn the_example_is_fitted_only_where_the_link_would_bring_it_back() {
        use BuiltInFlatfile::{Example, Simulated};
        let example = finish(Example.make(&Progress::default())).unwrap();
        let own = OpenFlatfile { name: "mine.csv".into(), ..example.clone() };
        for (link, open, expected) in [
            ("model=fit", None, FitData::Nothing),
            ("model=fit", Some(&example), FitData::Nothing),
            ("model=fit", Some(&own), FitData::Open(&own)),
            ("model=fit&example=on", None, FitData::ToMake(Example)),
            ("model=fit&example=on", Some(&example), FitData::Open(&example)),
            ("page=fit", None, FitData::ToMake(Example)),
            ("page=fit", Some(&own), FitData::Open(&own)),
            ("page=fit&example=on&simulated=on", Some(&example), FitData::ToMake(Simulated)),
        ] {
            let files = Files { flatfile: open.cloned(), ..Files::default() };
            assert!(FitData::of(&state(link), &files) == expected, "{link}");
            assert_eq!(files.has_own_files(), open == Some(&own));
        }
    }
}
