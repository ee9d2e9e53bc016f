// Using a field that `..` skipped points at the pattern.

struct Song {
    title: String,
    seconds: u32,
}

fn length(song: Song) -> u32 {
    let Song { title, .. } = song;
    seconds
    //~^ ERROR cannot find value `seconds` in this scope
}

fn main() {}
