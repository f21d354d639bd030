use convert_core::implicit;

#[implicit]
fn unmarked(_count: u64) {}

#[implicit(count)]
fn named(#[implicit] _count: u64) {}

#[implicit]
const fn constant(#[implicit] _count: u64) {}

#[implicit]
fn opaque(#[implicit] _count: impl Copy) {}

#[implicit]
struct NotAFunction;

fn main() {}
