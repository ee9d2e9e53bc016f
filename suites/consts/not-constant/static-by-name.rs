// A binding cannot take a static's name.

static MAX_USERS: u32 = 100;

fn is_full(users: u32) -> bool {
    match users {
        MAX_USERS => true,
        //~^ ERROR match bindings cannot shadow statics
        _ => false,
    }
}

fn main() {}
