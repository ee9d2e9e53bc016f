// A variant pattern does not match the integer of its discriminant.

enum Status {
    Active = 1,
    Banned = 2,
}

fn is_active(column: i32) -> bool {
    match column {
        Status::Active => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
