// An undeclared enum in a pattern's path gets an import suggestion.

mod log {
    pub enum Severity {
        Low,
        High,
    }
}

fn is_high(severity: log::Severity) -> bool {
    match severity {
        Severity::High => true,
        //~^ ERROR cannot find type `Severity` in this scope
        _ => false,
    }
}

fn main() {}
