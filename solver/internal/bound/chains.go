package bound

import (
	"context"

	"example.com/crewplan/instance"
	"example.com/crewplan/solver/internal/model"
)

const calendarSteps = 20_000_000

// EarliestFinishes gives, for each intervention, a moment before which it cannot
// end if it is done in-house, or Never. Crews is the result of MinimumCrews.
func EarliestFinishes(ctx context.Context, m *model.Model, crews []int) []int {
	return earliestFinishes(ctx, newWorkforce(m), crews)
}

func earliestFinishes(ctx context.Context, people *workforce, crews []int) []int {
	work := people.Instance.Interventions()
	earliest := make([]int, len(work))
	steps := allowance(calendarSteps)
	for _, j := range people.Instance.Order() {
		if ctx.Err() != nil {
			steps = 0
		}
		ready := 0
		for _, before := range work[j].Predecessors {
			ready = max(ready, earliest[before])
		}
		earliest[j] = Never
		if ready != Never && !people.Terms[j].Outsource {
			earliest[j] = people.firstFinish(j, crews[j], ready, &steps)
		}
	}
	return earliest
}

// firstFinish is when an intervention would end if it had the depot to itself from a given moment.
func (w *workforce) firstFinish(j, crew, ready int, steps *allowance) int {
	work, terms, dayLength := &w.Instance.Interventions()[j], &w.Terms[j], w.Instance.DayLength()
	allowed, candidates := w.allowed(terms), w.nobody()
	staffed := func(present group) bool {
		if !steps.spend((len(work.Needs)+1)*(len(allowed)+4) + len(required(terms))) {
			return true
		}
		for i := range candidates {
			candidates[i] = allowed[i] & present[i]
		}
		return w.suffice(candidates, work.Needs, required(terms), crew)
	}
	if !staffed(w.everybody) || max(terms.At, 0)+work.Duration > dayLength {
		return Never
	}
	for day := max(ready/dayLength+1, terms.FirstDay); day <= terms.LastDay; day++ {
		dawn := (day - 1) * dayLength
		start := max(ready-dawn, terms.At, 0)
		onTime := start+work.Duration <= dayLength && (terms.At == model.AnyTime || start == terms.At)
		if onTime && staffed(w.present(day)) {
			return dawn + start + work.Duration
		}
	}
	return Never
}

func (w *workforce) suffice(candidates group, needs []instance.Need, required []int, crew int) bool {
	for _, technician := range required {
		if !candidates.has(technician) {
			return false
		}
	}
	for _, need := range needs {
		if candidates.shared(w.with(skill{need.Domain, need.Level})) < need.Count {
			return false
		}
	}
	return candidates.shared(candidates) >= crew
}
