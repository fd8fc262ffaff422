//! The rows of `data/published.csv`, and when a computed figure agrees with one.

/// The report field that a row gives a figure for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Quantity {
    /// The smoothing factor of all ν1 + ν2 sweeps.
    OneGrid,
    /// The two-grid factor.
    TwoGrid,
    /// The three-grid factor.
    ThreeGrid,
    /// The three-grid defect norm σ.
    Norm,
    /// The three-grid factor under GMRES(m).
    Accelerated,
    /// The estimate T of that factor, from an ellipse around the spectrum.
    Ellipse,
    /// The solver's asymptotic factor.
    Measured,
}

/// One figure and the experiment behind it.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Row {
    /// Where it is printed, such as `table 3.1`.
    pub source: &'static str,
    /// The experiment.
    pub link: &'static str,
    /// What the figure is.
    pub quantity: Quantity,
    /// The figure as printed: a number, a bound such as `>20`, or empty where the source has none.
    pub published: &'static str,
    /// The figure from an independent implementation.
    pub reference: f64,
}

impl Row {
    /// How far a computed value may lie from `figure`.
    pub fn tolerance(&self, figure: f64) -> f64 {
        let sensitive = ["gmres", "dendy", "zeeuw"].iter().any(|word| self.link.contains(word));
        match self.quantity {
            Quantity::OneGrid | Quantity::TwoGrid | Quantity::ThreeGrid => 0.006,
            Quantity::Norm => 0.03 * figure,
            Quantity::Measured if sensitive => 0.04,
            Quantity::Measured | Quantity::Accelerated | Quantity::Ellipse => 0.02,
        }
    }

    fn is_near(&self, value: f64, figure: f64) -> bool {
        (value - figure).abs() <= self.tolerance(figure)
    }

    /// Whether `value` agrees with the printed figure.
    pub fn matches_published(&self, value: f64) -> bool {
        match self.published.strip_prefix('>') {
            Some(bound) => bound.parse().is_ok_and(|bound: f64| value > bound),
            None => self.published.parse().is_ok_and(|figure| self.is_near(value, figure)),
        }
    }

    /// Whether `value` agrees with the printed figure or with the reference.
    pub fn holds(&self, value: f64) -> bool {
        self.matches_published(value) || self.is_near(value, self.reference)
    }
}

/// Every row, in the file's order.
pub fn rows() -> Vec<Row> {
    parse_all(include_str!("../../../data/published.csv"))
}

/// The ellipse estimates of Tables 3.4 and 3.5.
pub fn ellipse_rows() -> Vec<Row> {
    parse_all(include_str!("../../../data/ellipses.csv"))
}

fn parse_all(file: &'static str) -> Vec<Row> {
    file.lines().skip(1).map(|line| parse(line).expect("the published rows are well formed")).collect()
}

/// Only the link can hold a comma, so the other fields are split off from both ends.
fn parse(line: &'static str) -> Option<Row> {
    let (source, rest) = line.split_once(',')?;
    let mut fields = rest.rsplitn(4, ',');
    let reference = fields.next()?.parse().ok()?;
    let published = fields.next()?;
    let quantity = match fields.next()? {
        "one_grid" => Quantity::OneGrid,
        "two_grid" => Quantity::TwoGrid,
        "three_grid" => Quantity::ThreeGrid,
        "norm" => Quantity::Norm,
        "accelerated" => Quantity::Accelerated,
        "ellipse" => Quantity::Ellipse,
        "measured" => Quantity::Measured,
        _ => return None,
    };
    Some(Row { source, link: fields.next()?.trim_matches('"'), quantity, published, reference })
}
