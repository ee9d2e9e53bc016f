// A struct with only private fields needs `..`.

fn take(instant: std::time::Duration) {
    let std::time::Duration {} = instant;
    //~^ ERROR pattern requires `..` due to inaccessible fields
}

fn main() {}
