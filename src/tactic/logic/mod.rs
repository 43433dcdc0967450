//! The tactics of natural deduction, of conversion and of equality.

pub mod apply;
pub mod constructor;
pub mod equality;
pub mod facts;
pub mod forward;
pub mod iff;
pub mod intro;
pub mod reduction;
pub mod successor;
