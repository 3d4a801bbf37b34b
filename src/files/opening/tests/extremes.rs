//! No finite value in a file stops the program, or gives a picture or a table that is not finite.

use super::*;
use crate::charts::drawing::Sheet;
use crate::charts::figures::{page_figure, preview};
use crate::study::Study;
use crate::study::evaluation::evaluate;

const EXTREMES: [&str; 7] = ["1.797693e308", "-1.797693e308", "1e150", "1e19", "9e11", "1e-150", "5e-324"];

fn flatfile() -> String {
    let row = |index: i32| {
        format!(
            "E{},{},{},{},{}\n",
            index / 4,
            5 + index / 4,
            5 + 9 * (index % 4),
            300 + 100 * (index % 3),
            0.3 / f64::from(1 + index % 4)
        )
    };
    "event,mag,dist_km,vs30,pga_g\n".to_owned() + &(0..12).map(row).collect::<String>()
}

#[test]
fn an_extreme_value_in_any_cell_is_used_or_refused() {
    let tables = [
        "time (s),acc (g)\n0,0.1\n0.02,-0.2\n0.04,0.1\n".to_owned(),
        "time,acc\n0,0.1\n0.02,-0.2\n0.04,0.1\n".into(),
        "T (s),Sa (g)\n0,0.4\n0.2,1\n2,0.25\n".into(),
        "f (Hz),ln Sa (g)\n1,-1\n5,0.1\n9,-0.5\n".into(),
        "top (m),vs (m/s),q,density (t/m3)\n0,200,10,1.8\n10,900,50,2.2\n".into(),
        flatfile(),
    ];
    for text in tables {
        let cells: Vec<&str> = text.split_inclusive([',', '\n']).collect();
        let numbers =
            (0..cells.len()).filter(|&index| cells[index].trim_end_matches([',', '\n']).parse::<f64>().is_ok());
        for (index, extreme) in numbers.take(8).flat_map(|index| EXTREMES.map(|extreme| (index, extreme))) {
            let changed = [
                &cells[..index].concat(),
                extreme,
                &cells[index][cells[index].len() - 1..],
                &cells[index + 1..].concat(),
            ]
            .concat();
            let batch = open("a", &changed);
            let holdings = batch.ready.iter().chain(&batch.doubtful).filter_map(|opened| opened.result.as_ref().ok());
            let mut pictures: Vec<String> =
                holdings.filter_map(preview).map(|chart| Sheet::new("", &[chart], &[], &[]).to_svg()).collect();
            let mut study = Study::default();
            if let Some(&kind) = study.add(batch.ready).kinds.last() {
                study.state.display.page = study.page_for(kind);
                let results = study.results();
                let evaluation = evaluate(study.inputs(), &results);
                pictures.push(evaluation.csv("", None));
                pictures.extend(
                    page_figure(&study.state, &study.files, &results, &evaluation)
                        .map(|figure| figure.sheet(&study.state, "").to_svg()),
                );
            }
            let is_finite =
                |text: &String| !text.split(|c: char| !c.is_alphabetic()).any(|word| word == "NaN" || word == "inf");
            assert!(pictures.iter().all(is_finite), "{changed}");
        }
    }
}
