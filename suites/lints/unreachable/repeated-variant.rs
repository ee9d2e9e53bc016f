// A repeated variant points at its first arm.

#![deny(unreachable_patterns)]

enum Format {
    Csv,
    Json,
}

fn extension(format: Format) -> &'static str {
    match format {
        Format::Csv => "csv",
        Format::Json => "json",
        Format::Csv => "tsv",
        //~^ ERROR unreachable pattern
    }
}

fn main() {}
