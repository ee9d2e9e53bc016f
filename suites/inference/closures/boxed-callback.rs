// Calling a boxed `dyn Fn` gives its declared output.
//@ edition: 2021

enum Action {
    Keep,
    Drop,
}

struct Filter {
    decide: Box<dyn Fn(&str) -> Action>,
}

fn keeps(filter: &Filter) -> bool {
    match (filter.decide)("line") {
    //~^ ERROR non-exhaustive patterns: `Action::Drop` not covered
        Action::Keep => true,
    }
}

fn main() {}
