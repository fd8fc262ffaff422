//! From TeX to MathML, which browsers set.

use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};

/// The longest formula, in bytes.
const LONGEST: usize = 4000;
/// The converter recurses into each group and argument, so the [`nesting`] of a formula is limited too.
const DEEPEST: usize = 100;

/// Common commands that the converter lacks.
const MACROS: [(&str, &str); 5] = [
    ("boxed", r"\begin{array}{|c|}\hline #1 \\ \hline\end{array}"),
    ("dotsc", r"\dots"),
    ("substack", r"\begin{matrix}#1\end{matrix}"),
    ("textcolor", r"{\color{#1}#2}"),
    ("widetilde", r"\tilde{#1}"),
];

/// Common names that the converter lacks, with its nearest ones.
const SYNONYMS: [(&str, &str); 4] = [
    ("{split}", "{aligned}"),
    ("{smallmatrix}", "{matrix}"),
    ("{displaymath}", "{equation*}"),
    ("\\mbox{", "\\text{"),
];

/// Converts the formulas of one text, and numbers its equations in turn.
pub(in crate::lessons) struct Typesetter(LatexToMathML);

/// What is wrong with a formula.
pub(in crate::lessons) struct TexFault {
    /// The number of line breaks in the formula before the fault.
    pub lines_down: usize,
    pub message: String,
}

/// One formula as MathML, or a message that says what is wrong with it.
///
/// ```
/// use experiment::lessons::mathml;
///
/// assert_eq!(mathml(r"\sqrt[3]{N}", false)?, "<math><mroot><mi>N</mi><mn>3</mn></mroot></math>");
/// assert!(mathml(r"\frac{1}", false).is_err());
/// # Ok::<(), String>(())
/// ```
pub fn mathml(tex: &str, is_display: bool) -> Result<String, String> {
    Typesetter::new().convert(tex, is_display).map_err(|fault| fault.message)
}

impl Typesetter {
    pub fn new() -> Self {
        let macros = MACROS.map(|(name, body)| (name.into(), body.into())).into();
        Self(LatexToMathML::new(MathCoreConfig { macros, ..Default::default() }).unwrap_or_default())
    }

    pub fn convert(&mut self, tex: &str, is_display: bool) -> Result<String, TexFault> {
        let fault = |lines_down, cause: &str| TexFault {
            lines_down,
            message: format!("A formula cannot be set. {cause}"),
        };
        if tex.len() > LONGEST {
            return Err(fault(0, &format!("It has more than {LONGEST} characters.")));
        } else if nesting(tex) > DEEPEST {
            return Err(fault(
                0,
                &format!("It has more than {DEEPEST} commands and groups in one row. Split it."),
            ));
        }
        let mut tex =
            prepared(&SYNONYMS.iter().fold(tex.to_owned(), |tex, (name, known)| tex.replace(name, known)));
        if tex.contains("\\tag") && !tex.trim_start().starts_with("\\begin") {
            tex = format!("\\begin{{equation}}{tex}\\end{{equation}}");
        }
        let display = if is_display { MathDisplay::Block } else { MathDisplay::Inline };
        match self.0.convert_with_global_state(&tex, display) {
            Ok(result) if result.warnings.has_undefined_references() => {
                Err(fault(0, "It refers to a label that no equation above it has."))
            }
            Ok(result) => Ok(result.mathml),
            Err(error) => {
                let before = tex.get(..error.0.start).unwrap_or_default();
                // A fault at the very end belongs to the last line that has some text.
                let before = if before.len() >= tex.trim_end().len() { tex.trim_end() } else { before };
                Err(fault(before.matches('\n').count(), &error.error_message()))
            }
        }
    }
}

/// A bound on how deeply a formula's groups and arguments lie inside each other. Any command might take all that
/// follows it in its group and row as its argument.
fn nesting(tex: &str) -> usize {
    // The depth at the start of each open group, and the depth here.
    let (mut starts, mut depth, mut deepest) = (Vec::new(), 0, 0);
    let mut signs = tex.char_indices();
    while let Some((at, sign)) = signs.next() {
        let rest = if sign == '\\' { &tex[at + signs.next().map_or(0, |_| 1)..] } else { "" };
        let name = rest.split(|sign: char| !sign.is_ascii_alphabetic()).next().unwrap_or_default();
        if sign == '{' || matches!(name, "begin" | "left") {
            depth += 1;
            starts.push(depth);
        } else if sign == '}' || matches!(name, "end" | "right") {
            depth = starts.pop().map_or(depth, |start| start - 1);
        } else if sign == '&' || rest.starts_with('\\') {
            depth = starts.last().copied().unwrap_or(depth);
        } else if !name.is_empty() || matches!(sign, '^' | '_') {
            depth += 1;
        }
        deepest = deepest.max(depth);
    }
    deepest
}

/// The formula with what the converter would drop or refuse, though its meaning is plain: `%` and `#` stand for
/// themselves, and the argument of `\text` may hold `_`, `&` and formulas between dollar signs.
fn prepared(tex: &str) -> String {
    let mut result = String::new();
    // The depth of braces inside the current `\text`, and whether a formula inside that is open.
    let (mut depth, mut is_nested, mut is_escaped) = (0, false, false);
    for sign in tex.chars() {
        let is_text = depth > 0 && !is_nested;
        match sign {
            _ if is_escaped => result.push(sign),
            '%' | '#' => result.extend(['\\', sign]),
            '_' | '&' if is_text => result.extend(['\\', sign]),
            '$' if depth == 1 => {
                result += if is_nested { "}\\text{" } else { "}{" };
                is_nested = !is_nested;
            }
            _ => {
                depth += i32::from(sign == '{' && (depth > 0 || result.ends_with("\\text")));
                depth -= i32::from(sign == '}' && depth > 0);
                result.push(sign);
            }
        }
        is_escaped = !is_escaped && sign == '\\';
    }
    result
}
