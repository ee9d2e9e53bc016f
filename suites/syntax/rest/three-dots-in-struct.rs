// `...` in a struct pattern is corrected to `..`.

struct User {
    id: u32,
    name: String,
}

fn id(user: User) -> u32 {
    let User { id, ... } = user;
    //~^ ERROR expected field pattern, found `...`
    id
}

fn main() {}
