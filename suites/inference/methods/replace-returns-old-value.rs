// `mem::replace` and `take` return the place's type.
//@ check-pass
//@ edition: 2021

#![deny(unreachable_patterns)]

enum Conn {
    Idle,
    Busy(u8),
}

fn finish(conn: &mut Conn, queued: &mut Option<bool>) -> u8 {
    match (std::mem::replace(conn, Conn::Idle), queued.take()) {
        (Conn::Busy(id), _) => id,
        (Conn::Idle, Some(true | false) | None) => 0,
    }
}

fn main() {}
