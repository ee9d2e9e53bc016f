// A struct witness names the fields that matter and elides the rest.

struct User {
    name: String,
    admin: bool,
    age: u8,
}

fn rank(user: User) -> u8 {
    match user {
    //~^ ERROR non-exhaustive patterns: `User { admin: false, .. }` not covered
        User { admin: true, .. } => 1,
    }
}

fn main() {}
