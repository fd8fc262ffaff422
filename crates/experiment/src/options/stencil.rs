//! Stencils as a link holds them, and as they are pasted from MATLAB, NumPy or a spreadsheet.

use multigrid::Stencil;

use super::number::number;
use super::value::Value;
use crate::formula::decimal;
use crate::model::limits::{MAX_STENCIL_WIDTH, MAX_WEIGHT};
use crate::text::refusal::Refusal;

impl Value for Stencil {
    fn read(text: &str) -> Result<Self, Refusal> {
        let (scale, body) = unwrap(text)?;
        let rows = rows(&body);
        let (height, width) = (rows.len(), rows.first().map_or(0, Vec::len));
        if let Some(index) = rows.iter().position(|row| row.len() != width) {
            let (row, found) = (index + 1, rows[index].len());
            let cut = if row == height && found < width { " It may be cut off." } else { "" };
            return refuse(format!(
                "Row {row} of the stencil has {found} weights, but row 1 has {width}.{cut}"
            ));
        }
        if height.max(width) > MAX_STENCIL_WIDTH {
            let most = MAX_STENCIL_WIDTH;
            return refuse(format!("The stencil is {height}×{width}, past the limit of {most}×{most}."));
        }
        if height.is_multiple_of(2) || width.is_multiple_of(2) {
            return refuse(format!(
                "The stencil is {height}×{width}, so it has no centre. It needs 1, 3 or 5 rows and columns."
            ));
        }
        let mut stencil = Self::default();
        for (row, cells) in rows.iter().enumerate() {
            for (column, cell) in cells.iter().enumerate() {
                let place = format!("Row {}, column {} of the stencil", row + 1, column + 1);
                let weight = if cell.is_empty() { Ok(0.0) } else { number(cell) };
                let weight = scale * weight.or_else(|fault| refuse(format!("{place}: {fault}")))?;
                if weight.is_nan() || weight.abs() > MAX_WEIGHT {
                    return refuse(format!("{place} is past the limit of ±{MAX_WEIGHT:e}."));
                }
                stencil.add((column as i32 - width as i32 / 2, height as i32 / 2 - row as i32), weight);
            }
        }
        Ok(stencil)
    }

    fn write(&self) -> String {
        let across = self.radius().max(1) as i32;
        let up = if self.entries().all(|((_, dy), _)| dy == 0) { 0 } else { across };
        let row = |dy| (-across..=across).map(|dx| decimal(self.get((dx, dy)))).collect::<Vec<_>>().join(",");
        (-up..=up).rev().map(row).collect::<Vec<_>>().join(";")
    }
}

fn refuse<T>(message: String) -> Result<T, Refusal> {
    Err(Refusal::general(message))
}

/// Takes off comments, `A =`, `np.array(…)` and the brackets, and reads a factor outside them: `[…]/6`.
fn unwrap(text: &str) -> Result<(f64, String), Refusal> {
    let lines = text.split(['\r', '\n']).map(|line| line.split(['%', '#']).next().unwrap_or_default());
    let text = lines.collect::<Vec<_>>().join("\n").replace('{', "[").replace('}', "]");
    let text =
        text.split_once('=').filter(|(name, _)| !name.contains('[')).map_or(&text[..], |(_, rest)| rest);
    if text.matches('[').count() != text.matches(']').count() {
        return refuse("The stencil is cut off: its brackets do not pair up.".into());
    }
    let Some((before, (inside, after))) =
        text.split_once('[').and_then(|(before, rest)| Some((before, rest.rsplit_once(']')?)))
    else {
        // MATLAB prints a common factor on a line of its own.
        return match text.split_once("*\n") {
            Some((factor, rows)) => Ok((number(factor)?, rows.to_owned())),
            None => Ok((1.0, text.to_owned())),
        };
    };
    let (mut before, mut after) = (before.trim().to_lowercase(), after.trim().trim_end_matches(';'));
    if let Some(name) = before.strip_suffix("array(").or(before.strip_suffix("matrix(")) {
        before = name.trim_end_matches("np.").trim_end_matches("numpy.").to_owned();
        after = after.split_once(')').map_or("", |(_, rest)| rest);
    }
    // A factor 1/h² is dropped, because the lab divides every stencil by h² itself.
    let factor = format!("{before}(1){after}").replace(' ', "").replace("**2", "^2").replace('²', "^2");
    let factor = factor.replace("/h^2", "").replace("/(h^2)", "");
    let scale = number(&factor).or_else(|_| {
        refuse("Only a factor, such as 1/6, may stand outside the stencil's brackets.".into())
    })?;
    if !inside.contains('[') {
        return Ok((scale, inside.replace("...\n\n", " ").replace("...\n", " ")));
    }
    let rows = inside.split(['[', ']']).filter(|row| row.contains(|sign: char| sign.is_alphanumeric()));
    Ok((scale, rows.map(|row| row.replace(['\r', '\n'], " ")).collect::<Vec<_>>().join(";")))
}

/// Only cells split by tabs, semicolons or commas can be empty, and then they are zero.
fn rows(body: &str) -> Vec<Vec<String>> {
    let filled = |line: &&str| !line.trim_matches(' ').is_empty();
    let lines: Vec<&str> = body.split(['\r', '\n']).filter(filled).collect();
    // A spreadsheet with decimal commas saves a semicolon between cells.
    let semicolon_cells = lines.len() > 1
        && lines.iter().all(|line| {
            line.matches(';').count() >= 2 && line.split(';').all(|cell| !cell.trim().contains(' '))
        });
    let rows: Vec<&str> = if semicolon_cells {
        lines
    } else {
        lines.iter().flat_map(|line| line.split(';')).filter(filled).collect()
    };
    let cells = |row: &str| -> Vec<String> {
        let row = row.trim_matches(' ');
        let spaced_with_decimal_commas = row.split(' ').filter(filled).count() >= 3
            && row
                .split(' ')
                .all(|cell| !cell.starts_with(',') && !cell.ends_with(',') && cell.matches(',').count() <= 1);
        let cells: Vec<&str> = match () {
            _ if semicolon_cells => row.split(';').collect(),
            _ if row.contains('\t') => row.split('\t').collect(),
            _ if row.contains('"') => split_outside_quotes(row),
            _ if row.contains(',') && !spaced_with_decimal_commas => row.split(',').collect(),
            _ => row.split_whitespace().collect(),
        };
        cells.iter().map(|cell| cell.trim().trim_matches('"').to_owned()).collect()
    };
    rows.into_iter().map(cells).collect()
}

fn split_outside_quotes(row: &str) -> Vec<&str> {
    let mut quoted = false;
    row.split(|character| {
        quoted ^= character == '"';
        character == ',' && !quoted
    })
    .collect()
}
