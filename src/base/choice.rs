//! Closed sets of choices, each with an id for links and a label for people.

/// A type with a fixed list of values that a user chooses among.
pub trait Choice: Copy + PartialEq + 'static {
    const ALL: &'static [Self];

    fn id(self) -> &'static str;

    fn label(self) -> &'static str;

    fn from_id(id: &str) -> Option<Self> {
        Self::ALL.iter().copied().find(|choice| choice.id().eq_ignore_ascii_case(id))
    }
}

/// The id and label of one choice, without its type, for showing in a list.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Item {
    pub id: &'static str,
    pub label: &'static str,
}

pub fn items<T: Choice>() -> Vec<Item> {
    T::ALL.iter().map(|choice| Item { id: choice.id(), label: choice.label() }).collect()
}

/// Declares an enum that is a [`Choice`]. The first variant is the default.
macro_rules! choices {
    ($(#[$meta:meta])* $name:ident { $($variant:ident = $id:literal $label:literal),+ $(,)? }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
        pub enum $name {
            $($variant),+
        }

        impl Default for $name {
            fn default() -> Self {
                <Self as $crate::base::choice::Choice>::ALL[0]
            }
        }

        impl $crate::base::choice::Choice for $name {
            const ALL: &'static [Self] = &[$(Self::$variant),+];

            fn id(self) -> &'static str {
                match self {
                    $(Self::$variant => $id),+
                }
            }

            fn label(self) -> &'static str {
                match self {
                    $(Self::$variant => $label),+
                }
            }
        }
    };
}
pub(crate) use choices;
