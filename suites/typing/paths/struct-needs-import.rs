// A struct from another module gets an import suggestion.

mod geometry {
    pub struct Vector {
        pub dx: f32,
    }
}

fn dx(vector: geometry::Vector) {
    let Vector { dx } = vector;
    //~^ ERROR cannot find struct, variant or union type `Vector` in this scope
}

fn main() {}
