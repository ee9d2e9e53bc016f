// A name that `cfg` has removed is pointed at, with the condition that failed.
#![allow(unexpected_cfgs)]

mod events {
    #[cfg(feature = "mouse")]
    pub struct Click(pub u8);
    #[cfg(all(unix, not(unix)))]
    pub enum Key { Enter }
}

fn main() {
    let events::Click(_) = 1;
    //~^ ERROR cannot find tuple struct or tuple variant `Click` in module `events`
    let events::Key::Enter = 1;
    //~^ ERROR cannot find `Key` in `events`
}
