use convert_core::{explain, graph};

fn main() {
    explain!(u8 => u16);
    explain!(implicit u8, u16);
    graph![u8 => u16];
}
