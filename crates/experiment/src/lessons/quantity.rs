//! What a claim or a goal quotes: a field of a report, or a number of a figure.

use std::collections::BTreeMap;

use serde_json::{Map, Value, json};

use super::scene::changed;
use super::work::{Forecast, work};
use crate::analyse::command::{Command, report};
use crate::files::set::FileSet;
use crate::link::Link;
use crate::model::plan::Plan;
use crate::show::figures::figure;
use crate::text::spelling::{either, nearest, quoted};

const COMMANDS: [(&str, Command); 4] = [
    ("solve", Command::Solve),
    ("measure", Command::Measure),
    ("predict", Command::Predict),
    ("diagnose", Command::Diagnose),
];

/// The fields that are looked for in these reports at once. Any other is looked for in each report in turn.
const MEASURED: [&str; 3] = ["measured", "asymptotic", "slow"];
const PREDICTED: [&str; 6] = ["smoothing", "one_grid", "two_grid", "three_grid", "norm", "accelerated"];

const MOST_KEPT: usize = 256;

/// A source such as `asymptotic&cycle=W`: the quantity's name, and the link after those changes.
pub(super) fn located<'a>(source: &'a str, link: &Link) -> Result<(&'a str, Link), String> {
    let (name, changes) = source.split_once('&').unwrap_or((source, ""));
    let name = name.trim();
    let is_field = |path: &str| {
        !path.is_empty()
            && path.bytes().all(|byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'.'))
    };
    let is_known = match name.split_once(':') {
        Some(("fact" | "cell", _)) => true,
        Some((command, path)) => COMMANDS.iter().any(|row| row.0 == command) && is_field(path),
        None => is_field(name),
    };
    if !is_known {
        let kinds = "a quantity such as asymptotic, nor a link that starts with # or https://";
        return Err(format!("{} is neither {kinds}.", quoted(name)));
    }
    Ok((name, changed(link, changes)?))
}

/// The commands in whose reports a quantity is looked for, in turn. A figure's number has none.
fn commands(name: &str) -> impl Iterator<Item = Command> {
    let names = match name.split_once(':') {
        Some((command, _)) => vec![command],
        None if MEASURED.contains(&name) => vec!["measure"],
        None if PREDICTED.contains(&name) => vec!["predict"],
        None => vec!["solve", "measure", "predict"],
    };
    COMMANDS.into_iter().filter(move |row| names.contains(&row.0)).map(|row| row.1)
}

/// What a command's report is kept under, or else the link's figure.
fn key(command: Option<Command>, link: &Link, plan: &Plan) -> String {
    match command {
        Some(command) => format!("{command:?} {}", plan.link()),
        None => format!("{} {} {}", link.get("figure"), link.get("mode"), plan.link()),
    }
}

/// Adds the first report or figure that a source needs to a forecast.
pub(super) fn foresee(source: &str, link: &Link, forecast: &mut Forecast) {
    if !forecast.is_past_limit()
        && let Ok((name, link)) = located(source, link)
        && let Ok(plan) = link.plan()
    {
        let command = commands(name).next();
        forecast.add(key(command, &link, &plan), work(command, &plan, None));
    }
}

/// The reports and figures that have been computed so far, so that each is computed once.
#[derive(Debug, Default)]
pub struct Reports {
    /// The files that the links may name.
    pub(super) files: FileSet,
    kept: BTreeMap<String, Result<Value, String>>,
    /// The point updates that new ones may still take, if there is a limit.
    allowance: Option<f64>,
    /// Whether one was not computed, since the allowance was used up.
    has_refused: bool,
}

impl Reports {
    /// Lets the links name these files. If they are not the same as before, all reports are computed anew.
    pub fn set_files(&mut self, files: FileSet) {
        if self.files != files {
            *self = Self { files, ..Self::default() };
        }
    }

    /// Takes the work of whatever `task` computes off the allowance. Gives nothing if that did not suffice.
    pub(super) fn within<T>(&mut self, allowance: &mut f64, task: impl FnOnce(&mut Self) -> T) -> Option<T> {
        (self.allowance, self.has_refused) = (Some(*allowance), false);
        let result = task(self);
        *allowance = self.allowance.take().unwrap_or(0.0);
        (!self.has_refused).then_some(result)
    }

