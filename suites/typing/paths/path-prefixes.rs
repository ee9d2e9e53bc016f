// `crate`, `super`, `self` and `::` all start pattern paths.
//@ check-pass
//@ edition: 2021

pub enum Tier {
    Free,
    Paid(Option<u8>),
}

mod billing {
    use super::Tier as Plan;
    fn seats(tier: crate::Tier) -> u8 {
        match tier {
            crate::Tier::Free => 1,
            super::Tier::Paid(::core::option::Option::None) => 5,
            self::Plan::Paid(Some(seats)) => seats,
        }
    }
}

fn main() {}
