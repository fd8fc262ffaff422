//! For each kind of item, the code that stops compiling if the item changes.

use serde_json::Value;

use super::json::{each, item, tagged, text};
use super::syntax::{Writer, arguments, joined};

/// Traits that the compiler implements, and that a program cannot name.
const UNSTABLE: [&str; 3] = ["Freeze", "StructuralPartialEq", "UnsafeUnpin"];

/// The code for all of a library's `exports`, which are paths with their ids.
pub fn listing(writer: &Writer, exports: &[(String, &Value)]) -> String {
    let block = |(path, id): &(String, &Value)| {
        let is_first = writer.public_path(id).as_ref() == Some(path);
        let lines = if is_first { uses(writer, path, item(writer.json, id)) } else { Vec::new() };
        let lines: String = lines.iter().map(|line| format!("    {line}\n")).collect();
        format!("\nconst _: () = {{\n    use {path} as _;\n{lines}}};\n")
    };
    exports.iter().map(block).collect()
}

fn uses(writer: &Writer, path: &str, found: &Value) -> Vec<String> {
    let (kind, inner) = tagged(&found["inner"]);
    let own_type = format!("{path}{}", arguments(&inner["generics"]));
    let (parameters, clause) = writer.generics(&[&inner["generics"]]);
    let shape = |arms: String| {
        format!("fn shape{parameters}(value: &{own_type}){clause} {{ match value {{ {arms} }} }}")
    };
    let mut lines = match kind {
        "function" => vec![call(writer, path, found, &Value::Null)],
        "constant" | "static" => {
            vec![format!("fn value() {{ let _: &{} = &{path}; }}", writer.type_of(&inner["type"]))]
        }
        "type_alias" => {
            vec![format!(
                "fn alias{parameters}(value: {own_type}) -> {} {{ value }}",
                writer.type_of(&inner["type"])
            )]
        }
        "trait" => implementation(writer, &own_type, inner),
        "struct" => vec![shape(arm(writer, path, found, &inner["kind"]))],
        "enum" => {
            let variants = each(&inner["variants"]).map(|id| item(writer.json, id)).map(|variant| {
                let path = format!("{path}::{}", text(&variant["name"]));
                arm(writer, &path, variant, &variant["inner"]["variant"]["kind"])
            });
            let rest = is_non_exhaustive(found).then(|| "_ => {}".into());
            vec![shape(joined(variants.chain(rest), " "))]
        }
        _ => Vec::new(),
    };
    // A trait's implementations for the libraries' own types are listed with those types.
    let is_foreign =
        |id: &&Value| tagged(&item(writer.json, id)["inner"]["impl"]["for"]).0 != "resolved_path";
    let ids = each(&inner["impls"]).chain(each(&inner["implementations"]).filter(is_foreign));
    let blocks = ids.map(|id| &item(writer.json, id)["inner"]["impl"]);
    let mut traits = Vec::new();
    for block in blocks.filter(|block| block["blanket_impl"].is_null() && block["is_negative"] != true) {
        let writer = Writer { own_type: writer.type_of(&block["for"]), ..writer.clone() };
        if block["trait"].is_null() {
            lines
                .extend(each(&block["items"]).filter_map(|id| member(&writer, item(writer.json, id), block)));
        } else if let Some(bound) = bound(&writer, block) {
            match writer.generics(&[&block["generics"]]) {
                (parameters, _) if parameters.is_empty() && writer.own_type == own_type => traits.push(bound),
                generics => lines.push(implements(&writer.own_type, &bound, generics)),
            }
        }
    }
    if !traits.is_empty() {
        lines.push(implements(&own_type, &traits.join(" + "), Default::default()));
    }
    lines
}

fn is_non_exhaustive(found: &Value) -> bool {
    each(&found["attrs"]).any(|attribute| attribute == "non_exhaustive")
}

/// A match arm for a struct or a variant, which names each public field and checks its type. It ends in `..` only if a
/// user's pattern must, so a struct that users can build cannot gain a field.
fn arm(writer: &Writer, path: &str, found: &Value, kind: &Value) -> String {
    let (ids, is_open) = match tagged(kind) {
        ("tuple", ids) => (ids, each(ids).any(Value::is_null)),
        (_, named) => (&named["fields"], named["has_stripped_fields"] == true),
    };
    let fields: Vec<&Value> = each(ids).filter(|id| !id.is_null()).map(|id| item(writer.json, id)).collect();
    let list = |part: &dyn Fn(usize, &Value) -> String| {
        fields.iter().enumerate().map(|(index, field)| part(index, field) + ", ").collect::<String>()
    };
    format!(
        "{path} {{ {}{} }} => {{ let found = ({}); let _: ({}) = found; }}",
        list(&|index, field| format!("{}: f{index}", text(&field["name"]))),
        if is_open || is_non_exhaustive(found) { ".." } else { "" },
        list(&|index, _| format!("f{index}")),
        list(&|_, field| format!("&{}", writer.type_of(&field["inner"]["struct_field"]))),
    )
}

