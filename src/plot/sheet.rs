//! A figure that stands alone in a report: its charts, legend, parameters and sources.

use super::labels::wrap;
use super::surface::rectangle;
use super::{
    Align, Chart, Frame, Ink, Point, Room, SWATCH, Series, Surface, Text, Theme, draw_paper, draw_series, draw_swatch,
};

const WIDTH: f64 = 880.0;
const MARGIN: f64 = 24.0;
const CHARTS_TOP: f64 = 44.0;
const CHARTS_HEIGHT: f64 = 680.0;
const LEGEND_SIZE: f64 = 13.0;
const SMALL_PRINT_SIZE: f64 = 10.5;

pub struct Sheet<'a> {
    charts: &'a [Chart],
    texts: Vec<Text>,
    swatches: Vec<(f64, &'a Series)>,
    room: Room,
}

impl<'a> Sheet<'a> {
    /// `remarks` are set at the legend's size and `small_print` below them.
    pub fn new(charts: &'a [Chart], remarks: &[String], small_print: &[String]) -> Self {
        let room = Room { size: (WIDTH, CHARTS_TOP + CHARTS_HEIGHT + 8.0), scale: 1.0, theme: Theme::Light };
        let mut sheet = Self { charts, texts: Vec::new(), swatches: Vec::new(), room };
        sheet.texts.push(Text { bold: true, ..room.text(sheet.title(), (WIDTH / 2.0, 26.0), 17.0, Ink::Text) });
        for series in charts.iter().flat_map(Chart::legend) {
            sheet.swatches.push((sheet.room.size.1 + 0.7 * LEGEND_SIZE, series));
            let separator = if series.detail.is_empty() { "" } else { ": " };
            sheet.write(
                &format!("{}{separator}{}", series.name, series.detail),
                SWATCH.0 + 10.0,
                LEGEND_SIZE,
                Ink::Text,
            );
        }
        sheet.room.size.1 += 8.0;
        for remark in charts.iter().flat_map(|chart| &chart.remarks).chain(remarks) {
            sheet.write(remark, 0.0, LEGEND_SIZE - 1.0, Ink::Text);
        }
        sheet.room.size.1 += 8.0;
        small_print.iter().for_each(|line| sheet.write(line, 0.0, SMALL_PRINT_SIZE, Ink::Muted));
        sheet.room.size.1 = (sheet.room.size.1 + MARGIN).ceil();
        sheet
    }

    fn write(&mut self, words: &str, indent: f64, size: f64, ink: Ink) {
        for line in wrap(words, size, WIDTH - 2.0 * MARGIN - indent) {
            let at = (MARGIN + indent, self.room.size.1 + 0.7 * size);
            self.texts.push(self.room.text(line, at, size, ink).aligned(Align::Start));
            self.room.size.1 += 1.45 * size;
        }
    }

    pub fn title(&self) -> &'a str {
        self.charts.first().map_or("", |chart| &chart.title)
    }

    pub fn size(&self) -> Point {
        self.room.size
    }

    pub fn draw(&self, surface: &mut dyn Surface) {
        surface.fill(&rectangle((0.0, 0.0), self.room.size), Ink::Paper.colour(self.room.theme));
        let height = CHARTS_HEIGHT / self.charts.len() as f64;
        for (index, chart) in self.charts.iter().enumerate() {
            let frame = Frame::new(chart, Room { size: (WIDTH - 2.0 * MARGIN, height), ..self.room })
                .moved((MARGIN, CHARTS_TOP + height * index as f64));
            draw_paper(surface, &frame);
            draw_series(surface, &frame, chart);
        }
        for &(y, series) in &self.swatches {
            draw_swatch(surface, &self.room, (MARGIN, y), series.style, series.mark);
        }
        self.texts.iter().for_each(|text| surface.text(text));
    }
}
