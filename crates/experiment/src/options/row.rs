//! A row of the table of options, and the functions that write one.

use serde::Serialize;

use crate::text::spelling::either;

/// One link key: a row of the table.
#[derive(Clone, Copy, Debug, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Setting {
    /// The setting's name in a link, which is also the name of its control.
    #[cfg_attr(feature = "typescript", tsify(type = "Key"))]
    pub key: &'static str,
    /// The group of controls that the setting belongs to.
    pub group: Group,
    /// The label of the setting's control.
    pub label: &'static str,
    /// What the setting does, in one line.
    pub help: &'static str,
    /// The value that is used if a link omits the key.
    pub default: &'static str,
    /// The values that the setting takes besides `choices`.
    pub kind: Kind,
    /// The words that the setting takes.
    pub choices: &'static [Choice],
    /// Whether the setting's control stays out of the first view.
    pub advanced: bool,
    /// The setting has an effect only while all of these conditions hold.
    #[serde(skip)]
    pub(crate) conditions: &'static [Condition],
    /// A condition under which `default` cannot work, and the value that then takes its place.
    #[serde(skip)]
    pub(crate) other_default: Option<(Condition, &'static str)>,
}

/// A heading in the controls and in the reference.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Group {
    /// The grid and the operator.
    Problem,
    /// The right-hand side, the boundary values and the initial guess.
    Data,
    /// The relaxation scheme.
    Smoother,
    /// Restriction and prolongation.
    Transfers,
    /// The cycle, its acceleration and when it stops.
    Cycle,
    /// The coarse operators.
    Coarse,
    /// What the page shows. These keys change no number.
    Page,
}

/// The type and range of a value. Ranges include both ends.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(tag = "type", rename_all = "lowercase")]
#[non_exhaustive]
pub enum Kind {
    /// One of the setting's words, and nothing else.
    Choice,
    /// A flag, which is 0 or 1.
    Flag,
    /// A whole number.
    Integer {
        /// The smallest value.
        min: u32,
        /// The largest value.
        max: u32,
    },
    /// A real number.
    Number {
        /// The smallest value.
        min: f64,
        /// The largest value.
        max: f64,
        /// The part of the range that is worth dragging through.
        slider: Option<Slider>,
    },
    /// Sweep counts from the finest grid down, split by commas.
    Sweeps {
        /// The largest count.
        max: u32,
    },
    /// A function of x, y and z.
    Formula,
    /// Boundary conditions, given as one of the letters D, N, P and R for each side.
    Boundaries,
    /// The axes to halve on each grid from the finest, split by commas.
    Coarsening,
    /// Rows of weights, split by semicolons.
    Stencil,
    /// Painted error.
    Strokes,
    /// Free text.
    Text {
        /// The most characters.
        max: u32,
    },
    /// Lower-case letters, digits and hyphens.
    Name,
    /// The name of a file of the user's.
    File,
    /// Link keys, split by commas.
    Keys,
    /// Link keys with a list of values each, as in `key:a,b;key:c,d`.
    Variations,
    /// Another experiment's link.
    Experiment,
}

/// The range that a slider covers.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Slider {
    /// The value at the left end.
    pub min: f64,
    /// The value at the right end.
    pub max: f64,
    /// The distance between two notches. It is measured in decades if the slider is `logarithmic`.
    pub step: f64,
    /// Whether equal distances are equal ratios.
    pub logarithmic: bool,
}

/// A word that a setting takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Choice {
    /// The word's spelling in a link.
    pub value: &'static str,
    /// The word's name in a menu.
    pub label: &'static str,
    /// A bit for each number of dimensions in which a menu offers it: 1 for 1D, 2 for 2D and 4 for 3D.
    pub dimensions: u8,
    /// A menu offers the word only while all of these conditions hold.
    #[serde(skip)]
    pub(crate) conditions: &'static [Condition],
}

