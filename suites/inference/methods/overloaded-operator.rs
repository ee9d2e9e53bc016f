// An operator's result is its impl's `Output`.
//@ edition: 2021

struct Stock(u8);

impl std::ops::Sub<u8> for Stock {
    type Output = Option<Stock>;
    fn sub(self, taken: u8) -> Option<Stock> {
        self.0.checked_sub(taken).map(Stock)
    }
}

fn sell(stock: Stock) -> u8 {
    match stock - 1 {
    //~^ ERROR non-exhaustive patterns: `None` not covered
        Some(Stock(left)) => left,
    }
}

fn main() {}
