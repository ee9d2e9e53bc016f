// A misspelt enum in a path gets the similar name.

enum Direction {
    Up,
    Down,
}

fn is_up(way: Direction) -> bool {
    match way {
        Direcion::Up => true,
        //~^ ERROR cannot find type `Direcion` in this scope
        _ => false,
    }
}

fn main() {}
