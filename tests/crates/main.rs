//! What takes crates of its own to show. The files beside this one are their sources.

use std::collections::BTreeSet;

use convert::{Package, ROOT, core_dependency, succeed};

const SCRATCH: &str = env!("CARGO_TARGET_TMPDIR");

fn dependency(package: &Package, name: &str) -> String {
    format!("{name} = {{ path = {:?} }}\n", package.directory())
}

fn assert_clean(package: &Package, subcommand: &str, arguments: &[&str]) {
    let found = package.diagnostics(subcommand, arguments);
    assert!(found.is_empty(), "{}", String::from_iter(found.into_iter().map(|it| it.rendered)));
}

#[test]
fn a_hierarchy_spans_three_crates() {
    let core = core_dependency("convert-core", "");
    let animals = Package::new(SCRATCH, "animals");
    animals.write("src/lib.rs", include_str!("animals.rs"));
    let upstream = core + &dependency(&animals, "animals");
    let dogs = Package::with(SCRATCH, "dogs", "2021", &upstream);
    dogs.write("src/lib.rs", include_str!("dogs.rs"));
    let kennel = Package::with(SCRATCH, "kennel", "2024", &(upstream + &dependency(&dogs, "dogs")));
    kennel.write("src/main.rs", include_str!("kennel.rs"));
    assert_eq!(succeed(&mut kennel.cargo("run")), "done\n");
}

#[test]
fn generated_code_is_hygienic_and_gives_no_lint_in_any_edition() {
    for edition in ["2018", "2021", "2024"] {
        let dependencies = core_dependency("convert-core", "");
        let package = Package::with(SCRATCH, &format!("hostile-{edition}"), edition, &dependencies);
        let constant = |name| format!("#[allow(non_upper_case_globals)] pub const {name}: u8 = 0;");
        let root =
            format!("#![no_std] pub mod hostile; {}{}", constant("value"), constant("input"));
        package.write("src/lib.rs", &root).write("src/hostile.rs", include_str!("hostile.rs"));
        assert_clean(&package, "clippy", &[]);
    }
}

#[test]
fn no_std_needs_no_allocator() {
    let dependencies = core_dependency("convert-core", ", default-features = false");
    let more = "\n[lib]\ncrate-type = [\"staticlib\"]\n\n[profile.release]\npanic = \"abort\"\n";
    let package = Package::with(SCRATCH, "bare-metal", "2024", &(dependencies + more));
    package.write("src/lib.rs", include_str!("bare_metal.rs"));
    assert_clean(&package, "build", &["--release"]);
}

#[test]
fn the_dependency_may_be_renamed_or_come_through_a_facade() {
    let facade = Package::with(SCRATCH, "facade", "2024", &core_dependency("renamed", ""));
    facade.write("src/lib.rs", include_str!("facade.rs"));
    let user = Package::with(SCRATCH, "facade-user", "2024", &dependency(&facade, "facade"));
    user.write("src/main.rs", include_str!("facade_user.rs"));
    assert_eq!(succeed(&mut user.cargo("run")), "6\n");
}

#[test]
fn one_file_in_two_modules_gives_two_types() {
    let package = Package::new(SCRATCH, "twice");
    package.write("src/id.rs", "#[derive(convert_core::Convert)]\npub struct Id;\n");
    package.write("src/main.rs", include_str!("twice.rs"));
    assert_eq!(succeed(&mut package.cargo("run")), "old new\n");
}

#[test]
fn an_edit_in_another_file_changes_no_key() {
    let package = Package::new(SCRATCH, "edited");
    package.write("src/id.rs", "#[derive(convert_core::Convert)]\npub struct Id;\n");
    package.write("src/main.rs", include_str!("edited.rs"));
    let [before, after] = ["", "println!(); #[derive(Clone)] struct Added;"].map(|added| {
        package.write("src/earlier.rs", &format!("pub fn unused() {{ {added} }}"));
        succeed(&mut package.cargo("run"))
    });
    assert_eq!(before, after);

    let keys = BTreeSet::from_iter(before.lines());
    assert_eq!(keys.len(), 12, "the keys should all differ:\n{before}");
}

#[test]
fn a_types_rustdoc_page_lists_its_operators() {
    let package = Package::new(SCRATCH, "documented");
    package.write("src/lib.rs", include_str!("animals.rs"));
    // Rustdoc cannot write pages under `-Znext-solver`.
    succeed(package.cargo("doc").arg("--no-deps").env_remove("RUSTDOCFLAGS"));
    let page = format!("{SCRATCH}/target/doc/documented/struct.Animal.html");
    let page = std::fs::read_to_string(page).unwrap();
    assert!(page.contains("<li><code>implicit to = Vec&lt;u8&gt;, by = ref</code></li>"));
    assert!(!page.contains("__Role"));
}

