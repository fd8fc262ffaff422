//! Decides from all the numbers of a table whether “1,234” is about one or about a thousand.

use crate::files::lines::at_line;
use crate::files::numeral::{Mark, Spelling};
use crate::files::reading::{Account, Request};
use crate::text::refusal::Refusal;
use crate::text::spelling::quoted;

/// What the cells have shown of one mark. Each example is the first cell of its kind, with its line.
#[derive(Default)]
struct Evidence {
    decimal: Option<(usize, String)>,
    /// Whether a cell has this mark as its decimal one, and the other between thousands.
    is_grouped: bool,
    either: Option<(usize, String)>,
    /// The indices of the values in which this mark may have either meaning.
    undecided: Vec<u32>,
}

/// The evidence on the meaning of the point, and that on the meaning of the comma.
#[derive(Default)]
pub(super) struct Marks([Evidence; 2]);

impl Marks {
    /// Notes the spelling of the value with this index.
    pub fn note(&mut self, spelling: Spelling, cell: &str, line: usize, index: usize) {
        let (Spelling::Decimal(mark) | Spelling::Grouped(mark) | Spelling::Either(mark)) = spelling else {
            return;
        };
        let evidence = &mut self.0[mark as usize];
        evidence.is_grouped |= spelling == Spelling::Grouped(mark);
        let example = if spelling == Spelling::Either(mark) {
            evidence.undecided.push(index as u32);
            &mut evidence.either
        } else {
            &mut evidence.decimal
        };
        example.get_or_insert_with(|| (line, quoted(cell)));
    }

    /// Corrects the values whose mark has turned out to separate thousands.
    pub fn settle(
        self,
        values: &mut [f64],
        separator: u8,
        request: Request,
        account: &mut Account,
    ) -> Result<(), Refusal> {
        let [point, comma] = &self.0;
        let [with_point, with_comma] =
            [point, comma].map(|mark| mark.decimal.as_ref().or(mark.either.as_ref()));
        let thousands = match (with_point, with_comma) {
            (_, None) => return Ok(()),
            (Some(_), _) if comma.decimal.is_none() && (point.is_grouped || separator == b',') => Mark::Comma,
            _ if point.decimal.is_none() && comma.is_grouped => Mark::Point,
            (Some((other, _)), Some((line, cell))) => {
                let message = format!(
                    "Line {other} has a decimal point, but {cell} has a comma in it. Write all numbers with a decimal \
                     point, and without separators of thousands."
                );
                return account.ambiguous(
                    request,
                    at_line(*line, &message),
                    "Both are read as decimal marks.",
                );
            }
            // Spreadsheets separate columns by semicolons where the comma is the decimal mark.
            (None, Some(_)) if comma.decimal.is_some() || separator == b';' => {
                account.notes.push("The commas in numbers are read as decimal commas.".into());
                return Ok(());
            }
            (None, Some((line, cell))) => {
                let message = format!(
                    "The comma in {cell} may separate thousands or may be a decimal comma, and no other number shows \
                     which. Save the numbers with a decimal point, and without separators of thousands."
                );
                return account.ambiguous(
                    request,
                    at_line(*line, &message),
                    "It is read as a decimal comma.",
                );
            }
        };
        for &index in &self.0[thousands as usize].undecided {
            values[index as usize] = libm::round(1000.0 * values[index as usize]);
        }
        let name = ["points", "commas"][thousands as usize];
        account.notes.push(format!("The {name} in numbers are read as separators of thousands."));
        Ok(())
    }
}
