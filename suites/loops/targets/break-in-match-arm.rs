// A match arm is not ended with `break`.

fn handle(key: char) {
    match key {
        'q' => {
            println!("bye");
            break;
            //~^ ERROR `break` outside of a loop or labeled block
        }
        _ => {}
    }
}

fn main() {}
