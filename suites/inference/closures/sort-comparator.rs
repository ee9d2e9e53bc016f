// The comparator of `sort_by` gets references to the elements.
//@ edition: 2021

fn order(scores: &mut Vec<f32>) {
    scores.sort_by(|a, b| match a.partial_cmp(b) {
    //~^ ERROR non-exhaustive patterns: `None` not covered
        Some(order) => order,
    });
}

fn main() {}
