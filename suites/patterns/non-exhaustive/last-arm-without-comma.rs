// The suggestion adds the comma that the last arm lacks.

enum Unit { Bytes, Kibibytes, Mebibytes }

fn factor(unit: Unit) -> u64 {
    match unit {
    //~^ ERROR non-exhaustive patterns: `Unit::Mebibytes` not covered
        Unit::Bytes => 1,
        Unit::Kibibytes => 1024
    }
}

fn main() {}
