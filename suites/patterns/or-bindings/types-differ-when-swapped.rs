// Swapping two names between alternatives mismatches both.

fn order(entry: (u8, char)) {
    match entry {
        (rank, letter) | (letter, rank) => {}
        //~^ ERROR mismatched types
        //~| ERROR mismatched types
    }
}

fn main() {}
