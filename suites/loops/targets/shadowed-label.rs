// An inner label hides an outer one of the same name, with a warning.
//@ check-pass

fn pick() -> u8 {
    'pick: loop {
        let letter: char = 'pick: loop {
        //~^ WARN label name `'pick` shadows a label name that is already in scope
            break 'pick 'a';
        };
        break 'pick letter as u8;
    }
}

fn main() {}
