// Constants for each variant cover an enum.
//@ check-pass

#![deny(unreachable_patterns)]

#[derive(PartialEq)]
enum Player {
    White,
    Black,
}

const fn opponent(player: Player) -> Player {
    match player {
        Player::White => Player::Black,
        Player::Black => Player::White,
    }
}

const FIRST: Player = Player::White;
const SECOND: Player = opponent(FIRST);

fn rank(player: Player) -> u8 {
    match player {
        FIRST => 1,
        SECOND => 8,
    }
}

fn main() {}
