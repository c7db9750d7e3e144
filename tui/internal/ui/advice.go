package ui

import (
	"cmp"
	"strings"
	"time"

	"example.com/crewplan/solver"
	"example.com/crewplan/solver/advice"
)

// Effort is the search that a piece of advice may take: as long as a run, up to a limit.
func (a *App) Effort(limit time.Duration) advice.Options {
	run := a.Runner.Defaults
	return advice.Options{Time: min(cmp.Or(run.Time, solver.DefaultTime), limit), Iterations: run.Iterations, Threads: run.Threads}
}

// WithoutFigure is an estimate's words, for where its figure has a column of its own.
func WithoutFigure(estimate advice.Estimate) string {
	if bracket := strings.LastIndex(estimate.Text, " (an estimated"); bracket >= 0 {
		return estimate.Text[:bracket]
	}
	return estimate.Text
}
