// A labelled block that breaks with a value needs a tail.

fn main() {
    let early = true;
    let code = 'run: {
        if early {
        //~^ ERROR mismatched types
            break 'run 1;
        }
    };
}
