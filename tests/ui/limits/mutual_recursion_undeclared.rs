use convert_core::Convert;

struct WireBlock(Vec<WireLine>);
struct WireLine(Option<WireBlock>);

#[derive(Convert)]
#[conversion(explicit from = WireBlock, fields)]
struct Block(Vec<Line>);

#[derive(Convert)]
#[conversion(explicit from = WireLine, fields)]
struct Line(Option<Block>);

fn main() {}