    /// A number, a word, a flag, or null where the quantity has no value.
    pub(super) fn look_up(&mut self, source: &str, link: &Link) -> Result<Value, String> {
        let (name, link) = located(source, link)?;
        let path = match name.split_once(':') {
            Some(("fact", fact)) => {
                return entry(&self.figure(&link)?["facts"], fact, "The figure's numbers").cloned();
            }
            Some(("cell", place)) => {
                let (row, column) = place.split_once(':').ok_or("A cell is named as cell:ROW:COLUMN.")?;
                let row = entry(&self.figure(&link)?["rows"], row, "The rows of the figure's table")?;
                return entry(row, column, "The columns of the figure's table").cloned();
            }
            Some((_, path)) => path,
            None => name,
        };
        let head = path.split('.').next().unwrap_or(path);
        let mut fields = Vec::new();
        for command in commands(name) {
            match self.report(command, &link) {
                Ok(report) if report.get(head).is_some() => return follow(report, path),
                Ok(report) => fields.extend(report.as_object().into_iter().flat_map(Map::keys).cloned()),
                Err(refusal) if fields.is_empty() => return Err(refusal),
                Err(_) => {}
            }
        }
        let hint = match nearest(head, fields.iter().map(String::as_str)) {
            _ if head.ends_with("_error") => " An error needs the key solution.".into(),
            Some((field, true)) => format!(" Did you mean {field}?"),
            _ => String::new(),
        };
        Err(format!("No report of this experiment has the field {}.{hint}", quoted(head)))
    }

    fn kept(
        &mut self,
        command: Option<Command>,
        link: &Link,
        compute: impl FnOnce(&Plan) -> Result<Value, String>,
    ) -> Result<&Value, String> {
        let plan = link.plan().map_err(|refusal| refusal.message)?;
        let key = key(command, link, &plan);
        if !self.kept.contains_key(&key) {
            if self.allowance.is_some_and(|left| left < 0.0) {
                self.has_refused = true;
                return Err("The limit on work is used up.".into());
            } else if self.kept.len() >= MOST_KEPT {
                self.kept.clear();
            }
            let result = compute(&plan);
            self.allowance = self.allowance.map(|left| left - work(command, &plan, result.as_ref().ok()));
            self.kept.insert(key.clone(), result);
        }
        self.kept[&key].as_ref().map_err(String::clone)
    }

    fn report(&mut self, command: Command, link: &Link) -> Result<&Value, String> {
        self.kept(Some(command), link, |plan| {
            let report = report(command, &plan.link(), || 0.0).map_err(|refusal| refusal.message)?;
            let text = serde_json::to_string(&report).map_err(|error| error.to_string())?;
            let mut fields: Map<String, Value> =
                serde_json::from_str(&text).map_err(|error| error.to_string())?;
            // No lesson can claim a time.
            fields.remove("seconds");
            if let Some(residuals) = fields.get("residuals").and_then(Value::as_array) {
                let [first, last] =
                    [residuals.first(), residuals.last()].map(|norm| norm.and_then(Value::as_f64));
                let cycles = residuals.len().saturating_sub(1);
                fields.insert("reduction".into(), json!(first.zip(last).map(|(first, last)| last / first)));
                fields.insert("cycles".into(), cycles.into());
            }
            Ok(fields.into())
        })
    }

    fn figure(&mut self, link: &Link) -> Result<&Value, String> {
        let (name, mode) = (link.get("figure"), link.get("mode").parse().unwrap_or(1));
        self.kept(None, link, |plan| {
            let figure = figure(name, plan, mode).map_err(|refusal| match refusal.key {
                Some("figure") => format!("With figure={name} there is no fact or cell to quote."),
                _ => refusal.message,
            })?;
            let facts = figure.facts.iter().map(|fact| (fact.name.to_owned(), fact.value.into()));
            let rows = figure.sheet.iter().flat_map(|sheet| {
                sheet.rows.iter().map(|(name, values)| {
                    let cells =
                        sheet.columns.iter().skip(1).cloned().zip(values.iter().map(|&value| value.into()));
                    (name.clone(), Value::Object(cells.collect()))
                })
            });
            Ok(json!({ "facts": Value::Object(facts.collect()), "rows": Value::Object(rows.collect()) }))
        })
    }
}

fn entry<'a>(table: &'a Value, name: &str, what: &str) -> Result<&'a Value, String> {
    table.get(name.trim()).ok_or_else(|| {
        let names = either(table.as_object().into_iter().flat_map(Map::keys).map(|name| quoted(name)));
        let hint = if names.is_empty() { String::new() } else { format!(" Use {names}.") };
        format!("{what} have no {}.{hint}", quoted(name))
    })
}

/// Follows a path such as `levels.1.unknowns`. A list also has a `last` and a `count`.
fn follow(report: &Value, path: &str) -> Result<Value, String> {
    let mut value = report;
    for part in path.split('.') {
        value = match value {
            Value::Null => break,
            Value::Array(list) if part == "count" => return Ok(list.len().into()),
            Value::Array(list) => {
                let place = if part == "last" { list.len().checked_sub(1) } else { part.parse().ok() };
                let missing =
                    || format!("A list of {} entries, from 0, has no {}.", list.len(), quoted(part));
                place.and_then(|place| list.get(place)).ok_or_else(missing)?
            }
            other => entry(other, part, "The fields")?,
        };
    }
    match value {
        Value::Array(_) => Err(format!("{path} is a list. Quote {path}.0, {path}.last or {path}.count.")),
        Value::Object(fields) => Err(format!(
            "{path} has parts. Quote {}.",
            either(fields.keys().map(|key| format!("{path}.{key}")))
        )),
        single => Ok(single.clone()),
    }
}
