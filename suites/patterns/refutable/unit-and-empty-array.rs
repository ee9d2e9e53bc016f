// Types with one value are covered by that value.
//@ check-pass

struct Marker;

fn main() {
    let () = ();
    let Marker = Marker;
    let []: [u8; 0] = [];
}
