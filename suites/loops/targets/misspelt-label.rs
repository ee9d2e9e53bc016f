// A misspelt label gets the similar one.

fn main() {
    'columns: for _ in 0..8 {
        for _ in 0..8 {
            continue 'colums;
            //~^ ERROR use of undeclared label `'colums`
        }
    }
}
