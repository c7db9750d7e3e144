package solver

import (
	"context"

	"example.com/crewplan/instance/plan"
	"example.com/crewplan/solver/internal/model"
)

// lowerBound is the bound that a run reports: no priority ends before its
// longest intervention that must stay in-house.
func lowerBound(_ context.Context, m *model.Model) int {
	var finishes plan.Finishes
	for j, work := range m.Instance.Interventions() {
		if m.Terms[j].Keep || work.Cost > m.Instance.Budget() {
			finishes[work.Priority-1] = max(finishes[work.Priority-1], work.Duration)
		}
	}
	return finishes.Total()
}
