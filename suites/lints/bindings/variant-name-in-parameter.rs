// A parameter named like its type's only variant is linted.

#![allow(non_snake_case)]

enum Locale {
    English,
}

fn greet(English: Locale) {}
//~^ ERROR pattern binding `English` is named the same as one of the variants of the type `Locale`

fn main() {}
