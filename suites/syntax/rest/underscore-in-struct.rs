// `_` in place of `..` in a struct pattern is corrected.

struct Tile {
    height: u8,
    wet: bool,
}

fn height(tile: Tile) -> u8 {
    let Tile { height, _ } = tile;
    //~^ ERROR expected field pattern, found `_`
    height
}

fn main() {}
