use convert_core::Convert;

#[derive(Convert)]
#[conversion(explicit from = u8, via_text)]
struct Port(u16);

impl std::str::FromStr for Port {
    type Err = std::num::ParseIntError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.parse().map(Self)
    }
}

fn main() {}
