//! Ids and money: numbers that must not be mixed up.

use std::marker::PhantomData;

use convert_core::Convert;

struct Customer;
struct Invoice;

/// Any id is a number, but a number is an id only on request.
#[derive(Convert)]
#[conversion(explicit from = u64, implicit to = u64, by = ref)]
struct Id<Entity>(u64, PhantomData<Entity>);

#[derive(Convert, Clone, Copy, Debug)]
#[conversion(explicit from = i64, explicit to = i64)]
#[conversion(implicit to = String, with = |it| format!("${:.2}", it.0 as f64 / 100.0))]
struct Cents(i64);

#[derive(Convert)]
#[conversion(implicit to = Cents, with = |dollars| Cents(i64::from(dollars.0) * 100))]
#[conversion(implicit to = String, via(Cents))]
struct Dollars(u32);

fn bill(customer: &Id<Customer>, invoice: &Id<Invoice>, amount: Cents) {
    let (customer, invoice): (u64, u64) = (customer.convert(), invoice.convert());
    println!("invoice {invoice} bills customer {customer} {}", amount.convert::<String>());
}

fn main() {
    let (customer, invoice) = (7_u32.cast::<Id<Customer>>(), 1001_u32.cast::<Id<Invoice>>());
    bill(&customer, &invoice, Dollars(25).convert());
    bill(&customer, &invoice, 1999_i32.cast());

    let discount: Option<String> = Some(Dollars(5)).convert();
    println!("discount: {discount:?}");
}
