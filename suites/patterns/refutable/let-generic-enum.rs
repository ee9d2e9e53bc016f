// The note on the matched type prints its generic arguments.

enum Either<L, R> {
    Left(L),
    Right(R),
}

fn left<T>(choice: Either<T, Vec<T>>) -> T {
    let Either::Left(item) = choice;
    //~^ ERROR refutable pattern in local binding
    item
}

fn main() {}
