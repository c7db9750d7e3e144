package solver

import (
	"context"

	"example.com/crewplan/solver/internal/model"
)

// quickConflict is a proof that no plan exists, or nil where none comes quickly.
func quickConflict(_ context.Context, problem Problem) *NoPlanError {
	m, err := model.Compile(problem.Instance, problem.Edits, problem.From)
	if err != nil || !m.Contradictory {
		return nil
	}
	return &NoPlanError{Proved: true, Edits: hardEdits(problem.Edits), Reason: "two edits fix the same thing in different ways"}
}
