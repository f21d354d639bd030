//! A static library fails to build if anything in it needs an allocator.

#![no_std]

use convert_core::Convert;

pub struct Register {
    pub level: u32,
}

#[derive(Convert)]
#[conversion(explicit from = Register, fields)]
pub struct Reading {
    pub level: Percent,
}

#[derive(Convert)]
#[conversion(explicit from = u8, try_with = |it| if it <= 100 { Ok(Self(it)) } else { Err("over 100") }, error = &str)]
pub struct Percent(pub u8);

pub fn read(register: Register) -> Result<Reading, impl core::error::Error> {
    register.try_cast::<Reading>()
}

#[derive(Convert)]
#[conversion(explicit to = Reading, fields(patch))]
pub struct Setting {
    pub level: Option<Option<u8>>,
}

pub fn set(reading: &mut Reading, setting: Setting) -> bool {
    convert_core::TryPatch::try_patch(reading, setting).is_ok()
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    loop {}
}
