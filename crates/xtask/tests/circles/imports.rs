//! Which files of a crate use which.

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use syn::visit::{self, Visit};
use syn::{Item, UseTree};

/// The names in a path such as `crate::solve::Run`.
type Names = Vec<String>;

#[derive(Default)]
struct Module {
    file: PathBuf,
    defined: BTreeSet<String>,
    /// What each imported name stands for.
    imports: BTreeMap<String, Names>,
    globs: Vec<Names>,
    /// The paths in its code and in its private imports. A re-export alone is no use.
    used: Vec<Names>,
}

impl Module {
    fn import(&mut self, tree: &UseTree, mut path: Names, is_private: bool) {
        let (name, alias) = match tree {
            UseTree::Path(step) => {
                path.push(step.ident.to_string());
                return self.import(&step.tree, path, is_private);
            }
            UseTree::Group(group) => {
                return group.items.iter().for_each(|tree| self.import(tree, path.clone(), is_private));
            }
            UseTree::Glob(_) => return self.globs.push(path),
            UseTree::Name(leaf) => (&leaf.ident, None),
            UseTree::Rename(leaf) => (&leaf.ident, Some(leaf.rename.to_string())),
        };
        path.extend((name != "self").then(|| name.to_string()));
        self.used.extend(is_private.then(|| path.clone()));
        self.imports.insert(alias.unwrap_or_else(|| path[path.len() - 1].clone()), path);
    }
}

impl Visit<'_> for Module {
    fn visit_item_use(&mut self, import: &syn::ItemUse) {
        self.import(&import.tree, Vec::new(), matches!(import.vis, syn::Visibility::Inherited));
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.used.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        let arguments =
            call.parse_body_with(syn::punctuated::Punctuated::<syn::Expr, syn::Token![,]>::parse_terminated);
        arguments.iter().flatten().for_each(|argument| self.visit_expr(argument));
    }

    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}

/// A crate's modules, by their paths below its root.
#[derive(Default)]
pub struct Crate(BTreeMap<Names, Module>);

/// Gives a file's text, if there is such a file.
pub type Reader<'a> = &'a dyn Fn(&Path) -> Option<String>;

impl Crate {
    /// Reads the crate that starts in the file `root`, without its tests. It panics if a module's file is missing.
    pub fn read(root: &Path, reader: Reader) -> Self {
        let mut modules = Self::default();
        modules.add_file(Vec::new(), &[root.to_owned()], root.parent().unwrap(), reader);
        modules
    }

    fn add_file(&mut self, path: Names, places: &[PathBuf], folder: &Path, reader: Reader) {
        let found = places.iter().find_map(|file| Some((file, reader(file)?)));
        let (file, text) = found.unwrap_or_else(|| panic!("none of {places:?} exists"));
        let syntax = syn::parse_file(&text).unwrap_or_else(|error| panic!("{file:?}: {error}"));
        self.add(path, file, &syntax.items, folder, reader);
    }

    /// `folder` holds the files of the module's children.
    fn add(&mut self, path: Names, file: &Path, items: &[Item], folder: &Path, reader: Reader) {
        let mut module = Module { file: file.to_owned(), ..Module::default() };
        for item in items {
            let Item::Mod(child) = item else {
                module.defined.extend(name_of(item));
                module.visit_item(item);
                continue;
            };
            let is_test = |attribute: &syn::Attribute| {
                attribute.path().is_ident("cfg")
                    && attribute.parse_args::<syn::Ident>().is_ok_and(|word| word == "test")
            };
            let name = child.ident.to_string();
            let (path, own) = ([&path[..], std::slice::from_ref(&name)].concat(), folder.join(name));
            match &child.content {
                _ if child.attrs.iter().any(is_test) => {}
                Some((_, items)) => self.add(path, file, items, &own, reader),
                None => self.add_file(path, &[own.with_extension("rs"), own.join("mod.rs")], &own, reader),
            }
        }
        self.0.insert(path, module);
    }

    /// The module that `names` leads to from the module `from`, and whether it names an item there and not the module.
    /// Re-exports are followed to the definition. It is `None` for a local name, or one of another crate.
    fn resolve(&self, from: &[String], names: &[String], depth: usize) -> Option<(Names, bool)> {
        let module = self.0.get(from).filter(|_| depth < 20)?;
        let Some((first, rest)) = names.split_first() else { return Some((from.to_vec(), false)) };
        let child = [from, std::slice::from_ref(first)].concat();
        let through =
            |start: &[String], rest: &[String]| self.resolve(from, &[start, rest].concat(), depth + 1);
        match first.as_str() {
            "crate" => self.resolve(&[], rest, depth),
            "self" => self.resolve(from, rest, depth),
            "super" => self.resolve(&from[..from.len() - 1], rest, depth),
            // A function may share its name with a module.
            _ if !rest.is_empty() && self.0.contains_key(&child) => self.resolve(&child, rest, depth),
            _ if module.defined.contains(first) => Some((from.to_vec(), true)),
            _ if module.imports.contains_key(first) => through(&module.imports[first], rest),
            _ if self.0.contains_key(&child) => Some((child, false)),
            _ => module.globs.iter().filter(|glob| glob[0] != *first && depth < 3).find_map(|glob| {
                let (source, _) = through(glob, &[]).filter(|(_, is_item)| !is_item)?;
                self.resolve(&source, names, depth + 1)
            }),
        }
    }

    /// Each pair of a file and another that defines something which it uses.
    pub fn uses(&self) -> BTreeSet<(&Path, &Path)> {
        let mut pairs = BTreeSet::new();
        for (path, module) in &self.0 {
            let items =
                module.used.iter().filter_map(|names| self.resolve(path, names, 0)).filter(|found| found.1);
            pairs.extend(items.map(|(other, _)| (module.file.as_path(), self.0[&other].file.as_path())));
        }
        pairs.retain(|(user, used)| user != used);
        pairs
    }
}

fn name_of(item: &Item) -> Option<String> {
    let name = match item {
        Item::Const(item) => &item.ident,
        Item::Enum(item) => &item.ident,
        Item::Fn(item) => &item.sig.ident,
        Item::Static(item) => &item.ident,
        Item::Struct(item) => &item.ident,
        Item::Trait(item) => &item.ident,
        Item::Type(item) => &item.ident,
        Item::Macro(item) => item.ident.as_ref()?,
        _ => return None,
    };
    Some(name.to_string())
}
