mod headings;
mod layouts;

use super::*;
use crate::base::progress::{Progress, finish};
use crate::files::opening::{Document, Holding, OpenError, Opened, interpret};

/// Passes a text's tables to `judge`. A text without any is not likely to be anything.
pub fn likelihood_by(text: &str, judge: impl for<'s> Fn(&'s [Table<'s>]) -> Likelihood) -> Likelihood {
    let sheet = finish(Sheet::read(text, &Progress::default())).unwrap();
    let tables = finish(find_tables(&sheet, &Choices::default(), &Progress::default()));
    if tables.is_empty() { Likelihood::No } else { judge(&tables) }
}

/// Reads a file as one kind of table. `take` gets the result out of a holding of that kind.
pub fn read_as<T>(
    kind: TableKind,
    name: &str,
    bytes: impl AsRef<[u8]>,
    choices: &Choices,
    take: fn(Holding) -> Option<T>,
) -> Interpreted<T, OpenError> {
    let choices = Choices { kind: Some(kind), ..choices.clone() };
    let document = Document::new(name, bytes.as_ref().to_vec());
    let Opened { reading, result, notices, .. } = finish(interpret(&document, &choices, kind, &Progress::default()));
    Interpreted { reading, result: result.map(|holding| take(holding).unwrap()), notices }
}
