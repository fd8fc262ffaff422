//! From TeX to MathML, which browsers set.

use math_core::{LatexToMathML, MathCoreConfig, MathDisplay};

use super::tex_source::{CELL_END, nesting, prepared};

/// The longest formula, in bytes.
const LONGEST: usize = 4000;
/// The converter recurses into each group and argument, so the [`nesting`] of a formula is limited too.
const DEEPEST: usize = 100;

/// Common commands that the converter lacks.
const MACROS: [(&str, &str); 6] = [
    ("boxed", r"\begin{array}{|c|}\hline #1 \\ \hline\end{array}"),
    ("dotsc", r"\dots"),
    ("hdots", r"\dots"),
    ("substack", r"\begin{matrix}#1\end{matrix}"),
    ("textcolor", r"{\color{#1}#2}"),
    ("widetilde", r"\tilde{#1}"),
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
        let tex = prepared(tex);
        let display = if is_display { MathDisplay::Block } else { MathDisplay::Inline };
        match self.0.convert_with_global_state(&tex, display) {
            Ok(result) if result.warnings.has_undefined_references() => {
                Err(fault(0, "It refers to a label that no equation above it has."))
            }
            // The mark at the end of a cell has been taken as an argument, or the cell is in no table.
            Ok(result) => {
                let mathml = result.mathml.replace(&format!("<mi>{CELL_END}</mi></mtd>"), "</mtd>");
                let cause = "A command lacks its argument before & or \\\\, or these stand outside an environment such as aligned.";
                if mathml.contains(CELL_END) { Err(fault(0, cause)) } else { Ok(mathml) }
            }
            Err(error) => {
                let before = tex.get(..error.0.start).unwrap_or_default();
                // A fault at the very end belongs to the last line that has some text.
                let before = if before.len() >= tex.trim_end().len() { tex.trim_end() } else { before };
                Err(fault(before.matches('\n').count(), &error.error_message()))
            }
        }
    }
}
