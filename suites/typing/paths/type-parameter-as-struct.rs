// A type parameter cannot head a struct pattern.

fn open<T>(value: T) {
    let T { .. } = value;
    //~^ ERROR expected struct, variant or union type, found type parameter `T`
}

fn main() {}
