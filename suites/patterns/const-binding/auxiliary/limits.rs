// Constants for the tests that import them from another crate.

pub const MAX_DEPTH: u8 = 64;
pub const STRICT: bool = true;
pub const LENIENT: bool = !STRICT;
