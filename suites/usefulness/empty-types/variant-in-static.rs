// A static is read through a pointer, so its empty cases need patterns.
enum Never {}

static FAULT: Option<Never> = None;

fn main() {
    let None = FAULT; //~ ERROR refutable pattern
}
