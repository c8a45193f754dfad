//! Every reduction, encoding and method of the search, against brute force.

mod brute_force;
mod coalitions;
mod equilibria;
mod hunt;
mod improvement;
mod samples;
mod welfare;
