use convert_core::Convert;

fn main() {
    1_i32.convert::<f32>();
}
