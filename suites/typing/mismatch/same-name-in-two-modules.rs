// Two enums with one name are told apart by their paths.

mod v1 {
    pub enum Reply {
        Done,
    }
}

mod v2 {
    pub enum Reply {
        Done,
    }
}

fn done(reply: v2::Reply) {
    match reply {
        v1::Reply::Done => {}
        //~^ ERROR mismatched types
    }
}

fn main() {}
