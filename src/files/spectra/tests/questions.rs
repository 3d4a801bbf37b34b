//! Doubts, the user's answers, and refusals.

use super::*;

#[test]
fn choices_settle_the_axis_and_the_unit() {
    let choices = choose(&[(Role::Frequency, None), (Role::Psa, Some(Unit::PercentG))]);
    let read = read_with("a", "0.5 25\n5 100\n", &choices);
    assert!(read.reading.doubts.is_empty());
    assert_psa(&read.result.unwrap(), 2.0, &[0.25]);
    assert_psa(&spectra("0.1 0.8\n0.2 1\n2 0.25\n"), 2.0, &[0.25]);
}

#[test]
fn a_unit_is_never_guessed() {
    let in_percent = Choices { unit: Some(Unit::PercentG), ..Choices::default() };
    for text in ["period,psa (g x 100)\n1,5\n2,2\n", "period,psa\n1,400\n2,2\n", "period,psa (m/s)\n1,5\n2,2\n"] {
        let read = open(text);
        assert!(read.result.is_err() && read.reading.doubts.len() == 1, "{text}");
        assert_eq!(read.reading.columns[1].unit, None);
        assert_psa(&read_with("a", text, &in_percent).result.unwrap(), 2.0, &[0.02]);
    }
    assert_psa(&read_with("a", "period,psa_g\n1,5\n2,2\n", &in_percent).result.unwrap(), 2.0, &[2.0]);
    assert_eq!(refusal("period,psv\n1,1\n2,2\n"), "the unit of column B (“psv”) is needed");
}

#[test]
fn of_many_spectra_the_user_picks() {
    let text: String =
        (1..=12).fold("site,SA(0.1) [g],SA(1.0) [g]\n".into(), |text, site| format!("{text}S{site},1,{site}\n"));
    let read = open(&text);
    assert_eq!(read.result.unwrap().len(), MOST_SPECTRA);
    assert!(read.notices[0].starts_with("The first 10 of 12"));
    assert_eq!(read.reading.columns[12].sample, "1  12");

    let mut columns = vec![(Role::Skipped, None); 13];
    (columns[0].0, columns[12].0) = (Role::Period, Role::Psa);
    let picked = read_with("a", &text, &choose(&columns)).result.unwrap();
    assert_psa(&picked, 1.0, &[12.0]);
    assert_eq!(names(&picked), ["a: S12"]);
}

#[test]
fn a_bad_spectrum_is_refused_with_its_line() {
    for (text, start) in [
        ("period,psa\n1,1\n1,2\n", "line 3: a spectrum needs one value for each period"),
        ("period,psa\n1,1\n2,-2\n", "line 3: a spectrum needs PSA above zero"),
        ("freq,psa\n0,1\n2,2\n3,1\n", "line 2: a spectrum needs periods or frequencies above zero"),
        ("period,psa\n1,400\n2,200\n", "the unit of column B (“psa”) is needed"),
        ("period,psa\n1,1\n2,NaN\n3,1\n", "line 3: \"NaN\" is not a number"),
        ("period,psa\n1,1\n2,1\n2.5.1,1\n3,1\n", "line 4: \"2.5.1\" is not a number"),
        ("period,psa\n1,1\n2,\n3,1\n", "line 3: a number is missing"),
        ("period,psa\n1,1\n2,0,5\n3,1\n", "line 3 has 3 values where the rows above have 2"),
        ("period,psa\n,1\n2,1\n3,1\n", "line 2: a number is missing"),
        ("period,psa\nca. 1,1\n2,1\n3,1\n", "line 2: \"ca. 1\" is not a number"),
        ("period,psa\n0,1\n2,1\n", "a spectrum needs at least two periods"),
        ("1\n2\n3\n", "a spectrum needs a column of PSA"),
    ] {
        assert!(refusal(text).starts_with(start), "{text}: {}", refusal(text));
        assert!(!open(text).reading.grid.is_empty());
    }
}
