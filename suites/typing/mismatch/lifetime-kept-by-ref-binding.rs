// With a `ref` binding the scrutinee keeps its exact type, lifetime included.

fn main() {
    match "word" {
        () => {}
        //~^ ERROR mismatched types
        ref other => {}
    }
}
