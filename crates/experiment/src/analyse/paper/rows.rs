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
    /// The distance that counts as agreement, and whether it is a share of the figure.
    tolerance: (f64, bool),
    /// Why the lab's figure differs from the printed one. It is empty where they agree.
    pub explanation: &'static str,
}

impl Row {
    /// How far a computed value may lie from `figure`.
    pub fn tolerance(&self, figure: f64) -> f64 {
        let (tolerance, is_share) = self.tolerance;
        if is_share { tolerance * figure } else { tolerance }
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

/// A line's fields. One that holds a comma stands in quotation marks.
fn fields(line: &'static str) -> Vec<&'static str> {
    let mut is_quoted = false;
    let is_separator = |sign: char| {
        is_quoted ^= sign == '"';
        sign == ',' && !is_quoted
    };
    line.split(is_separator).map(|field| field.trim_matches('"')).collect()
}

fn parse(line: &'static str) -> Option<Row> {
    let [source, link, quantity, published, reference, tolerance, explanation] = fields(line)[..] else {
        return None;
    };
    let tolerance = match tolerance.strip_suffix('%') {
        Some(percent) => (percent.parse::<f64>().ok()? / 100.0, true),
        None => (tolerance.parse().ok()?, false),
    };
    let quantity = match quantity {
        "one_grid" => Quantity::OneGrid,
        "two_grid" => Quantity::TwoGrid,
        "three_grid" => Quantity::ThreeGrid,
        "norm" => Quantity::Norm,
        "accelerated" => Quantity::Accelerated,
        "ellipse" => Quantity::Ellipse,
        "measured" => Quantity::Measured,
        _ => return None,
    };
    Some(Row {
        source,
        link,
        quantity,
        published,
        reference: reference.parse().ok()?,
        tolerance,
        explanation,
    })
}
