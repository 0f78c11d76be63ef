//! The list of languages that Florist serves.
