//! A patch changes what a plain model changes or, if it fails, nothing.

use convert_core::{Convert, TryPatch};
use fastrand::Rng;

#[derive(Clone, Debug, Default, PartialEq)]
struct Range {
    low: u8,
    high: u8,
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Book {
    pages: u8,
    note: Option<u8>,
    ages: Range,
    marks: Vec<u8>,
    untouched: u8,
}

#[derive(Convert, Clone)]
#[conversion(explicit to = Range, fields(patch), check = |it: &Range| if it.low <= it.high { Ok(()) } else { Err("empty") })]
struct RangeEdit {
    low: Option<i32>,
    high: Option<i32>,
}

#[derive(Convert, Clone)]
#[conversion(explicit to = Book, fields(patch), check = |it: &Book| if it.pages == 7 { Err("seven") } else { Ok(()) })]
struct Edit {
    pages: Option<i32>,
    note: Option<Option<i32>>,
    #[conversion(patch)]
    ages: Option<RangeEdit>,
    marks: Option<Vec<i32>>,
}

fn number(random: &mut Rng) -> i32 {
    random.i32(-1..12)
}

fn maybe<T>(random: &mut Rng, make: impl FnOnce(&mut Rng) -> T) -> Option<T> {
    random.bool().then(|| make(random))
}

fn edit(random: &mut Rng) -> Edit {
    Edit {
        pages: maybe(random, number),
        note: maybe(random, |it| maybe(it, number)),
        ages: maybe(random, |it| RangeEdit { low: maybe(it, number), high: maybe(it, number) }),
        marks: maybe(random, |it| vec![number(it), number(it)]),
    }
}

fn model(mut book: Book, edit: Edit) -> Option<Book> {
    let byte = |it: i32| u8::try_from(it).ok();
    let or = |new: Option<i32>, old| new.map_or(Some(old), byte);
    book.pages = or(edit.pages, book.pages)?;
    match edit.note {
        Some(Some(note)) => book.note = Some(byte(note)?),
        Some(None) => book.note = None,
        None => {}
    }
    if let Some(RangeEdit { low, high }) = edit.ages {
        book.ages = Range { low: or(low, book.ages.low)?, high: or(high, book.ages.high)? };
    }
    if let Some(marks) = edit.marks {
        book.marks = marks.into_iter().map(byte).collect::<Option<_>>()?;
    }
    (book.ages.low <= book.ages.high && book.pages != 7).then_some(book)
}

#[test]
fn a_patch_is_all_or_nothing() {
    let (mut random, mut book) = (Rng::with_seed(5), Book { untouched: 1, ..Book::default() });
    let mut failed = 0;
    for _ in 0..4000 {
        let (edit, before) = (edit(&mut random), book.clone());
        let expected = model(before.clone(), edit.clone());
        assert_eq!(book.try_patch(edit).is_ok(), expected.is_some());
        failed += usize::from(expected.is_none());
        assert_eq!(book, expected.unwrap_or(before));
    }
    assert!((500..3500).contains(&failed), "{failed} failed");
}