/// A demand on another key's value. A key that does not apply itself counts as its default.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Condition {
    Is(&'static str, &'static [&'static str]),
    IsNot(&'static str, &'static str),
    IsNeither(&'static str, &'static [&'static str]),
    /// There is a matrix of the user's, or a mesh of triangles.
    HasNoGrid,
    /// Some side has a Robin condition.
    HasRobinSide,
    /// The reaction or the coefficient uses λ.
    NamesLambda,
}

pub(super) const fn word(value: &'static str, label: &'static str) -> Choice {
    Choice { value, label, dimensions: 0b111, conditions: &[] }
}

pub(super) const FROM_2D: u8 = 0b110;
pub(super) const IN_2D: u8 = 0b010;
pub(super) const UP_TO_2D: u8 = 0b011;
pub(super) const IN_3D: u8 = 0b100;

impl Choice {
    pub(super) const fn only(self, dimensions: u8) -> Self {
        Self { dimensions, ..self }
    }

    pub(super) const fn when(self, conditions: &'static [Condition]) -> Self {
        Self { conditions, ..self }
    }
}

impl Group {
    /// A setting that takes words only, is in the first view and always applies.
    pub(super) const fn row(self, key: &'static str, label: &'static str, default: &'static str) -> Setting {
        let kind = Kind::Choice;
        Setting {
            key,
            group: self,
            label,
            help: "",
            default,
            kind,
            choices: &[],
            advanced: false,
            conditions: &[],
            other_default: None,
        }
    }
}

impl Setting {
    pub(super) const fn help(self, help: &'static str) -> Self {
        Self { help, ..self }
    }

    pub(super) const fn kind(self, kind: Kind) -> Self {
        Self { kind, ..self }
    }

    pub(super) const fn words(self, choices: &'static [Choice]) -> Self {
        Self { choices, ..self }
    }

    pub(super) const fn advanced(self) -> Self {
        Self { advanced: true, ..self }
    }

    pub(super) const fn when(self, conditions: &'static [Condition]) -> Self {
        Self { conditions, ..self }
    }

    pub(super) const fn default_if(self, condition: Condition, value: &'static str) -> Self {
        Self { other_default: Some((condition, value)), ..self }
    }

    pub(super) const fn integer(self, min: u32, max: u32) -> Self {
        self.kind(Kind::Integer { min, max })
    }

    pub(super) const fn number(self, min: f64, max: f64, slider: Option<Slider>) -> Self {
        self.kind(Kind::Number { min, max, slider })
    }

    /// Whether it names one of the user's files, or a part of one.
    pub(crate) fn is_about_files(&self) -> bool {
        self.kind == Kind::File || self.key == "rhs-column"
    }

    /// When the setting applies, in words, with each key and value passed through `code`.
    pub(crate) fn describe_conditions(&self, code: fn(&str) -> String) -> String {
        self.conditions.iter().map(|condition| condition.describe(code)).collect::<Vec<_>>().join(", and ")
    }
}

impl Condition {
    /// The condition in words, with each key and value passed through `code`.
    pub fn describe(self, code: fn(&str) -> String) -> String {
        let any = |values: &[&str]| either(values.iter().map(|value| code(value)));
        match self {
            Self::HasNoGrid => "the unknowns lie on no grid".into(),
            Self::HasRobinSide => format!("{} has a Robin side", code("bc")),
            Self::NamesLambda => format!("a formula uses {}", code("lambda")),
            Self::Is(key, [""]) => format!("there is no {}", code(key)),
            Self::IsNot(key, "") => format!("there is a {}", code(key)),
            Self::IsNot(key, value) => format!("{} is not {}", code(key), code(value)),
            Self::IsNeither(key, values) => format!("{} is not {}", code(key), any(values)),
            Self::Is(key, values) => format!("{} is {}", code(key), any(values)),
        }
    }
}

pub(super) const fn linear(min: f64, max: f64, step: f64) -> Option<Slider> {
    Some(Slider { min, max, step, logarithmic: false })
}

pub(super) const fn decades(min: f64, max: f64, step: f64) -> Option<Slider> {
    Some(Slider { min, max, step, logarithmic: true })
}
