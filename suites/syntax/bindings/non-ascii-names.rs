// Bindings may be written in any script.
//@ check-pass

fn main() {
    let (größe, 幅 @ 0..) = (180u8, 3u8);
    let fläche = größe / 幅;
}
