//! `fields(patch)`.

use convert_core::{Convert, Implicit, Patch, TryPatch};

#[derive(Clone, Debug, Default, PartialEq)]
struct Size {
    width: u8,
    depth: u8,
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Shelf {
    label: String,
    note: Option<String>,
    size: Size,
    edits: u32,
}

#[derive(Convert)]
#[conversion(explicit to = Size, fields(patch), check = |it| if it.depth <= it.width { Ok(()) } else { Err("deep") })]
struct SizeEdit {
    width: Option<i64>,
    depth: Option<i64>,
}

#[derive(Convert)]
#[conversion(explicit to = Shelf, fields(patch, edits = 1))]
struct Edit {
    #[conversion(rename = label, with = Self::trimmed)]
    name: Option<String>,
    note: Option<Option<String>>,
    #[conversion(patch)]
    size: Option<SizeEdit>,
}

impl Edit {
    fn trimmed(name: String) -> String {
        name.trim().into()
    }
}

fn edit(width: Option<i64>, depth: Option<i64>) -> Edit {
    Edit { name: Some(" b ".into()), note: Some(None), size: Some(SizeEdit { width, depth }) }
}

fn shelf() -> Shelf {
    Shelf { label: "a".into(), note: Some("n".into()), size: Size { width: 5, depth: 2 }, edits: 0 }
}

#[test]
fn none_stays_and_some_none_clears() {
    let mut target = shelf();
    target.try_patch(edit(None, Some(4))).unwrap();
    assert_eq!(
        target,
        Shelf { label: "b".into(), note: None, size: Size { width: 5, depth: 4 }, edits: 1 }
    );
}

#[test]
fn a_failed_field_or_check_changes_nothing() {
    for (edit, path) in [(edit(Some(9), Some(-1)), "size.depth"), (edit(None, Some(6)), "size")] {
        let mut target = shelf();
        assert_eq!(target.try_patch(edit).unwrap_err().path().to_string(), path);
        assert_eq!(target, shelf());
    }
}

#[test]
fn a_from_patch_keeps_its_default_fields_and_may_borrow() {
    type Maybe = Option<u8>;

    struct Change {
        title: Option<String>,
        pages: Maybe,
        copies: Option<u8>,
        sold: u8,
    }

    #[derive(Convert, Debug, PartialEq)]
    #[conversion(implicit from = Change, fields(patch), implicit from = &Change, fields(patch, clone, exhaustive))]
    struct Book {
        title: String,
        pages: u32,
        #[conversion(or = 1)]
        copies: u32,
        sold: u32,
        #[conversion(default)]
        id: u8,
    }

    let change = Change { title: Some("b".into()), pages: None, copies: None, sold: 3 };
    let book = || Book { title: "a".into(), pages: 9, copies: 9, sold: 9, id: 9 };
    let (mut first, mut second) = (book(), book());
    first.patch(&change);
    second.try_patch(change).unwrap();
    assert_eq!(first, Book { title: "b".into(), pages: 9, copies: 1, sold: 3, id: 9 });
    assert_eq!(first, second);
}

#[test]
fn a_patch_may_be_generic_nested_and_reach_a_path() {
    struct Cell<T> {
        value: T,
        size: Size,
        other: Size,
    }

    #[derive(Convert)]
    #[conversion(implicit to = Size, fields(patch))]
    struct Widen {
        width: u8,
    }

    #[derive(Convert)]
    #[conversion(implicit to = Cell<B>, generic(B), where(A: Implicit<B>), fields(patch))]
    struct Set<A> {
        value: Option<A>,
        #[conversion(rename = size.depth)]
        depth: Option<u8>,
        #[conversion(patch)]
        other: Widen,
    }

    let mut cell = Cell { value: 0_u64, size: Size::default(), other: Size { width: 1, depth: 1 } };
    cell.patch(Set { value: Some(7_u8), depth: Some(2), other: Widen { width: 3 } });
    assert_eq!((cell.value, cell.size.depth, cell.other), (7, 2, Size { width: 3, depth: 1 }));
}

#[test]
fn a_mappings_fallback_is_not_the_patchs() {
    struct Form {
        copies: Option<u8>,
    }

    struct Order(u8);

    #[derive(Convert)]
    #[conversion(explicit from = Form, fields, implicit from = Form, fields(patch), implicit from = Order, fields)]
    struct Job {
        #[conversion(or = 3)]
        #[conversion(from = Order, compute = |it| it.0)]
        copies: u8,
    }

    let mut job: Job = Order(7).convert();
    job.patch(Form { copies: None });
    assert_eq!((job.copies, Form { copies: None }.cast::<Job>().copies), (7, 3));
}

#[test]
fn the_text_may_be_on_the_annotated_side() {
    struct Server {
        port: u16,
    }

    #[derive(Convert)]
    #[conversion(explicit to = Server, fields(patch))]
    struct Edit {
        #[conversion(via_text)]
        port: Option<String>,
    }

    #[derive(Convert)]
    #[conversion(implicit from = &Server, fields)]
    struct View {
        #[conversion(via_text)]
        port: String,
    }

    let mut server = Server { port: 1 };
    server.try_patch(Edit { port: Some("80".into()) }).unwrap();
    assert!(server.try_patch(Edit { port: Some("x".into()) }).is_err());
    assert_eq!((&server).convert::<View>().port, "80");
}
