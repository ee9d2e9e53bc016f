// `Vec` is not structural.

const NO_TAGS: Vec<u8> = Vec::new();

fn is_untagged(tags: Vec<u8>) -> bool {
    match tags {
        NO_TAGS => true,
        //~^ ERROR constant of non-structural type `Vec<u8>` in a pattern
        _ => false,
    }
}

fn main() {}
