// Package sample draws awkward instances, and edits that hold in a plan, for the solver's tests.
package sample

import (
	"math/rand/v2"
	"slices"
	"strconv"

	"example.com/crewplan/instance"
)

// Instance draws a small instance that has a plan. Most have something awkward:
// work without needs, an empty priority, a day when nobody is in, odd durations,
// or an intervention that only outsourcing can serve.
func Instance(r *rand.Rand) (*instance.Instance, error) {
	spec := instance.Spec{
		Domains: make([]string, 1+r.IntN(4)), Levels: 1 + r.IntN(3), DayLength: []int{120, 120, 480, 7}[r.IntN(4)],
		Budget: instance.Money(r.IntN(3)*r.IntN(40)) * instance.Unit,
	}
	if r.IntN(10) == 0 {
		spec.Domains, spec.Levels = make([]string, 30), 7
	}
	closed := 1 + r.IntN(6)
	for t := range 1 + r.IntN(9) {
		person := instance.Technician{ID: strconv.Itoa(t + 1), DaysOff: []int{closed, 1 + r.IntN(8)}[:1+r.IntN(2)]}
		for range spec.Domains {
			person.Levels = append(person.Levels, r.IntN(spec.Levels+1))
		}
		spec.Technicians = append(spec.Technicians, person)
	}
	priorities := r.Perm(instance.Priorities)[:1+r.IntN(instance.Priorities)]
	for j := range 1 + r.IntN(35) {
		work := intervention(r, &spec, j)
		work.Priority = instance.Priority(priorities[r.IntN(len(priorities))] + 1)
		spec.Interventions = append(spec.Interventions, work)
	}
	if r.IntN(3) == 0 {
		spec.Budget += 5 * instance.Unit
		spec.Interventions = append(spec.Interventions, instance.Intervention{
			ID: "999", Duration: 1, Priority: 1, Cost: 5 * instance.Unit,
			Needs: []instance.Need{{Level: 1, Count: len(spec.Technicians) + 1}},
		})
	}
	return instance.New(spec)
}

func intervention(r *rand.Rand, spec *instance.Spec, index int) instance.Intervention {
	work := instance.Intervention{
		ID: strconv.Itoa(index + 1), Duration: max(spec.DayLength>>r.IntN(4), 1),
		Cost: instance.Money(1+r.IntN(30)) * instance.Unit, InHouseOnly: r.IntN(8) == 0,
	}
	if r.IntN(8) == 0 {
		work.Duration = 1 + r.IntN(spec.DayLength)
	}
	for index > 0 && r.IntN(3) == 0 {
		work.Predecessors = append(work.Predecessors, r.IntN(index))
	}
	// Needs come from people who exist, so that somebody can do the work.
	crew := r.Perm(len(spec.Technicians))[:min(r.IntN(4), len(spec.Technicians))]
	for domain := range spec.Domains {
		level := 1 + r.IntN(spec.Levels)
		able := slices.DeleteFunc(slices.Clone(crew), func(t int) bool { return spec.Technicians[t].Levels[domain] < level })
		work.Needs = append(work.Needs, instance.Need{Domain: domain, Level: level, Count: r.IntN(len(able) + 1)})
	}
	return work
}
