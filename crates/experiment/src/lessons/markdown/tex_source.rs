//! What the converter needs to be told about a formula's TeX. It lacks some common forms, and overlooks some faults.

/// The mark at the end of each cell of a table. It is not a character in Unicode, so no formula has it.
pub(super) const CELL_END: char = '\u{fdd3}';

/// Common names that the converter lacks, with its nearest ones.
const SYNONYMS: [(&str, &str); 4] = [
    ("{split}", "{aligned}"),
    ("{smallmatrix}", "{matrix}"),
    ("{displaymath}", "{equation*}"),
    ("\\mbox{", "\\text{"),
];

/// The commands that hold until the end of their group or cell.
const SWITCHES: [&str; 5] = ["displaystyle", "textstyle", "scriptstyle", "scriptscriptstyle", "color"];

/// A formula as the converter must get it. Its line breaks stay where they are.
pub(super) fn prepared(tex: &str) -> String {
    let tex = SYNONYMS.iter().fold(tex.replace(CELL_END, ""), |tex, (name, known)| tex.replace(name, known));
    // The three columns of `eqnarray` become the two of `align`.
    let tex = match tex.contains("{eqnarray") {
        true => tex.replace("{eqnarray", "{align").replace("&=&", "&=").replace("& = &", "&="),
        false => tex,
    };
    let tex = with_escapes(&tex);
    let has_bare_rows = tex.contains("\\\\") && !tex.contains("\\begin") && !tex.contains("\\substack");
    let tex = if has_bare_rows { format!("\\begin{{gathered}}{tex}\\end{{gathered}}") } else { tex };
    let is_tagged = tex.contains("\\tag") && !tex.trim_start().starts_with("\\begin");
    with_closed_cells(&if is_tagged { format!("\\begin{{equation}}{tex}\\end{{equation}}") } else { tex })
}

/// The commands and signs of a formula, in turn.
fn tokens(mut tex: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let first = tex.chars().next()?.len_utf8();
        let name = tex.strip_prefix('\\').map_or(0, |name| {
            let letters = name.bytes().take_while(u8::is_ascii_alphabetic).count();
            letters.max(name.chars().next().map_or(0, char::len_utf8))
        });
        let token;
        (token, tex) = tex.split_at(first + name);
        Some(token)
    })
}

fn opens_group(token: &str) -> bool {
    matches!(token, "{" | "\\begin" | "\\left")
}

fn closes_group(token: &str) -> bool {
    matches!(token, "}" | "\\end" | "\\right")
}

fn ends_cell(token: &str) -> bool {
    matches!(token, "&" | "\\\\")
}

/// The converter lets a switch or an argument run on into the next cell. So each switch gets braces, and each cell a mark.
fn with_closed_cells(tex: &str) -> String {
    // The switches that are open in each open group.
    let (mut result, mut switches, mut open, mut starts_cell) = (String::new(), Vec::new(), 0, false);
    for token in tokens(tex) {
        if ends_cell(token) || closes_group(token) {
            result += &"}".repeat(std::mem::take(&mut open));
        }
        match token {
            _ if opens_group(token) => switches.push(std::mem::take(&mut open)),
            _ if closes_group(token) => open = switches.pop().unwrap_or(0),
            _ if ends_cell(token) => result.extend([' ', CELL_END]),
            "^" | "_" | "'" if starts_cell => result += "{}",
            _ if SWITCHES.contains(&token.trim_start_matches('\\')) => {
                result.push('{');
                open += 1;
            }
            _ => {}
        }
        result += token;
        starts_cell = ends_cell(token) || (starts_cell && token.trim().is_empty());
    }
    result + &"}".repeat(open)
}

/// A bound on how deeply a formula's groups and arguments lie inside each other. Any command might take all that
/// follows it in its group and cell as its argument.
pub(super) fn nesting(tex: &str) -> usize {
    // The depth at the start of each open group, and the depth here.
    let (mut starts, mut depth, mut deepest) = (Vec::new(), 0, 0);
    for token in tokens(tex) {
        if opens_group(token) {
            depth += 1;
            starts.push(depth);
        } else if closes_group(token) {
            depth = starts.pop().map_or(depth, |start| start - 1);
        } else if ends_cell(token) {
            depth = starts.last().copied().unwrap_or(depth);
        } else if token.starts_with(['\\', '^', '_']) {
            depth += 1;
        }
        deepest = deepest.max(depth);
    }
    deepest
}

/// Makes `%` and `#` stand for themselves, and lets the argument of `\text` hold `_`, `&` and formulas between dollar signs.
fn with_escapes(tex: &str) -> String {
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
