// Empty braces mention no field.

enum Command {
    Seek { offset: i64 },
    Close,
}

fn is_seek(command: Command) -> bool {
    match command {
        Command::Seek {} => true,
        //~^ ERROR pattern does not mention field `offset`
        _ => false,
    }
}

fn main() {}
