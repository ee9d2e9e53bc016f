// A private associated constant cannot be a pattern.

mod card {
    pub struct Rank;
    impl Rank {
        const ACE: u8 = 1;
    }
}

fn is_ace(rank: u8) -> bool {
    match rank {
        card::Rank::ACE => true,
        //~^ ERROR associated constant `ACE` is private
        _ => false,
    }
}

fn main() {}
