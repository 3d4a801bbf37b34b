//! Mends a heading in which a name has a comma but no quotes. The comma splits the name in two, and puts each later
//! name over the wrong column.

use crate::files::text::start_of;

const MOST_PIECES: usize = 6;

/// Joins the names that were split inside their brackets, if the rows then fit. Returns a caution about the joining, or
/// about a heading that is still longer than every row.
pub fn mend(names: &mut Vec<String>, widest_row: usize) -> Option<String> {
    if names.len() <= widest_row {
        return None;
    }
    let open_brackets =
        |name: &str| name.matches(['(', '[']).count() as isize - name.matches([')', ']']).count() as isize;
    let mut joined = Vec::new();
    let mut first_split = None;
    let mut rest = &names[..];
    while let Some(first) = rest.first() {
        let mut later = rest.iter().take(MOST_PIECES).map(|name| open_brackets(name)).enumerate().skip(1);
        let closing = later.find(|&(_, open)| open != 0).filter(|&(_, open)| open < 0 && open_brackets(first) > 0);
        let (pieces, after) = rest.split_at(closing.map_or(1, |(index, _)| index + 1));
        first_split = first_split.or(closing.map(|_| joined.len()));
        joined.push(pieces.join(", "));
        rest = after;
    }
    if let Some(index) = first_split.filter(|_| joined.len() >= widest_row) {
        *names = joined;
        return Some(format!(
            "The name \"{}\" has a comma and no quotes, which would shift the columns after it. It is read as one name.",
            start_of(&names[index], 60)
        ));
    }
    Some(format!(
        "The heading has {} names, but no row has more than {widest_row} cells. If a name has a comma, the columns \
         after it are shifted: put that name in quotes.",
        names.len()
    ))
}
