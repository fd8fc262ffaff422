//! Reads residual norms from a list, or from a program's log.

mod table;
mod words;

use serde::Serialize;

use table::{Table, initial};
use words::{Entry, Line, lines, mentions};

use crate::text::refusal::Refusal;

/// The most norms that the link key `history` holds, and the most significant digits of each.
const MOST_NORMS: usize = 300;
const MOST_DIGITS: usize = 7;
/// The longest log, in bytes.
const MOST_BYTES: usize = 200_000;

/// The residual norms of a program, one for each cycle.
///
/// ```
/// use experiment::own_code::OwnHistory;
///
/// let history = OwnHistory::read("Initial residual: 5.0\nIter 1: 0.5\nIter 2: 0.05")?;
/// assert_eq!((history.norms, history.list.as_str()), (vec![5.0, 0.5, 0.05], "5.0,0.5,0.05"));
/// # Ok::<(), experiment::Refusal>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct OwnHistory {
    /// The norms.
    pub norms: Vec<f64>,
    /// The value of the link key `history`. It keeps the digits as they were printed, since they tell the precision.
    pub list: String,
    /// What was read, and what was left out, in whole sentences.
    pub note: String,
    /// The place value of each norm's last digit.
    #[serde(skip)]
    pub(super) units: Vec<f64>,
}

/// A number of the log, with its line.
type Found = (usize, String);

impl OwnHistory {
    /// Reads a list of norms, or a log with a line for each cycle. A log that can be read in several ways is refused.
    pub fn read(text: &str) -> Result<Self, Refusal> {
        if text.len() > MOST_BYTES {
            return Err(Refusal::general("This log is too long. Paste only the first cycles of one run."));
        }
        Self::from_numbers(numbers(&lines(text)).map_err(Refusal::general)?).map_err(Refusal::general)
    }

    fn from_numbers(mut found: Vec<Found>) -> Result<Self, String> {
        let value = |text: &str| text.parse().unwrap_or(f64::NAN);
        let mut remark = String::new();
        if let Some(end) = found.iter().take(MOST_NORMS).position(|(_, text)| !f64::is_finite(value(text))) {
            remark = format!(" Line {} has no finite number, so the history ends before it.", found[end].0);
            found.truncate(end);
        } else if found.len() > MOST_NORMS {
            remark = format!(" A link holds {MOST_NORMS} norms, so the later ones are left out.");
            found.truncate(MOST_NORMS);
        }
        if let Some((line, text)) = found.iter().find(|(_, text)| value(text) < 0.0) {
            return Err(format!(
                "Line {line} has {text} where a norm should be, but a norm is never negative."
            ));
        }
        let [(first, start), .., (last, _)] = &found[..] else {
            return Err(format!(
                "Give at least two norms: that of the initial guess, and one after a cycle.{remark}"
            ));
        };
        if value(start) == 0.0 {
            return Err(format!(
                "The first norm, on line {first}, is zero, so there is nothing for a cycle to reduce."
            ));
        }
        let place = if first == last { format!("line {first}") } else { format!("lines {first} to {last}") };
        let texts: Vec<String> = found.iter().map(|(_, text)| shortened(text)).collect();
        Ok(Self {
            note: format!(
                "Read {} norms from {place}, starting with {} and {}.{remark}",
                texts.len(),
                texts[0],
                texts[1]
            ),
            norms: texts.iter().map(|text| value(text)).collect(),
            units: texts.iter().map(|text| unit(text)).collect(),
            list: texts.join(","),
        })
    }
}

/// The place value of a number's last digit.
fn unit(text: &str) -> f64 {
    let (mantissa, exponent) = text.split_once('e').unwrap_or((text, "0"));
    let decimals = mantissa.split_once('.').map_or(0, |(_, decimals)| decimals.len());
    libm::exp10(exponent.parse().unwrap_or(0.0) - decimals as f64)
}

/// A number as it was printed, or with an exponent if that is shorter. It keeps at most [`MOST_DIGITS`] digits.
fn shortened(text: &str) -> String {
    let mantissa = text.split('e').next().unwrap_or(text);
    let digits = mantissa.trim_start_matches(['0', '.', '-']).bytes().filter(u8::is_ascii_digit).count();
    match text.parse::<f64>() {
        Ok(_) if text.len() <= 12 && digits <= MOST_DIGITS => text.into(),
        Ok(0.0) => format!("0e{}", libm::round(libm::log10(unit(text))).max(-300.0)),
        Ok(value) => format!("{value:.*e}", digits.clamp(1, MOST_DIGITS) - 1),
        Err(_) => text.into(),
    }
}

fn owned((line, entry): (usize, &Entry)) -> Found {
    (line, entry.text.clone())
}

