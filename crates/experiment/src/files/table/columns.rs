//! Decides which columns of a table are the coordinates or the right-hand sides.

use super::numbering::Numbering;
use super::sheet::Sheet;
use crate::files::market::NO_BANNER;
use crate::files::names::{Meaning, axes_by_likeness};
use crate::files::parsed::{Parsed, is_like_coordinates};
use crate::files::reading::{Request, listed};
use crate::files::role::FileRole;
use crate::files::traits::Trait;
use crate::text::refusal::Refusal;

const CHOOSE: &str =
    "If the file is a table, choose its role, or give its columns headings such as x, y or f.";

/// Keeps the columns that have a use in the role of the table. Without a given role, the headings and the shape decide.
pub(super) fn choose(name: &str, mut sheet: Sheet, request: Request) -> Result<Parsed, Refusal> {
    let numbering = Numbering::of(&mut sheet, request)?;
    let width = sheet.columns.len();
    let meanings: Vec<Meaning> = (0..width).map(|column| Meaning::of(sheet.heading(column))).collect();
    // A column of labels is left out, unless its heading promises numbers.
    let others: Vec<usize> = (0..width).filter(|column| !numbering.columns.contains(column)).collect();
    let is_promised = |column: usize| matches!(meanings[column], Meaning::Axis(_) | Meaning::Rhs);
    let usable: Vec<usize> = others
        .iter()
        .copied()
        .filter(|&column| is_promised(column) || !sheet.columns[column].is_text())
        .collect();
    if usable.is_empty() {
        others.iter().rev().try_for_each(|&column| sheet.columns[column].check())?;
        return Err(Refusal::general("The table has node numbers, and no column of values."));
    }
    let with = |wanted: &dyn Fn(Meaning) -> bool| -> Vec<usize> {
        usable.iter().copied().filter(|&column| wanted(meanings[column])).collect()
    };
    let named_axes: Vec<usize> =
        (0..3).filter_map(|axis| with(&|meaning| meaning == Meaning::Axis(axis)).first().copied()).collect();
    let headings: Vec<&str> = (0..width).map(|column| sheet.heading(column)).collect();
    let like_axes =
        axes_by_likeness(&headings).filter(|axes| axes.iter().all(|&axis| meanings[axis] != Meaning::Rhs));
    let has_x = meanings.contains(&Meaning::Axis(0)) && sheet.headings.len() >= width;
    let axes = if has_x || named_axes.len() > 1 { Some(named_axes) } else { like_axes };
    let loads = with(&|meaning| meaning == Meaning::Rhs);

    // R gives the heading x to any vector. Its row names have no heading, and unlike the index of pandas do not start at 0.
    let is_lone_x = matches!(usable[..], [column] if headings[column] == "x");
    let is_from_r = is_lone_x && headings == ["", "x"] && sheet.values[0] != 0.0;
    let by_headings = match (&axes, loads.is_empty()) {
        _ if is_from_r => None,
        (Some(axes), _) if axes.len() > 1 || loads.is_empty() => Some(FileRole::Points),
        (_, false) => Some(FileRole::Rhs),
        _ => None,
    };
    let first_rows = sheet.values.chunks(width).take(1000);
    let start: Vec<f64> = first_rows.flat_map(|row| usable.iter().map(|&column| row[column])).collect();
    let role = match request.role.or(by_headings) {
        Some(role) => role,
        None if usable.len() > 3 => return Err(Refusal::general(format!("{NO_BANNER} {CHOOSE}"))),
        None if is_like_coordinates(&start, usable.len()) => FileRole::Points,
        None => FileRole::Rhs,
    };

    let mut kept = match (role, axes) {
        (FileRole::Points, Some(axes)) => axes,
        (FileRole::Points, None) => with(&|meaning| !matches!(meaning, Meaning::Rhs | Meaning::Quantity)),
        (_, axes) => {
            let axes = axes.unwrap_or_default();
            usable.iter().copied().filter(|column| !axes.contains(column)).collect()
        }
    };
    // The user's choice of role outranks the headings.
    if kept.is_empty() {
        kept = usable;
    }
    if let (FileRole::Rhs, &[load]) = (role, &loads[..]) {
        kept.retain(|&column| column == load || sheet.columns[column].check().is_ok());
        sheet.account.preferred = kept.iter().position(|&column| column == load);
    }
    let names: Vec<String> = kept.iter().map(|&column| sheet.name(column)).collect();
    if role == FileRole::Points && kept.len() > 3 {
        return Err(Refusal::general(format!(
            "The file has {} columns of numbers ({}), and coordinates have one to three. Give those the headings x, y and z.",
            kept.len(),
            listed(&names)
        )));
    }
    kept.iter().try_for_each(|&column| sheet.columns[column].check())?;

    let is_skipped = |column: &usize| !kept.contains(column) && sheet.columns[*column].is_filled;
    sheet.account.skipped = (0..width).filter(is_skipped).map(|column| sheet.name(column)).collect();
    sheet.account.kept = names;
    let mut values = Vec::with_capacity(sheet.rows() * kept.len());
    for row in 0..sheet.rows() {
        let row = numbering.order.as_ref().map_or(row, |order| order[row]);
        values.extend(kept.iter().map(|column| sheet.values[row * width + column]));
    }
    let may_be_headed = sheet.may_be_headed && numbering.columns.is_empty();
    let may_be_wrapped = sheet.may_be_wrapped && role == FileRole::Rhs && kept.len() == width;
    if is_from_r && request.role.is_none() {
        sheet.account.notes.push(
            "R gives the heading x to any vector, so that heading is not taken for a coordinate.".into(),
        );
    }
    let mut table = Parsed::table(name, role, kept.len(), values, sheet.account)?;
    table.traits.add(Trait::Declared, by_headings == Some(role) && !is_lone_x);
    table.traits.add(Trait::MayBeRhs, is_lone_x && role == FileRole::Points && request.role.is_none());
    table.traits.add(Trait::MayBeWrapped, may_be_wrapped);
    table.traits.add(Trait::MayBeHeaded, may_be_headed);
    table.traits.add(Trait::HasBareNumbers, sheet.bare_cells > width);
    Ok(table)
}
