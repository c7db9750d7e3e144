// Package squeeze is the default engine.
//
// The cost of a plan depends on four finishing times, so almost no single move
// changes it, and a search on the cost itself stalls. This engine instead fixes
// deadlines, lets teams be short of skills or at odds with an edit, anneals that
// away, and then lowers a deadline and goes again.
//
// From the inside out:
//
//   - A state always respects time, precedence, deadlines and the budget. Its
//     energy (energy.go) is mostly a weighted count of missing skills (skills.go)
//     and broken edits (rules.go). The weight of what stays unsolved grows
//     (anneal.go) until it pushes something else aside.
//   - A move (move_work.go, move_people.go, outsource.go) is a journal of small
//     steps that is timed, priced, and kept or undone (change.go).
//   - A descent imposes a lower deadline and anneals, over and over.
//   - A stage adds one priority to its parent's state and descends on that
//     priority's deadline. Outsourcing is valued over all the stages still to come
//     (appraise.go), so that an early one does not take the whole budget.
//   - The race runs the stages of each likely order of priorities in growing
//     rounds, drops those that fall behind, and trades one deadline for another.
//   - From a starting plan (revise.go) the energy also counts the interventions
//     that have strayed from it.
//
// Only pace.go sees a clock and only squad.go starts goroutines, so a run that is
// limited by a count of moves is repeatable.
package squeeze
