//! Removes HTML, LaTeX and typographic letters from headings.

const SPELLINGS: [(&str, &str); 19] = [
    ("g's", "g"),
    ("per cent", "percent"),
    ("&nbsp;", " "),
    ("&sup2;", "2"),
    ("&#178;", "2"),
    ("&xi;", "ξ"),
    ("&zeta;", "ζ"),
    ("&sigma;", "σ"),
    ("&amp;", "&"),
    ("<br>", " "),
    ("<br/>", " "),
    ("\\,", " "),
    ("\\;", " "),
    ("\\ ", " "),
    ("\\xi", "ξ"),
    ("\\zeta", "ζ"),
    ("\\sigma", "σ"),
    ("\\mu ", "µ"),
    ("\\times", "×"),
];
/// These LaTeX commands change only the look of what follows.
const STYLES: [&str; 10] =
    ["\\mathrm", "\\mathit", "\\mathbf", "\\textrm", "\\textit", "\\textbf", "\\text", "\\rm", "\\left", "\\right"];

/// In these symbols an underscore marks a subscript. Elsewhere it separates words, as in `t_s`.
const SUBSCRIPTED: &str = "s_a s_e s_ae s_v s_d v_s v_p q_s q_p t_n";

/// Removes a heading's markup, so that `<i>S</i>ₐ`, `$S_{a}$` and `S_a` all become `Sa`.
pub fn plain(marked: &str) -> String {
    let spelled = SPELLINGS.iter().fold(marked.to_owned(), |text, (mark, plain)| text.replace(mark, plain));
    let unstyled = STYLES.iter().fold(without_tags(&spelled), |text, style| text.replace(style, ""));
    let upright: String = unstyled.chars().filter(|c| !"$\\{}".contains(*c)).map(upright).collect();
    let mut plain = String::new();
    for piece in upright.split_inclusive('_') {
        let symbol = plain.rsplit(|c: char| !c.is_alphabetic() && c != '_').next().unwrap_or_default();
        let subscript = piece.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
        if SUBSCRIPTED.split(' ').any(|known| known.eq_ignore_ascii_case(&[symbol, subscript].concat()))
            && !subscript.is_empty()
        {
            plain.pop();
        }
        plain.push_str(piece);
    }
    plain.trim().to_owned()
}

fn without_tags(text: &str) -> String {
    let mut pieces = text.split('<');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.split_once('>') {
            Some(("sup", rest)) => plain.extend(["^", rest]),
            Some((tag, rest)) if tag.starts_with(|c: char| c == '/' || c.is_ascii_alphabetic()) => plain.push_str(rest),
            _ => plain.extend(["<", piece]),
        }
    }
    plain
}

/// The ordinary letter for a subscript, a superscript or a mathematical one.
fn upright(character: char) -> char {
    const LETTERS: &[u8; 52] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    let offset_from = |first: char| (u32::from(character) - u32::from(first)) as usize;
    match character {
        'ₐ' => 'a',
        'ₑ' => 'e',
        'ᵥ' => 'v',
        'ₙ' => 'n',
        'ₛ' => 's',
        'ₚ' => 'p',
        '⁻' => '-',
        '¹' => '1',
        '²' => '2',
        '³' => '3',
        '₀'..='₉' => char::from(b'0' + offset_from('₀') as u8),
        '\u{1D400}'..='\u{1D6A3}' => char::from(LETTERS[offset_from('\u{1D400}') % LETTERS.len()]),
        other => other,
    }
}
