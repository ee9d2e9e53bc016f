// A library with one variant that is not yet stable.
//@ edition: 2021

#![feature(staged_api)]
#![stable(feature = "hashing", since = "1.0.0")]

#[stable(feature = "hashing", since = "1.0.0")]
pub enum Digest {
    #[stable(feature = "hashing", since = "1.0.0")]
    Sha256,
    #[unstable(feature = "fast_hashing", issue = "none")]
    Blake3,
}
