// Leaving out only private fields asks for `..`.

mod clock {
    pub struct Time {
        pub hour: u8,
        nanos: u32,
    }
}

fn hour(time: clock::Time) -> u8 {
    let clock::Time { hour } = time;
    //~^ ERROR pattern requires `..` due to inaccessible fields
    hour
}

fn main() {}
