// A path's components are a standard enum.
//@ edition: 2021

use std::path::{Component, Path};

fn depth(path: &Path) -> i32 {
    path.components()
        .map(|part| match part {
        //~^ ERROR non-exhaustive patterns: `Component::Prefix(_)`, `Component::RootDir` and
            Component::Normal(_) => 1,
            Component::ParentDir => -1,
        })
        .sum()
}

fn main() {}
