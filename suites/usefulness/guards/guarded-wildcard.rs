// A guarded wildcard leaves the variants that no other arm takes.

enum Alert {
    Info,
    Warning,
    Critical,
}

fn page(alert: Alert, on_call: bool) -> bool {
    match alert {
    //~^ ERROR non-exhaustive patterns: `Alert::Info` and `Alert::Warning` not covered
        Alert::Critical => true,
        _ if on_call => true,
    }
}

fn main() {}
