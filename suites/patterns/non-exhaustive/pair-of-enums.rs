// Matching only the diagonal of two enums leaves the mixed pairs.

enum Hand {
    Rock,
    Paper,
    Scissors,
}

fn is_draw(ours: Hand, theirs: Hand) -> bool {
    match (ours, theirs) {
    //~^ ERROR non-exhaustive patterns: `(Hand::Rock, Hand::Paper)`, `(Hand::Rock, Hand::Scissors)`
        (Hand::Rock, Hand::Rock) => true,
        (Hand::Paper, Hand::Paper) => true,
        (Hand::Scissors, Hand::Scissors) => true,
    }
}

fn main() {}
