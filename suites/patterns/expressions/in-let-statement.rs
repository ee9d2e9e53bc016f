// `let` cannot assign to a field.

struct Player { score: u32 }

fn reset(player: &mut Player) {
    let player.score = 0;
    //~^ ERROR expected a pattern, found an expression
}

fn main() {}
