//! Access to rustdoc's JSON.

use serde_json::Value;

/// The item with this id. It is null for an item of another crate.
pub fn item<'a>(json: &'a Value, id: &Value) -> &'a Value {
    &json["index"][id.to_string()]
}

/// The elements of a list. Null has none.
pub fn each(list: &Value) -> impl Iterator<Item = &Value> {
    list.as_array().into_iter().flatten()
}

pub fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_default()
}

/// The kind of a tagged value, such as `struct`, and what it holds.
pub fn tagged(value: &Value) -> (&str, &Value) {
    let first = value.as_object().and_then(|object| object.iter().next());
    first.map_or((text(value), &Value::Null), |(kind, content)| (kind, content))
}

/// The crate, the modules and the name under which an item is defined.
pub fn definition<'a>(json: &'a Value, id: &Value) -> Vec<&'a str> {
    each(&json["paths"][id.to_string()]["path"]).map(text).collect()
}
