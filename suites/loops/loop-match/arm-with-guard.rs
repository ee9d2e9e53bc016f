// The arms cannot have guards.

#![feature(loop_match)]

fn run(mut floor: i8, express: bool) {
    #[loop_match]
    loop {
        floor = 'lift: {
            match floor {
                0 if express => 10,
                //~^ ERROR match arms that are part of a `#[loop_match]` cannot have guards
                _ => return,
            }
        }
    }
}

fn main() {}
