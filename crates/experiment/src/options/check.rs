//! Checks a value against its row of the table, and gives its canonical spelling.

use multigrid::{Coarsen, Dimension, Stencil, Sweeps};

use super::number::{real, whole};
use super::value::Value;
use super::variation::Variation;
use super::{Group, Kind, Setting, settings};
use crate::files::plain_name;
use crate::formula::{Formula, decimal};
use crate::model::limits::{MAX_N_2D, MAX_N_3D, MAX_STENCIL_WIDTH, largest_n};
use crate::model::sides::Sides;
use crate::model::stroke::Painting;
use crate::text::refusal::Refusal;
use crate::text::spelling::{either, nearest, quoted};

/// Names from other books, and what this lab calls each, for the offer in a refusal.
const OTHER_NAMES: &[(&str, &str)] = &[
    ("gs", "gauss-seidel"),
    ("sor", "gauss-seidel"),
    ("lexicographic", "gauss-seidel"),
    ("ssor", "symmetric"),
    ("rb", "red-black"),
    ("bilinear", "linear"),
    ("rap", "galerkin"),
    ("ilu0", "ilu"),
    ("semi", "auto"),
    ("amg", "classical"),
    ("rs", "classical"),
    ("rugestuben", "classical"),
    ("rugestüben", "classical"),
    ("smoothedaggregation", "aggregation"),
    ("laplace", "poisson"),
    ("circle", "disc"),
    ("annulus", "ring"),
    ("square", "box"),
    ("crack", "slit"),
    ("unstructured", "triangles"),
];

impl Setting {
    /// The canonical spelling of a value, or why it is refused. The sizes and the sides depend on the dimension.
    pub(crate) fn check(&self, text: &str, dimension: Dimension) -> Result<String, Refusal> {
        let letters = loose(text);
        if let Some(choice) = self.choices.iter().find(|choice| {
            letters == loose(choice.value) || (self.kind == Kind::Choice && letters == loose(choice.label))
        }) {
            return Ok(choice.value.to_owned());
        }
        self.canonical(text, dimension).map_err(|fault| self.explain(text, fault))
    }

    fn canonical(&self, text: &str, dimension: Dimension) -> Result<String, Refusal> {
        let refuse = |what: &str| Err(Refusal::general(format!("{} {what}.", quoted(text))));
        match self.kind {
            Kind::Choice => refuse("is not a known value"),
            Kind::Flag => respell::<bool>(text),
            Kind::Integer { min, max } => {
                let max = if ["n", "ny"].contains(&self.key) { largest_n(dimension) } else { max };
                self.within(whole(text)?, min.into(), max.into()).map(|value| value.to_string())
            }
            Kind::Number { .. }
                if self.key == "angle" && (text.contains('π') || loose(text).contains("pi")) =>
            {
                let degrees = decimal(libm::round(f64::read(text)?.to_degrees() * 1e9) / 1e9);
                let message = format!("{} looks like radians, but the angle is in degrees.", quoted(text));
                Err(Refusal::general(message).with_fix(self.key, degrees))
            }
            Kind::Number { min, max, .. } if self.key == "tol" && text.contains(['h', 'H']) => {
                let formula = Formula::parse_in_h(text)?;
                formula
                    .constant()
                    .map_or(Ok(formula.write()), |value| self.within(value, min, max).map(decimal))
            }
            Kind::Number { min, max, .. } => self.within(real(text, min..=max)?, min, max).map(decimal),
            Kind::Sweeps { max } => match Sweeps::read(text)? {
                sweeps if sweeps.0.iter().all(|&count| count <= max as usize) => Ok(sweeps.write()),
                _ => refuse("is past the limit on sweeps"),
            },
            Kind::Formula => respell::<Formula>(text),
            Kind::Boundaries => {
                let (sides, count) = (Sides::read(text)?, dimension.count());
                let given = text.matches(char::is_alphabetic).count();
                if given == 2 * count || (given, count) == (4, 1) {
                    return Ok(sides.write());
                }
                let (shape, letters) = (["a line", "a square", "a box"][count - 1], ["two", "four", "six"]);
                let refusal = refuse(&format!(
                    "names {} sides, and {shape} needs {} letters",
                    letters[given / 2 - 1],
                    letters[count - 1]
                ));
                refusal.map_err(|refusal| refusal.with_fix(self.key, sides.in_dimension(dimension).write()))
            }
            Kind::Coarsening => respell::<Coarsen>(text),
            Kind::Stencil => respell::<Stencil>(text),
            Kind::Strokes => respell::<Painting>(text),
            Kind::Text { max } => {
                let text = text.replace("\r\n", "\n").replace('\r', "\n").replace('\t', " ");
                let text: String =
                    text.chars().filter(|&letter| letter == '\n' || !letter.is_control()).collect();
                if text.chars().count() > max as usize { refuse("is too long") } else { Ok(text) }
            }
            Kind::Name => {
                let name = text.split_whitespace().collect::<String>().to_ascii_lowercase();
                let plain = name.bytes().all(|byte| byte.is_ascii_alphanumeric() || byte == b'-');
                if plain && name.len() <= 40 { Ok(name) } else { refuse("is not a name") }
            }
            Kind::File if text.chars().count() > 300 => refuse("is too long"),
            Kind::File => Ok(plain_name(text)),
            Kind::Keys => keys(text),
            Kind::Variations => Variation::parse_list(text).map(|list| Variation::write_list(&list)),
            // Only a link can check another link.
            Kind::Experiment => Ok(text.to_owned()),
        }
    }

