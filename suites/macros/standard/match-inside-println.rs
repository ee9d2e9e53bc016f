// A match among format arguments is checked.
//@ edition: 2021

fn report(passed: bool) {
    println!(
        "{:>6}",
        match passed {
        //~^ ERROR non-exhaustive patterns: `false` not covered
            true => "ok",
        }
    );
}

fn main() {}
