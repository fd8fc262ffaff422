//! The public API of the three libraries at each release, as a program that uses all of it. If this no longer
//! compiles, a user's program may not either: mend the library, not the listing.
//!
//! The modules that end in `_api` hold the first release, 19bed19305648274261ebad282bfbc66fe573a86. `cargo xtask listing`
//! writes the module of each later one.
#![allow(dead_code, deprecated, clippy::type_complexity, clippy::too_many_arguments)]

/// A struct has these public fields, and no others unless `..` follows. Rust calls a new one "inaccessible".
macro_rules! fields {
    ($name:path { $($field:ident: $type:ty),* } $($rest:tt)?) => {
        const _: fn(&$name) = |value| {
            let $name { $($field,)* $($rest)? } = value;
            $(let _: [&$type; 0] = [$field; 0];)*
        };
    };
}

/// An enum has these variants, and no others unless `..` follows.
macro_rules! variants {
    ($name:path { $($variant:ident $(($($part:ty),*))? $({ $($field:ident: $type:ty),* })?),* } $($rest:tt)?) => {
        const _: () = {
            type Enum = $name;
            fn build() {
                $(let _: Enum = Enum::$variant $(($(crate::any::<$part>()),*))? $({ $($field: crate::any::<$type>()),* })?;)*
            }
            fn take_apart(value: Enum) {
                match (value,) {
                    $((Enum::$variant { .. },) => {})*
                    $(($rest) => {})?
                }
            }
        };
    };
}

/// Each of the types implements the traits.
macro_rules! implement {
    ([$($traits:tt)*] for $($type:ty),*) => {
        const _: () = {
            const fn check<T: $($traits)*>() {}
            $(check::<$type>();)*
        };
    };
}

fn any<T>() -> T {
    unimplemented!()
}

mod experiment_api;
mod fourier_api;
mod multigrid_api;

#[rustfmt::skip]
#[allow(unused_imports, unused_parens, mismatched_lifetime_syntaxes, clippy::all)]
mod second;