/// The traits of all impls on a page that the standard library does not put on every page.
fn traits_on(page: &str) -> BTreeSet<&str> {
    let of_std = [
        "Any",
        "Borrow",
        "BorrowMut",
        "Freeze",
        "From",
        "Into",
        "RefUnwindSafe",
        "Send",
        "Sync",
        "TryFrom",
        "TryInto",
        "Unpin",
        "UnsafeUnpin",
        "UnwindSafe",
    ];
    let ids = page.split("id=\"impl-").skip(1).map(|it| it.split('"').next().unwrap());
    let names =
        ids.filter(|it| it.contains("-for-")).map(|it| it.split(['-', '%']).next().unwrap());
    names.filter(|it| !of_std.contains(it)).collect()
}

#[test]
fn a_librarys_pages_show_only_what_its_author_declared() {
    let package = Package::new(SCRATCH, "library");
    package.write("src/lib.rs", include_str!("library.rs"));
    succeed(package.cargo("doc").arg("--no-deps").env_remove("RUSTDOCFLAGS"));
    let [plain, count] = ["Plain", "Count"].map(|name| {
        std::fs::read_to_string(format!("{SCRATCH}/target/doc/library/struct.{name}.html")).unwrap()
    });
    let public =
        ["CastAll", "Convert", "ConvertsWith", "Explicit", "Implicit", "Registered", "TryExplicit"];
    for page in [&plain, &count] {
        assert!(traits_on(page).contains("Convert"));
        assert_eq!(
            Vec::from_iter(traits_on(page).into_iter().filter(|it| !public.contains(it))),
            [""; 0]
        );
        for unseen in ["__convert", "__private", "Secret", "u128"] {
            assert!(!page.contains(unseen), "{unseen}");
        }
    }
    for seen in ["Counts whole items.", "Reads the message.", "impl-From%3Cu8%3E-for-Count"] {
        assert!(count.contains(seen), "{seen}");
    }
    assert!(succeed(package.cargo("test").arg("--doc")).contains("1 passed"));
}

#[test]
fn the_api_example_lists_every_mistake_and_tells_null_from_absent() {
    let serde = "serde = { version = \"1\", features = [\"derive\"] }\nserde_json = \"1\"\n";
    let package =
        Package::with(SCRATCH, "api", "2024", &(core_dependency("convert-core", "") + serde));
    package.write("src/main.rs", include_str!("../../examples/api.rs"));
    let output = succeed(&mut package.cargo("run"));
    let (problems, patches) = output.split_once("\n]\n").unwrap();
    let problems: Vec<serde_json::Value> = serde_json::from_str(&format!("{problems}]")).unwrap();
    assert_eq!(
        Vec::from_iter(problems.iter().map(|it| &it["path"])),
        ["plan", "seats", "hosts[1]"]
    );
    let [absent, refused, null] = patches.lines().collect::<Vec<_>>()[..] else {
        panic!("expected three lines:\n{patches}");
    };
    assert!(absent.ends_with("gives 2 seats, [::1] and Some(\"trial\")"));
    assert!(refused.contains("changes nothing") && refused.contains("at most 3 seats"));
    assert!(null.ends_with("gives 2 seats, [::1] and None"));
}

#[test]
fn a_librarys_user_does_not_depend_on_convert_core() {
    let records = format!("records = {{ path = {:?} }}\n", format!("{ROOT}/examples/records"));
    let package = Package::with(SCRATCH, "migrate", "2024", &records);
    package.write("src/main.rs", include_str!("../../examples/migrate.rs"));
    let output = succeed(&mut package.cargo("run"));
    let [migrated, valid, no_sku, negative] = output.lines().collect::<Vec<_>>()[..] else {
        panic!("expected four lines:\n{output}");
    };
    assert_eq!(migrated, r#"V4 { full_name: "Example", age: Some(36), languages: ["en"] }"#);
    assert!(valid.contains("quantity: 3 }], delivery: Post { days: 2 }"));
    assert!(no_sku.starts_with("cannot convert `records::wire::Order` to `records::order::Order`"));
    assert!(no_sku.ends_with("field `sku`: cannot convert `String` to `Sku`: the code is empty"));
    assert!(negative.contains("field `quantity`"));
}
