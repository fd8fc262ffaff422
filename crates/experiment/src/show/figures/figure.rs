//! What a figure is made of.

use serde::Serialize;

/// Plots, with the numbers that can be read from them.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Figure {
    /// The plots, in reading order.
    pub plots: Vec<Plot>,
    /// Single numbers.
    pub facts: Vec<Fact>,
    /// A table.
    pub sheet: Option<Sheet>,
    /// What the reader needs to know, in whole sentences.
    pub caption: String,
}

/// Curves over one pair of axes.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Plot {
    /// What it shows.
    pub title: String,
    /// The horizontal axis.
    pub x: Scale,
    /// The vertical axis.
    pub y: Scale,
    /// Later curves lie on top.
    pub curves: Vec<Curve>,
    /// Lines across the plot.
    pub guides: Vec<Guide>,
}

/// An axis.
#[derive(Clone, Debug, Default, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Scale {
    /// The quantity.
    pub label: &'static str,
    /// Whether it is logarithmic.
    pub log: bool,
    /// Whether only whole numbers have a meaning.
    pub integer: bool,
    /// Its ends, unless they follow the curves.
    pub range: Option<(f64, f64)>,
    /// Where the ticks go, if that matters.
    pub ticks: Vec<f64>,
}

/// Points in their order. NaN leaves a gap.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Curve {
    /// Its name in the legend. Without one it is left out.
    pub label: String,
    /// How it is drawn.
    pub pen: Pen,
    /// A place in the palette, from 1 to 6. 0 is grey.
    pub color: usize,
    /// The abscissas.
    pub x: Vec<f64>,
    /// The ordinates.
    pub y: Vec<f64>,
}

/// How a curve is drawn.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Pen {
    /// A line.
    Solid,
    /// A dashed line, for a bound or a formula.
    Dashed,
    /// A pale line, for comparison.
    Faint,
    /// Points alone.
    Dots,
    /// Points on a line.
    Beads,
}

/// A vertical line at `x`, or a horizontal one at `y`.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Guide {
    /// What it marks.
    pub label: &'static str,
    /// The place of a vertical line.
    pub x: Option<f64>,
    /// The place of a horizontal line.
    pub y: Option<f64>,
}

/// A number with a name.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Fact {
    /// The name by which a lesson cites it.
    pub name: &'static str,
    /// What it is, in words.
    pub label: String,
    /// NaN if there is none.
    pub value: f64,
}

/// A table of numbers.
#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Sheet {
    /// What it shows.
    pub title: &'static str,
    /// The headings, starting with that of the rows' names.
    pub columns: Vec<String>,
    /// Each row's name and numbers.
    pub rows: Vec<(String, Vec<f64>)>,
}

impl Figure {
    /// The value of the fact called `name`.
    pub fn fact(&self, name: &str) -> Option<f64> {
        self.facts.iter().find(|fact| fact.name == name).map(|fact| fact.value)
    }

    pub(super) fn new(plots: impl Into<Vec<Plot>>, caption: impl Into<String>) -> Self {
        Self { plots: plots.into(), caption: caption.into(), ..Self::default() }
    }

    pub(super) fn with(mut self, name: &'static str, label: impl Into<String>, value: f64) -> Self {
        self.facts.push(Fact { name, label: label.into(), value });
        self
    }
}

impl Plot {
    pub(super) fn new(title: impl Into<String>, x: Scale, y: Scale) -> Self {
        Self { title: title.into(), x, y, curves: Vec::new(), guides: Vec::new() }
    }

    pub(super) fn curve(
        mut self,
        label: impl Into<String>,
        (pen, color): (Pen, usize),
        points: impl IntoIterator<Item = (f64, f64)>,
    ) -> Self {
        let (x, y) = points.into_iter().unzip();
        self.curves.push(Curve { label: label.into(), pen, color, x, y });
        self
    }

    pub(super) fn vertical(mut self, x: f64, label: &'static str) -> Self {
        self.guides.push(Guide { label, x: Some(x), y: None });
        self
    }

    pub(super) fn horizontal(mut self, y: f64, label: &'static str) -> Self {
        self.guides.push(Guide { label, x: None, y: Some(y) });
        self
    }
}

impl Scale {
    pub(super) fn linear(label: &'static str) -> Self {
        Self { label, ..Self::default() }
    }

    pub(super) fn log(label: &'static str) -> Self {
        Self { log: true, ..Self::linear(label) }
    }

    pub(super) fn count(label: &'static str) -> Self {
        Self { integer: true, ..Self::linear(label) }
    }

    /// Grid sizes that double.
    pub(super) fn sizes(sizes: &[usize]) -> Self {
        let ticks: Vec<f64> = sizes.iter().map(|&n| n as f64).collect();
        let (low, high) = (ticks[0] / 1.25, ticks[ticks.len() - 1] * 1.25);
        Self { ticks, ..Self::log("cells n") }.between(low, high)
    }

    pub(super) fn between(self, low: f64, high: f64) -> Self {
        Self { range: Some((low, high)), ..self }
    }
}

/// Values against their place in the list.
pub(super) fn numbered(values: impl IntoIterator<Item = f64>) -> impl Iterator<Item = (f64, f64)> {
    values.into_iter().enumerate().map(|(index, value)| (index as f64, value))
}

/// The largest magnitude.
pub(super) fn largest(values: impl IntoIterator<Item = f64>) -> f64 {
    values.into_iter().map(f64::abs).fold(0.0, f64::max)
}
