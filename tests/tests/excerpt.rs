//! The excerpt copies by words, so each length takes its own path.

use dispatch_core::Excerpt;

#[test]
fn every_length_is_kept_up_to_the_capacity() {
    let text: String = ('!'..='~').collect();
    for len in 0..text.len() {
        let excerpt = Excerpt::new(&text[..len]);
        assert_eq!(excerpt.as_str(), &text[..len.min(54)]);
        assert_eq!(excerpt.is_cut(), len > 54);
    }
}

#[test]
fn what_was_cut_does_not_affect_equality() {
    let kept = "x".repeat(54);
    assert_eq!(Excerpt::new(&format!("{kept}a")), Excerpt::new(&format!("{kept}bcd")));
    assert_ne!(Excerpt::new(&format!("{kept}a")), Excerpt::new(&kept));
}
