package ui

import (
	"cmp"
	"time"

	"example.com/crewplan/solver"
	"example.com/crewplan/solver/advice"
)

// Effort is the search that a piece of advice may take: as long as a run, up to a limit.
func (a *App) Effort(limit time.Duration) advice.Options {
	run := a.Runner.Defaults
	return advice.Options{Time: min(cmp.Or(run.Time, solver.DefaultTime), limit), Iterations: run.Iterations, Threads: run.Threads}
}
