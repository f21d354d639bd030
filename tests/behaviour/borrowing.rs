use convert_core::Convert;

#[derive(Convert)]
#[conversion(implicit to = &'static str, with = |_| "value")]
#[conversion(implicit to = &'static str, by = ref, with = |_| "ref")]
#[conversion(implicit to = &'static str, by = mut, with = |_| "mut")]
struct All;

#[derive(Convert)]
#[conversion(implicit to = u32, by = ref)]
#[conversion(implicit to = bool, by = mut, with = |it| std::mem::take(&mut it.0) > 0)]
struct Counter(u32);

#[derive(Convert)]
struct Named(#[conversion(base)] Counter);

#[test]
fn each_source_prefers_its_own_binding() {
    assert_eq!(All.convert::<&str>(), "value");
    assert_eq!((&All).convert::<&str>(), "ref");
    assert_eq!((&mut All).convert::<&str>(), "mut");
}

#[test]
fn any_source_falls_back_to_ref() {
    assert_eq!(Counter(1).convert::<u64>(), 1);
    assert_eq!((&mut Counter(2)).convert::<u64>(), 2);
}

#[test]
fn borrows_go_through_bases() {
    let mut items = [Named(Counter(1)), Named(Counter(0))];
    assert_eq!(items.iter().map(|item| item.convert()).collect::<Vec<u64>>(), [1, 0]);
    assert_eq!(items.iter_mut().map(|item| item.convert()).collect::<Vec<bool>>(), [true, false]);
    assert_eq!(items[0].0.0, 0);
}

#[test]
fn borrowing_only_breaks_ties() {
    #[derive(Convert)]
    #[conversion(implicit to = u8, with = |_| 1, implicit to = u16, by = ref, with = |_| 2)]
    struct Two;
    assert_eq!(Two.convert::<u32>(), 2);
}

#[test]
fn a_reference_to_a_number_is_read() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = i64)]
    struct Total(i64);
    assert_eq!((&3_u8).convert::<Total>(), Total(3));
    assert_eq!((&mut 3_u8).convert::<u8>(), 3);
    assert_eq!((&300_i32).try_cast::<u8>().unwrap_err().into_value(), Some(300));
}

#[test]
fn a_result_may_borrow_from_the_source() {
    #[derive(Convert)]
    #[conversion(implicit to = &str, by = ref)]
    struct Name(String);
    #[derive(Convert)]
    #[conversion(implicit to = &[T], by = ref, implicit to = &mut [T], by = mut)]
    #[conversion(implicit from = &[T], with = |items| Self(items.to_vec()))]
    struct Stack<T: Clone>(Vec<T>);
    #[derive(Convert)]
    #[conversion(implicit from = &'a u32)]
    struct Seen<'a>(&'a u32);

    assert_eq!((&Name("a".into())).convert::<&str>(), "a");
    let text = String::from("b");
    let mut stack: Stack<&str> = [text.as_str()].as_slice().convert();
    (&mut stack).convert::<&mut [&str]>()[0] = "c";
    assert_eq!((&stack).convert::<&[&str]>(), ["c"]);
    assert_eq!(*(&7_u32).convert::<Seen>().0, 7);
}

#[test]
fn a_reference_operand_is_by_ref() {
    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = &Counter, with = |it| Self(it.0), implicit from = &u8)]
    struct Snapshot(u32);
    assert_eq!(Named(Counter(5)).convert::<Snapshot>(), Snapshot(5));
    assert_eq!((&Named(Counter(5))).convert::<Snapshot>(), Snapshot(5));
    assert_eq!(5_u8.convert::<Snapshot>(), Snapshot(5));
}

#[test]
fn a_declared_operand_may_elide_its_lifetime() {
    #[derive(Convert)]
    struct Name<'a>(&'a str);
    #[derive(Convert)]
    struct Person<'a>(#[conversion(base)] Name<'a>);
    #[derive(Convert)]
    #[conversion(implicit from = Name<'_>, with = |name| Self(name.0.into()))]
    #[conversion(implicit to = Name<'_>, by = ref, with = |owned| Name(&owned.0))]
    struct Owned(String);
    let text = String::from("a");
    let owned = Person(Name(&text)).convert::<Owned>();
    assert_eq!((&owned).convert::<Name>().0, "a");
}
