// With one field unmentioned, it is offered for the unknown one.

struct Session {
    token: u64,
}

fn resume(session: Session) {
    let Session { id } = session;
    //~^ ERROR struct `Session` does not have a field named `id`
    //~| ERROR pattern does not mention field `token`
}

fn main() {}
