// A numbered field must exist.

struct Version(u8, u8);

fn patch(version: Version) {
    let Version { 2: patch, .. } = version;
    //~^ ERROR struct `Version` does not have a field named `2`
}

fn main() {}
