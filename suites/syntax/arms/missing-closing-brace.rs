// An arm's unclosed block is traced by its indentation.

fn run(job: Option<u8>) {
    match job {
        Some(id) => {
            println!("{}", id);
        None => {}
    }
}

//~v ERROR this file contains an unclosed delimiter
fn main() {}
