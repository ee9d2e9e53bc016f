// A glob inside a function brings variants in for that function.
//@ check-pass

#![deny(unreachable_patterns)]

enum Piece {
    King,
    Pawn,
}

fn value(piece: Piece) -> u8 {
    use Piece::*;
    match piece {
        King => 0,
        Pawn => 1,
    }
}

fn main() {}
