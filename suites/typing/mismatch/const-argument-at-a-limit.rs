// A constant argument at a limit of its type is printed by name, except for an unsigned zero.

struct Level<const N: u8>;
struct Offset<const N: i16>;
struct Mask<const N: u64>;

fn check(top: Level<255>, floor: Level<0>, back: Offset<-32768>, all: Mask<{ !0 }>) {
    let () = top;
    //~^ ERROR mismatched types
    let () = floor;
    //~^ ERROR mismatched types
    let () = back;
    //~^ ERROR mismatched types
    let () = all;
    //~^ ERROR mismatched types
}

fn main() {}
