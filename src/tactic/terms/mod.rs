//! Matching, replacing and reducing inside terms.

pub mod normalize;
pub mod occurrences;
pub mod pattern;
pub mod shape;
