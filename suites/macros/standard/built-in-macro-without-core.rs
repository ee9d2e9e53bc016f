// A crate without `core` has no prelude, and a built-in macro ignores its own rules.
//@ check-pass

#![feature(no_core, lang_items, rustc_attrs)]
#![no_core]
#![allow(non_snake_case)]
#![crate_type = "lib"]

#[lang = "pointee_sized"]
trait PointeeSized {}
#[lang = "meta_sized"]
trait MetaSized: PointeeSized {}
#[lang = "sized"]
trait Sized: MetaSized {}

#[rustc_builtin_macro]
macro_rules! stringify {
    () => {};
}

fn main() {
    let Ok = stringify!(any tokens);
}
