//! The TPL3 family against its simulator. Expected values are from the BMI7018 product data sheet,
//! Rev. 1.0. The frames that it prints are tested in `bms-link`.

mod balancing;
mod bus;
mod chain;
mod corrections;
mod interrupted;
mod measuring;
mod pack;
mod protection;
mod revisions;
mod vectors;
