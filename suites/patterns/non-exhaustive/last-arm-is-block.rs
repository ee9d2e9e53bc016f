// No comma is added after a last arm that is a block.

enum Command {
    Push(i32),
    Pop,
}

fn run(stack: &mut Vec<i32>, command: Command) {
    match command {
    //~^ ERROR non-exhaustive patterns: `Command::Pop` not covered
        Command::Push(value) => {
            stack.push(value);
        }
    }
}

fn main() {}
