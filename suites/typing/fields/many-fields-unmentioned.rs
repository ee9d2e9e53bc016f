// All the fields that are left out are listed.

struct Stat {
    size: u64,
    mode: u32,
    owner: u32,
    group: u32,
    links: u16,
}

fn size(stat: Stat) -> u64 {
    let Stat { size } = stat;
    //~^ ERROR pattern does not mention fields `mode`, `owner`, `group`, `links`
    size
}

fn main() {}
