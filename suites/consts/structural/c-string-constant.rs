// A `CStr` is unsized and not a slice, so it cannot be a pattern.
//@ edition: 2021

use std::ffi::CStr;

const SHELL: &CStr = c"sh";

fn is_shell(name: &CStr) -> bool {
    match name {
        SHELL => true,
        //~^ ERROR cannot use unsized non-slice type `CStr` in constant patterns
        _ => false,
    }
}

fn main() {}
