// A type that can be compared only with another type counts as having no `PartialEq` at all.

struct Id(u8);

impl PartialEq<u8> for Id {
    fn eq(&self, other: &u8) -> bool {
        self.0 == *other
    }
}

const NOBODY: Option<Id> = None;

fn is_vacant(owner: Option<Id>) -> bool {
    matches!(owner, NOBODY)
    //~^ ERROR constant of non-structural type `Option<Id>` in a pattern
}

fn main() {}
