// `write!` to a string returns `fmt::Result`.
//@ edition: 2021

use std::fmt::Write;

fn render(out: &mut String) {
    let Ok(()) = write!(out, "{}", 12);
    //~^ ERROR refutable pattern in local binding
}

fn main() {}
