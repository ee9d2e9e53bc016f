// A level may be set on a `let` statement.

fn main() {
    #[deny(unreachable_patterns)]
    let width = match 'w' {
        _ => 1,
        'w' => 2,
        //~^ ERROR unreachable pattern
    };
}
