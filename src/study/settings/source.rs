//! A `source` in the link, such as `type:area;radius:100;rate:0.04`.

use crate::base::choice::Choice;
use crate::base::input::{AnyOption, ValueError, parse_choice};
use crate::science::hazard::source::{BEARING, FAULTING, STRIKE};
use crate::science::hazard::{Source, SourceKind};

const TYPE: &str = "type";

/// Every number that its hazard depends on is written, so that the link is easy to edit.
pub(super) fn write_source(source: &Source) -> String {
    let is_optional = |option: &dyn AnyOption| [BEARING.key(), STRIKE.key(), FAULTING.key()].contains(&option.key());
    let options = source.kind.options().iter().filter(|&&option| {
        option.applies(&source.options) && !(is_optional(option) && source.options.is_default(option))
    });
    let parts =
        options.map(|option| (option.key(), option.write(&source.options))).filter(|(_, value)| !value.is_empty());
    parts.fold(format!("{TYPE}:{}", source.kind.id()), |text, (key, value)| format!("{text};{key}:{value}"))
}

/// A part that cannot be used, and why.
pub(super) struct Unusable<'a> {
    pub part: &'a str,
    pub error: ValueError,
}

/// A source with a part missing would have another hazard, so any part that cannot be used refuses it whole.
pub(super) fn read_source(text: &str) -> Result<Source, Unusable<'_>> {
    let parts = || text.split(';').filter(|part| !part.trim().is_empty());
    let key = |part: &str| part.split(':').next().unwrap_or_default().trim().to_ascii_lowercase();
    let value = |part| str::split_once(part, ':').map_or("", |(_, value)| value);
    let untyped = || Unusable { part: text, error: ValueError::NotInForm("type:area or type:fault to start it") };
    let typed = parts().find(|part| key(part) == TYPE).ok_or_else(untyped)?;
    let kind: SourceKind = parse_choice(value(typed)).map_err(|error| Unusable { part: typed, error })?;

    let (mut source, mut given) = (Source::new(kind, &[]), Vec::new());
    for part in parts().filter(|part| key(part) != TYPE) {
        let unknown = || ValueError::NotOneOf(kind.options().iter().map(|option| option.key()).collect());
        let option = kind.options().iter().find(|option| option.key() == key(part)).ok_or_else(unknown);
        let read = option.and_then(|option| option.read(&mut source.options, value(part)).map(|()| option));
        given.push((part, read.map_err(|error| Unusable { part, error })?));
    }
    match given.into_iter().find(|(_, option)| !option.applies(&source.options)) {
        Some((part, _)) => Err(Unusable { part, error: ValueError::NotInForm("either m, or mmin, mmax and b") }),
        None => Ok(source),
    }
}
