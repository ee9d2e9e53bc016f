// A boxed trait object cannot be taken apart with `box`.

#![feature(box_patterns)]

fn open(error: Box<dyn std::error::Error>) {
    let box inner = error;
    //~^ ERROR type `Box<dyn std::error::Error>` cannot be dereferenced
}

fn main() {}
