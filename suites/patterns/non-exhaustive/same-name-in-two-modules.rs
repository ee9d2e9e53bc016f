// An enum whose name is not unique is printed with its module.

mod audio {
    pub enum Format {
        Flac,
        Opus,
    }
}

mod video {
    pub enum Format {
        Av1,
        Vp9,
    }
}

fn lossless(format: audio::Format) -> bool {
    match format {
    //~^ ERROR non-exhaustive patterns: `audio::Format::Opus` not covered
        audio::Format::Flac => true,
    }
}

fn main() {}
