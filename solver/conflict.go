package solver

import (
	"context"

	"example.com/crewplan/solver/internal/proof"
)

// quickConflict is a proof that no plan exists, or nil where none comes quickly.
func quickConflict(ctx context.Context, problem Problem) *NoPlanError {
	clash := proof.Find(ctx, problem.Instance, problem.Edits, problem.From)
	if clash == nil {
		return nil
	}
	return &NoPlanError{Proved: true, Edits: clash.Edits, Reason: clash.Reason}
}
