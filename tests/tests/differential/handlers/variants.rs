//! The ways in which a variant holds its handler.

use crate::fragments::mark;
use crate::random::Random;

#[derive(Clone, Copy, PartialEq)]
pub enum Holder {
    Tuple,
    Named,
    /// The variant is named like its type.
    Short,
    /// The enum's type parameter.
    Generic,
    Boxed,
    Counted,
    Object,
    /// Nothing is held: `#[dispatch(handler = ..)]`.
    Constant,
}

pub struct Variant {
    pub at: usize,
    pub holder: Holder,
    /// The handler's type. Two variants may share one.
    pub handler: String,
    pub is_primary: bool,
}

impl Variant {
    pub fn name(&self) -> String {
        format!("V{}", self.at)
    }

    /// The handler itself, with a state that no other has.
    pub fn bare(&self) -> String {
        format!("{}({})", self.handler, self.at * 10)
    }

    /// What the variant's field holds.
    pub fn held(&self) -> String {
        match self.holder {
            Holder::Boxed | Holder::Object => format!("Box::new({})", self.bare()),
            Holder::Counted => format!("Rc::new({})", self.bare()),
            _ => self.bare(),
        }
    }

    /// The variant around `field`, as a pattern or an expression.
    pub fn around(&self, field: &str) -> String {
        match self.holder {
            Holder::Constant => format!("Any::{}", self.name()),
            Holder::Named => format!("Any::{} {{ inner: {field} }}", self.name()),
            _ => format!("Any::{}({field})", self.name()),
        }
    }

    /// `object` is the trait as a `dyn` type has it.
    pub fn declaration(&self, object: &str, is_default_kind: bool, random: &mut Random) -> String {
        let (name, handler) = (self.name(), &self.handler);
        let attribute = |option: String| format!("#[{}] ", mark("meta", format!("dispatch({option})")));
        let pointer = |ty: String| format!("{}{name}({})", attribute("deref".to_owned()), mark("ty", ty));
        let declared = match self.holder {
            Holder::Tuple => format!("{name}({})", mark(random.pick(&["ty", "path"]), handler)),
            Holder::Named => format!("{name} {{ inner: {} }}", mark("ty", handler)),
            Holder::Short => name.clone(),
            Holder::Generic => format!("{name}({})", mark("ty", "H")),
            Holder::Boxed => pointer(format!("Box<{}>", mark("ty", handler))),
            Holder::Counted => pointer(format!("Rc<{}>", mark("ty", handler))),
            Holder::Object => pointer(format!("Box<{}>", mark("ty", format!("dyn {object}")))),
            Holder::Constant => attribute(format!("handler = {}", mark("expr", self.bare()))) + &name,
        };
        let primary = if self.is_primary { attribute("primary".to_owned()) } else { String::new() };
        let default = if is_default_kind {
            random.pick(&["#[default] ".to_owned(), attribute("kind(#[default])".to_owned())])
        } else {
            String::new()
        };
        let conversions = ["no_from", "no_try_from"];
        let is_plain = self.holder != Holder::Constant && random.one_in(10);
        let option = if is_plain { attribute(random.pick(&conversions).to_owned()) } else { String::new() };
        format!(
            "{}    {option}{primary}{default}{declared},\n",
            random.maybe(12, "    #[cfg(any())] Absent(Absent),\n")
        )
    }

    /// The arm of the wrapper's `describe`.
    pub fn description(&self) -> String {
        match self.holder {
            // No method of such a wrapper returns `Self`.
            Holder::Object | Holder::Constant => format!("{} => unreachable!(),", self.around("_")),
            _ => format!("{} => handler.describe({}),", self.around("handler"), self.at),
        }
    }
}