/// The use of a method or a constant of an inherent `impl` block.
fn member(writer: &Writer, found: &Value, block: &Value) -> Option<String> {
    let path = format!("<{}>::{}", writer.own_type, text(&found["name"]));
    match tagged(&found["inner"]) {
        ("function", _) => {
            Some(call(writer, &path, found, &block["generics"])).filter(|code| !is_unnamed(code))
        }
        ("assoc_const", constant) => {
            Some(format!("const _: {} = {path};", writer.type_of(&constant["type"])))
        }
        _ => None,
    }
}

/// A function with the same signature as the one at `path`, which calls that one.
fn call(writer: &Writer, path: &str, found: &Value, outer_generics: &Value) -> String {
    let function = &found["inner"]["function"];
    let inputs: Vec<&Value> = each(&function["sig"]["inputs"]).collect();
    // A free function has no `self` for its result to borrow from, so that lifetime needs a name.
    let borrows_self =
        inputs.first().is_some_and(|input| input[0] == "self" && tagged(&input[1]).0 == "borrowed_ref");
    let tied = Writer { elided: borrows_self.then_some("'own"), ..writer.clone() };
    let (parameters, clause) = tied.generics(&[outer_generics, &function["generics"]]);
    let declared = inputs.iter().enumerate().map(|(index, input)| {
        format!("a{index}: {}", if index == 0 { &tied } else { writer }.type_of(&input[1]))
    });
    let passed = joined((0..inputs.len()).map(|index| format!("a{index}")), ", ");
    let (result, end) = match tied.result(&function["sig"]["output"]) {
        result if is_unnamed(&result) => (String::new(), ";"),
        result => (result, ""),
    };
    format!(
        "{}fn call_{}{parameters}({}){result}{clause} {{ {path}({passed}){end} }}",
        if function["header"]["is_const"] == true { "const " } else { "" },
        text(&found["name"]),
        joined(declared, ", ")
    )
}

/// Whether some code has a type that is left to inference, since it has no public path.
fn is_unnamed(code: &str) -> bool {
    code.split(|sign: char| !sign.is_alphanumeric() && !"_'".contains(sign)).any(|word| word == "_")
}

/// The trait of an `impl` block with its associated types, if a program can name it.
fn bound(writer: &Writer, block: &Value) -> Option<String> {
    let path = Writer { elided: Some("'static"), ..writer.clone() }.path(&block["trait"]);
    let types = each(&block["items"]).map(|id| item(writer.json, id)).filter_map(|found| {
        let value = writer.type_of(found["inner"].get("assoc_type").map(|inner| &inner["type"])?);
        Some(format!("{} = {value}", text(&found["name"])))
    });
    let bound = match (joined(types, ", "), path.strip_suffix('>')) {
        (types, _) if types.is_empty() => path.clone(),
        (types, Some(open)) => format!("{open}, {types}>"),
        (types, None) => format!("{path}<{types}>"),
    };
    Some(bound).filter(|bound| !is_unnamed(bound) && !UNSTABLE.iter().any(|name| path.ends_with(name)))
}

fn implements(own_type: &str, bounds: &str, (parameters, clause): (String, String)) -> String {
    format!(
        "{{ fn implements{parameters}(value: &'static {own_type}) -> &'static (impl ?Sized + {bounds}){clause} {{ value }} }}"
    )
}

/// A user's implementation of a trait, with the required methods alone, and a call of each method.
fn implementation(writer: &Writer, path: &str, definition: &Value) -> Vec<String> {
    let methods: Vec<&Value> = each(&definition["items"]).map(|id| item(writer.json, id)).collect();
    let user = Writer { own_type: "Own".into(), ..writer.clone() };
    let required =
        methods.iter().filter(|method| method["inner"]["function"]["has_body"] == false).map(|method| {
            let function = &method["inner"]["function"];
            let inputs = each(&function["sig"]["inputs"]).map(|input| {
                format!("{}: {}", if input[0] == "self" { "self" } else { "_" }, writer.type_of(&input[1]))
            });
            let ((parameters, clause), result) =
                (writer.generics(&[&function["generics"]]), &function["sig"]["output"]);
            let (name, inputs, result) = (text(&method["name"]), joined(inputs, ", "), writer.result(result));
            format!("    fn {name}{parameters}({inputs}){result}{clause} {{ unimplemented!() }}")
        });
    let (parameters, _) = writer.generics(&[&definition["generics"]]);
    let mut lines =
        vec!["#[derive(Clone, Debug)] struct Own;".into(), format!("impl{parameters} {path} for Own {{")];
    lines.extend(required.chain(["}".into()]));
    let name = |method: &Value| format!("<Own as {path}>::{}", text(&method["name"]));
    lines.extend(methods.iter().map(|method| call(&user, &name(method), method, &definition["generics"])));
    lines.extend((definition["is_dyn_compatible"] == true).then(|| format!("const _: &dyn {path} = &Own;")));
    lines
}
