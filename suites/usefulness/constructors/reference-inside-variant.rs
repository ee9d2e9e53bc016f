// A reference held in a variant appears inside the witness.

enum Role {
    Guest,
    Owner,
}

fn may_edit(role: Option<&Role>) -> bool {
    match role {
    //~^ ERROR non-exhaustive patterns: `Some(&Role::Guest)` not covered
        Some(Role::Owner) => true,
        None => false,
    }
}

fn main() {}
