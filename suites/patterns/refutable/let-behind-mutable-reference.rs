// The witness for a mutably borrowed enum starts with `&mut`.

fn bump(counter: &mut Option<u64>) {
    let Some(count) = counter;
    //~^ ERROR refutable pattern in local binding
    *count += 1;
}

fn main() {}
