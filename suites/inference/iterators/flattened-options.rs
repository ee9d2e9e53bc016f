// `flatten` yields what is inside each item.
//@ edition: 2021

fn lit(slots: &[Option<bool>]) {
    for lamp in slots.iter().flatten() {
        match lamp {
        //~^ ERROR non-exhaustive patterns: `&false` not covered
            true => {}
        }
    }
}

fn main() {}
