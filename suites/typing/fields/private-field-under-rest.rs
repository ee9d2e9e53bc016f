// `..` passes over private fields.
//@ check-pass

mod clock {
    pub struct Time {
        pub hour: u8,
        nanos: u32,
    }
}

fn hour(clock::Time { hour, .. }: clock::Time) -> u8 {
    hour
}

fn main() {}
