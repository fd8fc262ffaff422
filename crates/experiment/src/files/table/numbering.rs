//! The columns that number the rows of a table, and the order that they give to those rows.

use super::sheet::Sheet;
use crate::files::names::Meaning;
use crate::files::reading::Request;
use crate::files::role::FileRole;
use crate::text::refusal::Refusal;

/// In a table with fewer rows, a column of values may look like node numbers by chance.
const TELLING_ROWS: usize = 8;

/// The whole numbers in one column.
struct Numbers {
    /// The indices of the rows by increasing number, unless the rows stand in that order.
    order: Option<Vec<usize>>,
    least: i64,
    has_gaps: bool,
    repeated: Option<i64>,
}

impl Numbers {
    fn of(sheet: &Sheet, column: usize) -> Option<Self> {
        let whole =
            |value: f64| (value.fract() == 0.0 && (0.0..1e15).contains(&value)).then_some(value as i64);
        let mut numbers: Vec<i64> = sheet.column(column).map(whole).collect::<Option<_>>()?;
        let order = (!numbers.is_sorted()).then(|| {
            let mut order: Vec<usize> = (0..numbers.len()).collect();
            order.sort_by_key(|&row| numbers[row]);
            numbers = order.iter().map(|&row| numbers[row]).collect();
            order
        });
        let has_gaps = numbers.windows(2).any(|pair| pair[1] > pair[0] + 1);
        let repeated = numbers.windows(2).find(|pair| pair[0] == pair[1]).map(|pair| pair[0]);
        Some(Self { order, least: numbers[0], has_gaps, repeated })
    }
}

#[derive(Default)]
pub(super) struct Numbering {
    /// The columns that hold no values.
    pub columns: Vec<usize>,
    /// The indices of the rows in the order of the unknowns, unless they stand in that order.
    pub order: Option<Vec<usize>>,
}

impl Numbering {
    /// Finds the columns that number the rows. It also moves the headings to their columns, if the column of row names
    /// has none.
    pub fn of(sheet: &mut Sheet, request: Request) -> Result<Self, Refusal> {
        let filled: Vec<usize> =
            (0..sheet.columns.len()).filter(|&index| sheet.columns[index].is_filled).collect();
        let mut numbering = Self::default();
        // Above a single column, several words are more likely a title.
        let is_lone_node = |heading: &str| {
            !request.is_saved && Meaning::of(heading) == Meaning::Node && !heading.contains(' ')
        };
        if filled.len() < 2 && !filled.iter().any(|&column| is_lone_node(sheet.heading(column))) {
            return Ok(numbering);
        }
        let leading = Numbers::of(sheet, filled[0]).filter(|numbers| numbers.repeated.is_none());
        // R's write.table gives no heading to the row names.
        if sheet.headings.len() + 1 == sheet.columns.len()
            && (leading.is_some() || sheet.columns[0].is_text())
            && (sheet.headings.len() > 1 || request.role != Some(FileRole::Points))
        {
            sheet.headings.insert(0, String::new());
        }

        // The column that orders the rows, and whether its heading says that it does.
        let mut key = None;
        for meaning in [Meaning::Node, Meaning::Counter] {
            for &column in
                filled.iter().filter(|&&column| Meaning::of(sheet.heading(column)) == meaning).take(4)
            {
                let Some(numbers) = Numbers::of(sheet, column) else { continue };
                numbering.columns.push(column);
                if key.is_none() && (numbers.repeated.is_none() || meaning == Meaning::Node) {
                    key = Some((column, numbers));
                }
            }
        }
        let (first, rows) = (filled[0], sheet.rows());
        let is_unnamed = Meaning::of(sheet.heading(first)) == Meaning::Unknown;
        if let Some(numbers) = leading.filter(|_| is_unnamed && rows > 1) {
            let is_index = !sheet.headings.is_empty() && sheet.heading(first).is_empty();
            let counts =
                !numbers.has_gaps && (rows >= TELLING_ROWS || numbers.order.is_none() && numbers.least <= 1);
            // Two columns of coordinates are x and y, even if x is 1, 2, 3.
            let leaves_enough = filled.len() > 2 || request.role != Some(FileRole::Points);
            let skips_some = filled.len() > 2 && request.role != Some(FileRole::Rhs) && rows >= TELLING_ROWS;
            let name = sheet.name(first);
            if is_index || sheet.columns[first].is_text() && !counts {
                numbering.columns.push(first);
                if is_index && key.is_none() && numbers.order.is_some() {
                    sheet.account.doubts.push(format!(
                        "The row names in {name} are not in increasing order, and the rows are used as they stand. To \
                         sort the rows by that column, give it the heading “node”."
                    ));
                }
            } else if counts && (leaves_enough || sheet.columns[first].is_text()) || skips_some {
                numbering.columns.push(first);
                if !counts {
                    sheet.account.doubts.push(format!(
                        "The distinct whole numbers in {name} are read as node numbers. If they are coordinates, give \
                         the columns the headings x, y and z."
                    ));
                }
                key = key.or(Some((first, numbers)));
            }
        }

        let Some((column, numbers)) = key else { return Ok(numbering) };
        let name = sheet.name(column);
        if let Some(number) = numbers.repeated {
            let fault = Refusal::general(format!(
                "Under “{name}”, the number {number} is given to more than one row."
            ));
            sheet.account.ambiguous(request, fault, "The rows are used as they stand.")?;
        } else if numbers.order.is_some() {
            numbering.order = numbers.order;
            let sorted = format!("The rows are sorted by the node numbers in “{name}”.");
            if numbers.has_gaps {
                sheet
                    .account
                    .doubts
                    .push(sorted + " These have gaps, so check that the matrix has the same order.");
            } else {
                sheet.account.notes.push(sorted);
            }
        }
        Ok(numbering)
    }
}
