// An associated constant of a type parameter cannot be a pattern.

trait Tagged {
    const TAG: u8;
}

fn is_a<T: Tagged>(tag: u8) -> bool {
    match tag {
        T::TAG => true,
        //~^ ERROR constant pattern cannot depend on generic parameters
        _ => false,
    }
}

fn main() {}
