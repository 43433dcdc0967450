use super::library;
use super::table::{Qualifiers, Table};

#[test]
fn a_name_needs_as_many_qualifiers_as_it_was_bound_with() {
    let mut table = Table::default();
    table.bind(&"File.Outer.Inner.x".into(), Qualifiers::AtLeast(2), 1);
    assert_eq!(table.get("Outer.Inner.x"), Some(&1));
    assert_eq!(table.get("File.Outer.Inner.x"), Some(&1));
    for name in ["x", "Inner.x", "r.Inner.x", "ile.Outer.Inner.x", "File.Inner.x"] {
        assert_eq!(table.get(name), None, "{name}");
    }
}

#[test]
fn a_later_binding_hides_only_the_names_it_shares() {
    let mut table = Table::default();
    table.bind(&"A.x".into(), Qualifiers::AtLeast(0), 1);
    let before = table.clone();
    table.bind(&"B.x".into(), Qualifiers::AtLeast(0), 2);
    assert_eq!([table.get("x"), table.get("A.x"), before.get("x")], [Some(&2), Some(&1), Some(&1)]);
}

#[test]
fn a_library_module_is_found_under_each_of_its_names() {
    let path = |from, name| library::find(from, name).map(|source| source.path);
    for (from, name) in [
        (None, "Wf"),
        (None, "Init.Wf"),
        (None, "Stdlib.Init.Wf"),
        (Some("Coq"), "Wf"),
        (Some("Stdlib.Init"), "Wf"),
    ] {
        assert_eq!(path(from, name), Some("Coq.Init.Wf"));
    }
    for (from, name) in [(None, "f"), (None, "Coq.Wf"), (Some("Mine"), "Wf"), (Some("Co"), "Wf")] {
        assert_eq!(path(from, name), None);
    }
}
