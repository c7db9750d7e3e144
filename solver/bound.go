package solver

import (
	"context"

	"example.com/crewplan/solver/internal/bound"
)

// Bound gives a cost that no valid plan for the problem can beat. It is the
// same on every call, and does not tell whether a plan exists.
func Bound(ctx context.Context, problem Problem) (int, error) {
	m, err := problem.compile()
	if err != nil {
		return 0, err
	}
	cost := bound.Cost(ctx, m)
	if err := ctx.Err(); err != nil {
		return 0, err
	}
	return cost, nil
}
