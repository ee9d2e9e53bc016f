// A slice pattern on a `Vec` gets the suggestion to slice it.

fn first(args: Vec<String>) {
    if let [program, ..] = args {}
    //~^ ERROR expected an array or slice, found `Vec<String>`
    //~| NOTE pattern cannot match with input type `Vec<String>`
    //~| HELP consider slicing here
}

fn main() {}