    fn within(&self, value: f64, min: f64, max: f64) -> Result<f64, Refusal> {
        if (min..=max).contains(&value) {
            return Ok(value);
        }
        let refusal = Refusal::general(format!("{} is out of range.", decimal(value)));
        Err(refusal.with_fix(self.key, decimal(value.clamp(min, max))))
    }

    /// Names the key, and adds the nearest word and what would be valid.
    fn explain(&self, text: &str, fault: Refusal) -> Refusal {
        let mut refusal = Refusal { key: Some(self.key), message: format!("{}: {fault}", self.key), ..fault };
        let words = || self.choices.iter().map(|choice| choice.value);
        let cut_off = words().any(|word| word.to_lowercase().starts_with(&text.to_lowercase()));
        let renamed = OTHER_NAMES.iter().find(|(name, _)| *name == loose(text)).map_or(text, |row| row.1);
        match nearest(renamed, words()) {
            _ if self.key == "cycle" && loose(text) == "fmg" => {
                refusal.message += " Full multigrid has a key of its own: fmg=1.";
                refusal = refusal.with_fix(self.key, self.default);
            }
            Some((word, close)) if self.kind == Kind::Choice || (close && text.len() > 2) => {
                let cut = if cut_off { " The link may be cut off." } else { "" };
                refusal.message += &format!("{cut} Did you mean {word}?");
                refusal = refusal.with_fix(self.key, word);
            }
            _ => {}
        }
        if !matches!(self.kind, Kind::Formula | Kind::Stencil | Kind::Strokes | Kind::Experiment) {
            refusal.message += &format!(" Use {}.", self.describe_values(str::to_owned));
        }
        refusal
    }

    /// The valid values in words, with each literal passed through `code`.
    pub(crate) fn describe_values(&self, code: fn(&str) -> String) -> String {
        let others = match self.kind {
            Kind::Choice => None,
            Kind::Flag => Some(format!("{} or {}", code("0"), code("1"))),
            Kind::Integer { min, max } if self.key == "n" => {
                Some(format!("a whole number from {min} to {MAX_N_2D} (to {max} in 1D and {MAX_N_3D} in 3D)"))
            }
            Kind::Integer { min, max } => Some(format!("a whole number from {min} to {max}")),
            Kind::Number { min, max, .. } if self.key == "tol" => {
                Some(format!("a number from {min} to {max}, or a formula in h such as {}", code("0.1*h^2")))
            }
            Kind::Number { min, max, .. } => {
                Some(format!("a number from {} to {}", decimal(min), decimal(max)))
            }
            Kind::Sweeps { max } => {
                Some(format!("a count from 0 to {max}, or a list such as {}", code("1,3")))
            }
            Kind::Formula => Some("a formula".into()),
            Kind::Boundaries => {
                Some(format!("one of the letters D, N, P and R for each side, such as {}", code("DDNN")))
            }
            Kind::Coarsening => Some(format!("a list such as {}", code("x,x,full"))),
            Kind::Stencil => {
                Some(format!("a stencil of up to {MAX_STENCIL_WIDTH}×{MAX_STENCIL_WIDTH} weights"))
            }
            Kind::Strokes => Some("strokes".into()),
            Kind::Text { max } => Some(format!("text of up to {max} characters")),
            Kind::Name => Some("a name of up to 40 letters, digits and hyphens".into()),
            Kind::File => Some("the name of a file".into()),
            Kind::Keys => Some(format!("a list of keys such as {}", code("smoother,omega"))),
            Kind::Variations => Some(format!("a list such as {}", code("cycle:V,W;omega:0.8,1"))),
            Kind::Experiment => Some("an experiment".into()),
        };
        either(self.choices.iter().map(|choice| code(choice.value)).chain(others))
    }
}

fn respell<T: Value>(text: &str) -> Result<String, Refusal> {
    T::read(text).map(|value| value.write())
}

/// A word without its case, spaces and inner hyphens, so that `Gauss–Seidel` is `gauss-seidel`.
fn loose(word: &str) -> String {
    let joins = |index, letter| index > 0 && matches!(letter, '-' | '_' | '‐' | '‑' | '–' | '−');
    let kept =
        word.char_indices().filter(|&(index, letter)| !letter.is_whitespace() && !joins(index, letter));
    kept.flat_map(|(_, letter)| letter.to_lowercase()).collect()
}

/// A list of an experiment's keys, each once, in the order given.
fn keys(text: &str) -> Result<String, Refusal> {
    let known = || settings().filter(|setting| setting.group != Group::Page).map(|setting| setting.key);
    let mut keys = Vec::new();
    for name in text.split(',').map(loose).filter(|name| !name.is_empty()) {
        let Some(key) = known().find(|key| loose(key) == name) else {
            let hint = nearest(&name, known()).map_or("", |(key, _)| key);
            return Err(Refusal::general(format!("{} is not a key. Did you mean {hint}?", quoted(&name))));
        };
        if !keys.contains(&key) {
            keys.push(key);
        }
    }
    if keys.is_empty() { Err(Refusal::general("The list names no key.")) } else { Ok(keys.join(",")) }
}
