package solver_test

import (
	"slices"
	"testing"

	"example.com/crewplan/instance"
	"example.com/crewplan/instance/edit"
	"example.com/crewplan/instance/plan"
	"example.com/crewplan/solver"
)

// exhaustive tries every day, crew and starting time for every intervention. It
// shares nothing with the methods: what is valid is the checker's word.
type exhaustive struct {
	solver.Problem
	in      *instance.Instance
	choices [][]placing
	chosen  []placing
	best    *plan.Plan
	// unmet counts the best plan's unmet wishes.
	unmet int
}

// placing has day 0 for outsourcing, and a bit in crew for each member.
type placing struct{ intervention, day, crew, start, end int }

// searchExhaustively gives a best plan within so many days, or nil, and its unmet wishes.
func searchExhaustively(t *testing.T, problem solver.Problem, days int) (*plan.Plan, int) {
	t.Helper()
	in, err := edit.Apply(problem.Instance, problem.Edits)
	if err != nil {
		t.Fatal(err)
	}
	e := &exhaustive{Problem: problem, in: in}
	for _, j := range in.Order() {
		choices := []placing{{intervention: j}}
		duration := in.Interventions()[j].Duration
		for day := 1; day <= days; day++ {
			for start := 0; start+duration <= in.DayLength(); start++ {
				for crew := 1; crew < 1<<len(in.Technicians()); crew++ {
					choices = append(choices, placing{j, day, crew, start, start + duration})
				}
			}
		}
		if choices = slices.DeleteFunc(choices, e.wrongAlone); len(choices) == 0 {
			return nil, 0
		}
		e.choices = append(e.choices, choices)
	}
	e.extend(plan.Finishes{}, 0)
	return e.best, e.unmet
}

func (e *exhaustive) plan(placings ...placing) *plan.Plan {
	var teams []plan.Team
	var outsourced []int
	for i, p := range placings {
		sameTeam := func(other placing) bool { return other.day == p.day && other.crew == p.crew }
		if p.day == 0 {
			outsourced = append(outsourced, p.intervention)
		}
		if p.day == 0 || slices.ContainsFunc(placings[:i], sameTeam) {
			continue
		}
		team := plan.Team{Day: p.day}
		for technician := range e.in.Technicians() {
			if p.crew>>technician&1 == 1 {
				team.Members = append(team.Members, technician)
			}
		}
		for _, other := range placings {
			if sameTeam(other) {
				team.Visits = append(team.Visits, plan.Visit{Intervention: other.intervention, Start: other.start})
			}
		}
		teams = append(teams, team)
	}
	return plan.New(e.in, teams, outsourced)
}

// wrongAlone reports whether a placing is at fault whatever becomes of the other interventions.
func (e *exhaustive) wrongAlone(p placing) bool {
	verdict := edit.Check(e.plan(p), e.Edits, e.From)
	faults := verdict.Faults
	for _, breach := range verdict.Broken {
		faults = append(faults, breach.Fault)
	}
	return slices.ContainsFunc(faults, func(fault plan.Fault) bool {
		return len(fault.Interventions) == 0 || slices.Contains(fault.Interventions, p.intervention)
	})
}

func (e *exhaustive) extend(finishes plan.Finishes, spent instance.Money) {
	if spent > e.in.Budget() || e.best != nil && !e.ahead(finishes.Total(), 0) {
		return
	}
	if len(e.chosen) == len(e.choices) {
		p := e.plan(e.chosen...)
		if verdict := edit.Check(p, e.Edits, e.From); verdict.Valid() && (e.best == nil || e.ahead(p.Cost().Total, len(verdict.Unmet))) {
			e.best, e.unmet = p, len(verdict.Unmet)
		}
		return
	}
	for _, p := range e.choices[len(e.chosen)] {
		if slices.ContainsFunc(e.chosen, func(earlier placing) bool { return e.clash(earlier, p) }) {
			continue
		}
		e.chosen = append(e.chosen, p)
		if work := &e.in.Interventions()[p.intervention]; p.day == 0 {
			e.extend(finishes, spent+work.Cost)
		} else {
			later, end := finishes, (p.day-1)*e.in.DayLength()+p.end
			later[work.Priority-1], later[3] = max(later[work.Priority-1], end), max(later[3], end)
			e.extend(later, spent)
		}
		e.chosen = e.chosen[:len(e.chosen)-1]
	}
}

func (e *exhaustive) ahead(cost, unmet int) bool {
	return cost < e.best.Cost().Total || cost == e.best.Cost().Total && unmet < e.unmet
}

func (e *exhaustive) clash(earlier, p placing) bool {
	if p.day == 0 {
		return false
	}
	tooSoon := earlier.day == 0 || earlier.day > p.day || earlier.day == p.day && earlier.end > p.start
	if tooSoon && slices.Contains(e.in.Interventions()[p.intervention].Predecessors, earlier.intervention) {
		return true
	}
	overlap := earlier.start < p.end && p.start < earlier.end
	return earlier.day == p.day && earlier.crew&p.crew != 0 && (earlier.crew != p.crew || overlap)
}
