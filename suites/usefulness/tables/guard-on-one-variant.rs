// Naming every variant once is not enough when one of the arms has a guard.
enum Door {
    Open,
    Shut,
    Locked,
}

fn can_pass(door: &Door, has_key: bool) -> bool {
    match door { //~ ERROR `&Door::Locked` not covered
        Door::Open => true,
        Door::Locked if has_key => true,
        Door::Shut => false,
    }
}

fn main() {}
