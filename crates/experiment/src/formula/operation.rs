//! The operators and functions of formulas, and their names. `libm` makes them equal on every platform.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Unary {
    Negate,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Exp,
    Log,
    Log10,
    Log2,
    Sqrt,
    Abs,
    Sign,
    Floor,
    Ceil,
    Erf,
    /// Dirac's delta function. `point.rs` gives it a width on a grid.
    Delta,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Less,
    AtMost,
    Greater,
    AtLeast,
    Equal,
    Min,
    Max,
    Atan2,
}

/// Functions of one argument. The first name of each is the canonical one.
pub(super) const UNARY_NAMES: &[(&str, Unary)] = &[
    ("sin", Unary::Sin),
    ("cos", Unary::Cos),
    ("tan", Unary::Tan),
    ("asin", Unary::Asin),
    ("arcsin", Unary::Asin),
    ("acos", Unary::Acos),
    ("arccos", Unary::Acos),
    ("atan", Unary::Atan),
    ("arctan", Unary::Atan),
    ("sinh", Unary::Sinh),
    ("cosh", Unary::Cosh),
    ("tanh", Unary::Tanh),
    ("exp", Unary::Exp),
    ("log", Unary::Log),
    ("ln", Unary::Log),
    ("log10", Unary::Log10),
    ("log2", Unary::Log2),
    ("sqrt", Unary::Sqrt),
    ("√", Unary::Sqrt),
    ("abs", Unary::Abs),
    ("fabs", Unary::Abs),
    ("sign", Unary::Sign),
    ("sgn", Unary::Sign),
    ("floor", Unary::Floor),
    ("ceil", Unary::Ceil),
    ("erf", Unary::Erf),
    ("delta", Unary::Delta),
    ("dirac", Unary::Delta),
    ("δ", Unary::Delta),
];

/// Functions of two arguments.
pub(super) const BINARY_NAMES: &[(&str, Binary)] = &[
    ("min", Binary::Min),
    ("minimum", Binary::Min),
    ("max", Binary::Max),
    ("maximum", Binary::Max),
    ("atan2", Binary::Atan2),
    ("arctan2", Binary::Atan2),
    ("pow", Binary::Power),
    ("power", Binary::Power),
];

/// Operators between their operands. A spelling comes before the shorter ones that it starts with.
pub(super) const OPERATORS: &[(&str, Binary)] = &[
    ("+", Binary::Add),
    ("-", Binary::Subtract),
    ("^", Binary::Power),
    ("**", Binary::Power),
    (".^", Binary::Power),
    ("*", Binary::Multiply),
    (".*", Binary::Multiply),
    ("cdot", Binary::Multiply),
    ("/", Binary::Divide),
    ("./", Binary::Divide),
    ("==", Binary::Equal),
    ("<=", Binary::AtMost),
    ("≤", Binary::AtMost),
    (">=", Binary::AtLeast),
    ("≥", Binary::AtLeast),
    ("<", Binary::Less),
    (">", Binary::Greater),
];

/// How tightly each kind of term binds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Precedence {
    Comparison,
    Sum,
    Product,
    Sign,
    Power,
    Atom,
}

impl Unary {
    #[inline]
    pub fn apply(self, a: f64) -> f64 {
        match self {
            Self::Negate => -a,
            Self::Sin => libm::sin(a),
            Self::Cos => libm::cos(a),
            Self::Tan => libm::tan(a),
            Self::Asin => libm::asin(a),
            Self::Acos => libm::acos(a),
            Self::Atan => libm::atan(a),
            Self::Sinh => libm::sinh(a),
            Self::Cosh => libm::cosh(a),
            Self::Tanh => libm::tanh(a),
            Self::Exp => libm::exp(a),
            Self::Log => libm::log(a),
            Self::Log10 => libm::log10(a),
            Self::Log2 => libm::log2(a),
            Self::Sqrt => libm::sqrt(a),
            Self::Abs => a.abs(),
            Self::Sign if a == 0.0 => 0.0,
            Self::Sign => a.signum(),
            Self::Floor => libm::floor(a),
            Self::Ceil => libm::ceil(a),
            Self::Erf => libm::erf(a),
            Self::Delta if a == 0.0 => f64::INFINITY,
            Self::Delta => 0.0 * a,
        }
    }
}

impl Binary {
    #[inline]
    pub fn apply(self, a: f64, b: f64) -> f64 {
        match self {
            Self::Add => a + b,
            Self::Subtract => a - b,
            Self::Multiply => a * b,
            Self::Divide => a / b,
            Self::Power if b == 2.0 => a * a,
            Self::Power => libm::pow(a, b),
            Self::Less => f64::from(a < b),
            Self::AtMost => f64::from(a <= b),
            Self::Greater => f64::from(a > b),
            Self::AtLeast => f64::from(a >= b),
            // A grid point at 0.3 need not have the last bit of 0.3.
            Self::Equal => f64::from(a == b || (a - b).abs() <= 4.0 * f64::EPSILON * a.abs().min(b.abs())),
            // `f64::min` would hide a NaN, and may return either zero.
            Self::Min if a < b || a.is_nan() => a,
            Self::Max if a > b || a.is_nan() => a,
            Self::Min | Self::Max => b,
            Self::Atan2 => libm::atan2(a, b),
        }
    }

    pub fn precedence(self) -> Precedence {
        match self {
            Self::Less | Self::AtMost | Self::Greater | Self::AtLeast | Self::Equal => Precedence::Comparison,
            Self::Add | Self::Subtract => Precedence::Sum,
            Self::Multiply | Self::Divide => Precedence::Product,
            Self::Power => Precedence::Power,
            Self::Min | Self::Max | Self::Atan2 => Precedence::Atom,
        }
    }
}
