// One call on one type means different methods in two functions of an impl, when their bounds differ.
trait Counted {
    fn size(&self) -> Option<usize>;
}

trait Measured {
    fn size(&self) -> bool;
}

struct Parcel<T>(T);

impl<T> Parcel<T> {
    fn count(&self)
    where
        T: Counted,
    {
        let Some(_) = self.0.size(); //~ ERROR refutable pattern
    }

    fn measure(&self)
    where
        T: Measured,
    {
        let true = self.0.size(); //~ ERROR refutable pattern
    }
}

fn main() {}
