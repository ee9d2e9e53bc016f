// A library with one structural type and one that is not.

#[derive(PartialEq)]
pub enum Currency {
    Euro,
    Yen,
}

pub struct Amount(pub i64);

impl PartialEq for Amount {
    fn eq(&self, other: &Amount) -> bool {
        self.0 == other.0
    }
}

pub const HOME: Currency = Currency::Euro;
pub const NOTHING: Amount = Amount(0);
