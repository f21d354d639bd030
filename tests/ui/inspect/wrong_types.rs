use convert_core::{explain, graph};

struct Foreign;

fn main() {
    graph![u8, Foreign];
    explain!(implicit u8 => u16, Foreign);
}
