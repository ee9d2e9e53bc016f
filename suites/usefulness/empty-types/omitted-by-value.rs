// An empty variant of an owned value needs no arm.
//@ check-pass

enum Void {}

enum Frame {
    Data(u8),
    Extension { payload: Void },
}

fn byte(frame: Frame) -> u8 {
    match frame {
        Frame::Data(byte) => byte,
    }
}

fn main() {}
