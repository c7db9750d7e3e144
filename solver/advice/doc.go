// Package advice answers "why?" and "what if?" about a plan.
//
// Conflict and the Why functions only reason: they are quick, and what they say
// is certain. Prices, Bottlenecks, Repairs and Advise solve the problem again
// under other assumptions, so their figures are estimates, each backed by a plan
// that passed the checker. They stop soon after their context ends.
package advice
