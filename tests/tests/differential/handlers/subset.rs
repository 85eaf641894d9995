//! Random steps on a `Subset`, beside the same steps on a set of positions.

use std::collections::BTreeSet;

use crate::random::Random;

/// The driver's steps and the reference's. `direct` gives the reference's call on the handler at a position,
/// and `forwarded` is the same call on a `target` that lends the wrapper.
pub fn steps(
    count: usize,
    forwarded: &str,
    direct: &dyn Fn(usize) -> String,
    random: &mut Random,
) -> [String; 2] {
    let mut driver = format!(
        "let mut subset: dispatch_core::Subset<Wrapper> = dispatch_core::Subset::new();\n\
         let visit = |target: &Wrapper| {{ let at = target.kind() as usize; say(&[&at]); {forwarded} }};\n"
    );
    let (mut reference, mut present) = (String::new(), BTreeSet::new());
    for _ in 0..count * 3 {
        let at = random.number(0..=count - 1);
        let (call, was_there) = match random.number(0..=3) {
            0 => (format!("remove(Kind::V{at}).map(|old| old.kind() as usize)"), present.remove(&at)),
            1 => (format!("get(Kind::V{at}).ok().map(|own| own.kind() as usize)"), present.contains(&at)),
            _ => (format!("insert(wrapper({at})).map(|old| old.kind() as usize)"), !present.insert(at)),
        };
        driver += &format!("say(&[&subset.{call}, &subset.len()]);\n");
        reference += &format!("say(&[&{was_there}.then_some({at}), &{}]);\n", present.len());
    }
    driver += "subset.iter().for_each(visit);\n";
    reference.extend(present.into_iter().map(direct));
    [driver, reference]
}
