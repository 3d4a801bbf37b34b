//! A figure that stands alone in a report: its charts, legend, parameters and sources.

use super::chart::{Chart, Series};
use super::curves::{SWATCH, draw_series, draw_swatch};
use super::frame::{Frame, Viewport};
use super::geometry::{Point, Rect, Size};
use super::labels::wrap;
use super::paper::draw_paper;
use super::style::{Ink, Theme};
use super::surface::{Align, Surface, Text};
use super::svg::Svg;
use super::tags::TagPlaces;

const WIDTH: f64 = 880.0;
const MARGIN: f64 = 24.0;
const TITLE_SIZE: f64 = 17.0;
/// The charts share this height, unless that would leave each too little.
const CHARTS_HEIGHT: f64 = 680.0;
const LEAST_CHART_HEIGHT: f64 = 220.0;
const LEGEND_SIZE: f64 = 13.0;
const SMALL_PRINT_SIZE: f64 = 10.5;

pub struct Sheet<'a> {
    title: &'a str,
    charts: &'a [Chart],
    charts_top: f64,
    texts: Vec<Text>,
    swatches: Vec<Swatch<'a>>,
    /// The whole sheet, whose height grows as text is added.
    viewport: Viewport,
}

/// A legend entry's sample of its series.
struct Swatch<'a> {
    y: f64,
    series: &'a Series,
}

impl<'a> Sheet<'a> {
    /// `remarks` are set at the legend's size and `small_print` below them.
    pub fn new(title: &'a str, charts: &'a [Chart], remarks: &[String], small_print: &[String]) -> Self {
        let viewport = Viewport { size: Size::new(WIDTH, 14.0), scale: 1.0, theme: Theme::Light };
        let mut sheet = Self { title, charts, charts_top: 0.0, texts: Vec::new(), swatches: Vec::new(), viewport };
        // Bold type is wider than `wrap` estimates.
        for line in wrap(title, 1.1 * TITLE_SIZE, WIDTH - 2.0 * MARGIN) {
            let at = Point::new(WIDTH / 2.0, sheet.viewport.size.height + 0.7 * TITLE_SIZE);
            sheet.texts.push(Text { bold: true, ..viewport.text(line, at, TITLE_SIZE, Ink::Text) });
            sheet.viewport.size.height += 1.45 * TITLE_SIZE;
        }
        sheet.charts_top = sheet.viewport.size.height + 5.0;
        sheet.viewport.size.height = sheet.charts_top + sheet.charts_height() + 8.0;
        for series in charts.iter().flat_map(Chart::legend) {
            sheet.swatches.push(Swatch { y: sheet.viewport.size.height + 0.7 * LEGEND_SIZE, series });
            let separator = if series.detail.is_empty() { "" } else { ": " };
            sheet.write(
                &format!("{}{separator}{}", series.name, series.detail),
                SWATCH.width + 10.0,
                LEGEND_SIZE,
                Ink::Text,
            );
        }
        sheet.viewport.size.height += 8.0;
        for remark in charts.iter().flat_map(|chart| &chart.remarks).chain(remarks) {
            sheet.write(remark, 0.0, LEGEND_SIZE - 1.0, Ink::Text);
        }
        sheet.viewport.size.height += 8.0;
        small_print.iter().for_each(|line| sheet.write(line, 0.0, SMALL_PRINT_SIZE, Ink::Muted));
        sheet.viewport.size.height = (sheet.viewport.size.height + MARGIN).ceil();
        sheet
    }

    fn charts_height(&self) -> f64 {
        CHARTS_HEIGHT.max(LEAST_CHART_HEIGHT * self.charts.len() as f64)
    }

    fn write(&mut self, words: &str, indent: f64, size: f64, ink: Ink) {
        for line in wrap(words, size, WIDTH - 2.0 * MARGIN - indent) {
            let at = Point::new(MARGIN + indent, self.viewport.size.height + 0.7 * size);
            self.texts.push(self.viewport.text(line, at, size, ink).aligned(Align::Start));
            self.viewport.size.height += 1.45 * size;
        }
    }

    pub fn title(&self) -> &'a str {
        self.title
    }

    pub fn size(&self) -> Size {
        self.viewport.size
    }

    pub fn to_svg(&self) -> String {
        let mut svg = Svg::default();
        self.draw(&mut svg);
        svg.finish(self.size(), self.title())
    }

    pub fn draw(&self, surface: &mut dyn Surface) {
        surface.fill(&Rect::of_size(self.viewport.size).corners(), Ink::Paper.colour(self.viewport.theme));
        let height = self.charts_height() / self.charts.len() as f64;
        for (index, chart) in self.charts.iter().enumerate() {
            let frame = Frame::new(chart, Viewport { size: Size::new(WIDTH - 2.0 * MARGIN, height), ..self.viewport })
                .moved(Point::new(MARGIN, self.charts_top + height * index as f64));
            draw_paper(surface, &frame, chart);
            draw_series(surface, &frame, chart, &mut TagPlaces::default());
        }
        for &Swatch { y, series } in &self.swatches {
            draw_swatch(surface, &self.viewport, Point::new(MARGIN, y), series.style, series.mark);
        }
        self.texts.iter().for_each(|text| surface.text(text));
    }
}
