//! The repeated parts of settings, results and named choices.

/// A job's settings, each declared once. A field gives a setter, a key that deserializes, which is
/// Python's keyword, and the command's flag, whose help is the field's docs.
/// The setter of an `Option<T>` takes a `T` too.
#[cfg(feature = "jobs")]
macro_rules! settings {
    (
        $(#[$meta:meta])*
        pub struct $name:ident {
            $(
                $(#[doc = $doc:literal])+
                $(#[arg($($arg:tt)+)])?
                $(#[command($($command:tt)+)])?
                $field:ident: $type:ty => $setter:ident,
            )+
        }
    ) => {
        #[derive(Clone, Debug, Default, serde::Deserialize)]
        #[serde(default, deny_unknown_fields)]
        #[cfg_attr(feature = "clap", derive(clap::Args), group(skip))]
        $(#[$meta])*
        pub struct $name {
            $(
                $(#[doc = $doc])+
                $(#[cfg_attr(feature = "clap", arg($($arg)+))])?
                $(#[cfg_attr(feature = "clap", command($($command)+))])?
                $field: $type,
            )+
        }

        impl $name {
            /// The defaults.
            pub fn new() -> Self {
                Self::default()
            }

            $(
                $(#[doc = $doc])+
                #[must_use]
                pub fn $setter(mut self, $field: impl Into<$type>) -> Self {
                    self.$field = $field.into();
                    self
                }
            )+
        }
    };
}

/// Accessors for the fields of a result: `name: T` copies one, and `&name: T` borrows it.
#[cfg(feature = "jobs")]
macro_rules! getters {
    () => {};
    ($(#[$doc:meta])+ &$field:ident: $type:ty, $($rest:tt)*) => {
        $(#[$doc])+
        pub fn $field(&self) -> &$type {
            &self.$field
        }
        getters!($($rest)*);
    };
    ($(#[$doc:meta])+ $field:ident: $type:ty, $($rest:tt)*) => {
        $(#[$doc])+
        pub fn $field(&self) -> $type {
            self.$field
        }
        getters!($($rest)*);
    };
}

/// An enum of named choices, of which the first is the default. It has `ALL`, `name`, `Display`,
/// `FromStr` and serde. A variant's one line of docs is its help in the command.
macro_rules! choices {
    (
        $(#[$meta:meta])*
        pub enum $type:ident for $setting:literal {
            $(#[doc = $about:literal] $variant:ident => $name:literal,)+
        }
    ) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $type {
            $(#[doc = $about] $variant,)+
        }

        impl Default for $type {
            fn default() -> Self {
                Self::ALL[0]
            }
        }

        #[cfg(feature = "serde")]
        impl serde::Serialize for $type {
            fn serialize<S: serde::Serializer>(&self, to: S) -> std::result::Result<S::Ok, S::Error> {
                to.serialize_str(self.name())
            }
        }

        chromanet_graph::named_choices!($type, $setting, { $($variant => $name,)+ });

        #[cfg(feature = "clap")]
        impl clap::ValueEnum for $type {
            fn value_variants<'a>() -> &'a [Self] {
                Self::ALL
            }

            fn to_possible_value(&self) -> Option<clap::builder::PossibleValue> {
                let about = match self {
                    $(Self::$variant => $about.trim().trim_end_matches('.'),)+
                };
                Some(clap::builder::PossibleValue::new(self.name()).help(about))
            }
        }

        #[cfg(feature = "serde")]
        impl<'de> serde::Deserialize<'de> for $type {
            fn deserialize<D: serde::Deserializer<'de>>(from: D) -> std::result::Result<Self, D::Error> {
                let name = <String as serde::Deserialize>::deserialize(from)?;
                name.parse().map_err(serde::de::Error::custom)
            }
        }
    };
}
