// A struct pattern must name the scrutinee's struct.

struct Celsius {
    degrees: f32,
}

struct Kelvin {
    degrees: f32,
}

fn read(reading: Kelvin) -> f32 {
    let Celsius { degrees } = reading;
    //~^ ERROR mismatched types
    degrees
}

fn main() {}
