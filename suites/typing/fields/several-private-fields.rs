// Private fields that are named are reported together.

mod geo {
    pub struct Fix {
        lat: f32,
        lon: f32,
        pub age: u8,
    }
}

fn place(fix: geo::Fix) {
    let geo::Fix { lat, lon, .. } = fix;
    //~^ ERROR fields `lat` and `lon` of struct `Fix` are private
}

fn main() {}