fn numbers(lines: &[Line]) -> Result<Vec<Found>, String> {
    let tables = Table::counted(lines);
    // In a list of whole numbers that runs over several lines, the first of each line can rise by chance.
    let is_table = |table: &Table| {
        table.rows[0].has_words()
            || table.rows[0].entries[0].value <= 1.0
            || table.rank(lines).contains(&true)
    };
    let counted: Vec<Table> = tables.into_iter().filter(is_table).collect();
    if counted.iter().any(|table| table.rank(lines).contains(&true)) {
        return from_tables(lines, counted);
    }
    let mut uncounted = Table::uncounted(lines);
    uncounted.retain(|table| table.rows[0].has_words() && !table.rows[0].text.contains("columns"));
    if !counted.is_empty() && !uncounted.iter().any(|table| table.rank(lines)[1]) {
        from_tables(lines, counted)
    } else if uncounted.is_empty()
        || lines.iter().any(|line| line.entries.len() > 2 && line.text.contains('['))
    {
        from_list(lines)
    } else {
        from_tables(lines, uncounted)
    }
}

/// The norms in the one table that is most clearly a history of residuals.
fn from_tables(lines: &[Line], mut tables: Vec<Table>) -> Result<Vec<Found>, String> {
    let clearest = tables.iter().map(|table| table.rank(lines)).max();
    tables.retain(|table| Some(table.rank(lines)) == clearest);
    let table = match &tables[..] {
        [table] => table,
        [first, second, ..] => {
            return Err(format!(
                "This log holds more than one history: one starts on line {}, and another on line {}. Paste only one.",
                first.rows[0].number, second.rows[0].number
            ));
        }
        [] => return Ok(Vec::new()),
    };
    if let Some((line, before, after)) = table.gap() {
        return Err(format!(
            "On line {line} the count jumps from {before} to {after}. Print the norm after every cycle."
        ));
    }
    let norms = table.norms(lines)?;
    let start = initial(lines, table)
        .filter(|start| norms.first().is_none_or(|first| first.1.value != start.1.value));
    Ok(start.into_iter().chain(norms).map(owned).collect())
}

/// The norms in lines that have no words of their own: a column, a row, or an array as NumPy or MATLAB prints it.
fn from_list(lines: &[Line]) -> Result<Vec<Found>, String> {
    let opening = lines.iter().position(|line| {
        line.text.contains('[') && line.entries.len() + usize::from(!line.text.contains(']')) > 1
    });
    let mut rows: Vec<&Line> = match opening {
        Some(opening) => {
            let closing =
                lines.iter().rposition(|line| line.text.contains(']')).filter(|&closing| closing >= opening);
            lines[opening..=closing.unwrap_or(lines.len() - 1)].iter().collect()
        }
        None => lines
            .iter()
            .filter(|line| !mentions(&line.text, "column ×") && !line.text.contains("-element"))
            .collect(),
    };
    if let Some(line) = rows.iter().find(|line| mentions(&line.text, "... …") && opening.is_some()) {
        return Err(format!(
            "The dots on line {} stand for norms that were left out. Print the whole list.",
            line.number
        ));
    }
    rows.retain(|line| !line.entries.is_empty());
    if opening.is_none() && rows.iter().any(|line| !line.has_words()) {
        // Lines with words are then a program's settings or its summary, except for one that gives the initial norm.
        let bare = Table {
            rows: rows.iter().copied().filter(|line| !line.has_words()).collect(),
            is_counted: false,
        };
        let start = initial(lines, &bare).map(|start| start.0);
        rows.retain(|line| !line.has_words() || Some(line.number) == start);
    }
    // MATLAB prints a factor that all entries share, as in “1.0e+03 *”.
    let is_factor = |line: &&Line| line.text.trim_end().ends_with('*');
    let factor = rows.iter().copied().find(is_factor).and_then(|line| line.entries[0].text.split_once('e'));
    rows.retain(|line| !is_factor(line));

    let is_wrapped = opening.is_some()
        || lines.iter().any(|line| line.text.contains("columns") || line.text.trim_end().ends_with(','));
    let entries = || rows.iter().flat_map(|line| line.entries.iter().map(|entry| (line.number, entry)));
    let is_falling = entries().is_sorted_by(|a, b| a.1.value >= b.1.value);
    let found: Vec<Found> = match &rows[..] {
        [first, .., last] if !is_wrapped && rows.iter().any(|line| line.entries.len() > 1) => {
            if is_falling && last.entries.len() != first.entries.len() {
                entries().map(owned).collect()
            } else if is_falling {
                return Err(format!(
                    "From line {} on, the numbers could be one list or several columns. Put a list in square brackets, or \
                     paste only the column of the norms.",
                    first.number
                ));
            } else if let Some(line) = rows.iter().find(|line| line.has_words()) {
                return Err(format!(
                    "No other line has the form of line {}. Print one line of the same form for each cycle.",
                    line.number
                ));
            } else {
                from_tables(lines, vec![Table { rows: rows.clone(), is_counted: false }])?
            }
        }
        _ => entries().map(owned).collect(),
    };
    let scaled = |(line, text): Found| match factor {
        Some((_, exponent)) if !text.contains(['e', 'n']) => (line, format!("{text}e{exponent}")),
        _ => (line, text),
    };
    Ok(found.into_iter().map(scaled).collect())
}
