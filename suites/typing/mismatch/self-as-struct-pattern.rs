// `Self` works as a struct and as a tuple-struct pattern.
//@ check-pass

struct Metres(f64);

struct Plot<T> {
    area: T,
}

impl Metres {
    fn get(self) -> f64 {
        let Self(raw) = self;
        raw
    }
}

impl<T> Plot<T> {
    fn get(self) -> T {
        let Self { area } = self;
        area
    }
}

fn main() {}
