use convert_core::implicit;
use std::arch::x86_64::*;
#[implicit]
#[target_feature(enable = "avx")]
fn splat(#[implicit] x: f32) -> f32 {
    _mm256_cvtss_f32(_mm256_set1_ps(x))
}
#[test]
fn holds() {
    if is_x86_feature_detected!("avx") {
        assert_eq!(unsafe { splat(1_u8) }, 1.0);
    }
}
