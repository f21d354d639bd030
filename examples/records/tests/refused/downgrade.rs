use records::versions::{V1, V4};

fn downgrade(record: V4) -> V1 {
    record.convert()
}

fn main() {}
