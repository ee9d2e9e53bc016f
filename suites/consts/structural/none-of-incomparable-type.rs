// Even `None` is rejected when its type has no `PartialEq`.

struct Socket;

const DISCONNECTED: Option<Socket> = None;

fn is_down(link: Option<Socket>) -> bool {
    match link {
        DISCONNECTED => true,
        //~^ ERROR constant of non-structural type `Option<Socket>` in a pattern
        _ => false,
    }
}

fn main() {}
