//! Rust syntax for the types in rustdoc's JSON.

use std::collections::BTreeMap;

use serde_json::Value;

use super::json::{definition, each, tagged, text};

pub fn joined(parts: impl Iterator<Item = String>, separator: &str) -> String {
    parts.filter(|part| !part.is_empty()).collect::<Vec<_>>().join(separator)
}

fn angled(parts: impl Iterator<Item = String>) -> String {
    Some(joined(parts, ", "))
        .filter(|list| !list.is_empty())
        .map_or(String::new(), |list| format!("<{list}>"))
}

/// Writes types as a program outside the libraries must.
#[derive(Clone)]
pub struct Writer<'a> {
    pub json: &'a Value,
    /// The public path of each of the libraries' items, by the path of its definition.
    pub public_paths: &'a BTreeMap<String, String>,
    /// What `Self` stands for.
    pub own_type: String,
    /// The name that is given to elided lifetimes, if any.
    pub elided: Option<&'static str>,
}

impl<'a> Writer<'a> {
    pub fn new(json: &'a Value, public_paths: &'a BTreeMap<String, String>) -> Self {
        Self { json, public_paths, own_type: "Self".into(), elided: None }
    }

    /// The path under which a program can name an item, if there is one.
    pub fn public_path(&self, id: &Value) -> Option<String> {
        let definition = definition(self.json, id);
        match definition[..] {
            ["std" | "core" | "alloc", module, .., name] => Some(format!("std::{module}::{name}")),
            ["serde_core", .., name] => Some(format!("serde::{name}")),
            ["num_complex", .., name] => Some(format!("num_complex::{name}")),
            _ => self.public_paths.get(&definition.join("::")).cloned(),
        }
    }

    /// A type or a trait with its arguments. One that has no public path is left to inference.
    pub fn path(&self, path: &Value) -> String {
        let Some(name) = self.public_path(&path["id"]) else { return "_".into() };
        match tagged(&path["args"]) {
            ("parenthesized", call) => name + &self.call(each(&call["inputs"]), &call["output"]),
            (_, list) => {
                let arguments = each(&list["args"]).map(|argument| match tagged(argument) {
                    ("lifetime", lifetime) => self.lifetime(lifetime).unwrap_or("'_").into(),
                    ("const", constant) => text(&constant["expr"]).into(),
                    (_, other) => self.type_of(other),
                });
                let constraints = each(&list["constraints"]).map(|constraint| {
                    let value = self.type_of(&constraint["binding"]["equality"]["type"]);
                    format!("{} = {value}", text(&constraint["name"]))
                });
                name + &angled(arguments.chain(constraints))
            }
        }
    }

    fn lifetime<'b>(&self, lifetime: &'b Value) -> Option<&'b str> {
        lifetime.as_str().filter(|&name| name != "'_").or(self.elided)
    }

    /// The parameters and the result of a closure or a function pointer, in which lifetimes stay elided.
    fn call<'b>(&self, inputs: impl Iterator<Item = &'b Value>, output: &Value) -> String {
        let plain = Self { elided: None, ..self.clone() };
        format!("({}){}", joined(inputs.map(|input| plain.type_of(input)), ", "), plain.result(output))
    }

    pub fn result(&self, output: &Value) -> String {
        if output.is_null() { String::new() } else { format!(" -> {}", self.type_of(output)) }
    }

    pub fn type_of(&self, value: &Value) -> String {
        match tagged(value) {
            ("resolved_path", path) => self.path(path),
            ("generic", name) if name == "Self" => self.own_type.clone(),
            ("generic" | "primitive", name) => text(name).into(),
            ("tuple", parts) => {
                format!("({})", each(parts).map(|part| self.type_of(part) + ",").collect::<String>())
            }
            ("slice", element) => format!("[{}]", self.type_of(element)),
            ("array", array) => format!("[{}; {}]", self.type_of(&array["type"]), text(&array["len"])),
            ("borrowed_ref", reference) => {
                let lifetime =
                    self.lifetime(&reference["lifetime"]).map_or(String::new(), |name| format!("{name} "));
                let mutable = if reference["is_mutable"] == true { "mut " } else { "" };
                format!("&{lifetime}{mutable}{}", self.type_of(&reference["type"]))
            }
            ("impl_trait", bounds) => format!("(impl {})", self.bounds(bounds)),
            ("dyn_trait", object) => {
                let traits = each(&object["traits"]).map(|bound| self.path(&bound["trait"]));
                format!("(dyn {})", joined(traits.chain([text(&object["lifetime"]).into()]), " + "))
            }
            ("function_pointer", pointer) => {
                let signature = &pointer["sig"];
                format!(
                    "fn{}",
                    self.call(each(&signature["inputs"]).map(|input| &input[1]), &signature["output"])
                )
            }
            ("qualified_path", path) => {
                format!("{}::{}", self.type_of(&path["self_type"]), text(&path["name"]))
            }
            (kind, _) => format!("compile_error!(\"the listing cannot write a type of the kind {kind}\")"),
        }
    }

    pub fn bounds(&self, bounds: &Value) -> String {
        let bound = |bound| match tagged(bound) {
            ("trait_bound", bound) if bound["modifier"] == "maybe" => {
                format!("?{}", self.path(&bound["trait"]))
            }
            ("trait_bound", bound) => self.path(&bound["trait"]),
            ("use", captured) => {
                let names = each(captured).map(|name| match tagged(name) {
                    ("lifetime", lifetime) => self.lifetime(lifetime).unwrap_or("'_").into(),
                    (_, name) => text(name).into(),
                });
                format!("use<{}>", joined(names, ", "))
            }
            (_, lifetime) => self.lifetime(lifetime).unwrap_or("'_").into(),
        };
        joined(each(bounds).map(bound), " + ")
    }

    /// The declarations of some items' generic parameters, lifetimes first, and their `where` clause.
    pub fn generics(&self, all: &[&Value]) -> (String, String) {
        let declared = all.iter().flat_map(|generics| parameters(generics)).map(|parameter| {
            let name = text(&parameter["name"]);
            match tagged(&parameter["kind"]) {
                ("type", kind) => format!("{name}: {}", self.bounds(&kind["bounds"])),
                ("const", kind) => format!("const {name}: {}", self.type_of(&kind["type"])),
                _ => name.into(),
            }
        });
        let mut declared: Vec<String> = declared.chain(self.elided.map(String::from)).collect();
        declared.sort_by_key(|declaration| !declaration.starts_with('\''));
        let predicates =
            all.iter().flat_map(|generics| each(&generics["where_predicates"])).map(|predicate| {
                let predicate = &predicate["bound_predicate"];
                format!("{}: {}", self.type_of(&predicate["type"]), self.bounds(&predicate["bounds"]))
            });
        let clause = Some(joined(predicates, ", ")).filter(|list| !list.is_empty());
        (angled(declared.into_iter()), clause.map_or(String::new(), |list| format!(" where {list}")))
    }
}

/// The generic parameters that have a name in the source, unlike those of `impl Trait`.
fn parameters(generics: &Value) -> impl Iterator<Item = &Value> {
    each(&generics["params"]).filter(|parameter| parameter["kind"]["type"]["is_synthetic"] != true)
}

/// The names of an item's generic parameters, as its arguments.
pub fn arguments(generics: &Value) -> String {
    angled(parameters(generics).map(|parameter| text(&parameter["name"]).into()))
}
