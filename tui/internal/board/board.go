// Package board works out, once for each plan, all that the views show about it.
package board

import (
	"fmt"
	"slices"
	"sync"

	"example.com/crewplan/instance"
	"example.com/crewplan/instance/edit"
	"example.com/crewplan/instance/plan"
)

// Mark is a set of things to flag on an intervention or a technician.
type Mark uint8

// The marks. Pinned stands for a pin, a ban, an outsource or a keep; Paired for a rule between people.
const (
	Violated Mark = 1 << iota
	Locked
	Pinned
	Paired
	Moved
	SetsCost
)

// Board is a plan judged under edits. It is immutable.
type Board struct {
	Instance *instance.Instance
	Plan     *plan.Plan
	Edits    []edit.Edit
	Verdict  edit.Verdict
	// Faults are the broken rules, then the broken edits.
	Faults []plan.Fault
	// Before is the plan that moves are counted from, or nil.
	Before  *plan.Plan
	Changes []plan.Change
	// CostBefore is what Before cost under its own edits.
	CostBefore int
	// FrozenThrough is the last day that cannot change, or 0.
	FrozenThrough int

	marks                   []Mark
	people                  map[int][]personMark
	violated                map[personDay]bool
	shortNames, searchTexts func() []string
}

type personDay struct{ technician, day int }

type personMark struct {
	mark Mark
	days edit.Days
}

// New judges a plan that belongs to the instance with these edits applied. A
// frozen past is the plan's own: only a run can change a plan, and the solver
// holds each run to the plan that it starts from.
func New(p *plan.Plan, edits []edit.Edit, before *plan.Plan) *Board {
	b := Blank(p.Instance(), edits)
	b.Plan, b.Verdict = p, edit.Check(p, edits, p)
	b.Faults = slices.Clone(b.Verdict.Faults)
	for _, breach := range b.Verdict.Broken {
		if !slices.Contains([]edit.Kind{edit.Absent, edit.Sick}, breach.Edit.Kind) { // those are among the rules already
			breach.Fault.Text = fmt.Sprintf("edit %d is broken: %s", breach.Edit.Line, breach.Fault.Text)
			b.Faults = append(b.Faults, breach.Fault)
		}
	}
	if before != nil {
		b.Before, b.CostBefore = before.Rebase(b.Instance), before.Cost().Total
		b.Changes = plan.Diff(b.Before, p)
	}
	b.markPlan()
	return b
}

// Blank is the board before there is any plan.
func Blank(in *instance.Instance, edits []edit.Edit) *Board {
	b := &Board{
		Instance: in, Plan: plan.New(in, nil, nil), Edits: edits,
		marks: make([]Mark, len(in.Interventions())), people: map[int][]personMark{}, violated: map[personDay]bool{},
		shortNames:  sync.OnceValue(func() []string { return shortNames(in) }),
		searchTexts: sync.OnceValue(func() []string { return searchTexts(in) }),
	}
	for _, e := range edits {
		b.markEdit(e)
	}
	return b
}

func (b *Board) markEdit(e edit.Edit) {
	b.FrozenThrough = max(b.FrozenThrough, e.FrozenThrough())
	var work, person Mark
	switch e.Kind {
	case edit.Lock:
		work = Locked
	case edit.Pin, edit.Ban, edit.Outsource, edit.Keep:
		work = Pinned
	case edit.Crew:
		person = Locked
	case edit.Together, edit.Apart, edit.Tutor:
		person = Paired
	default:
	}
	if j, open := b.Instance.InterventionIndex(e.Intervention); open {
		b.marks[j] |= work
	}
	for _, id := range e.Technicians {
		if t, known := b.Instance.TechnicianIndex(id); known && person != 0 {
			b.people[t] = append(b.people[t], personMark{person, e.Days})
		}
	}
}

func (b *Board) markPlan() {
	for j := range b.marks {
		if b.Plan.SetsCost(j) {
			b.marks[j] |= SetsCost
		}
	}
	for _, j := range edit.Past(b.Plan, b.Edits, b.FrozenThrough) {
		b.marks[j] |= Locked
	}
	for _, e := range b.Edits {
		if j, open := b.Instance.InterventionIndex(e.Intervention); open && e.Kind == edit.Pin {
			t, _ := b.Instance.TechnicianIndex(e.Technicians[0])
			if slot, inHouse := b.Plan.Slot(j); inHouse {
				b.people[t] = append(b.people[t], personMark{Pinned, edit.Day(slot.Day)})
			}
		}
	}
	for _, change := range b.Changes {
		b.marks[change.Intervention] |= Moved
	}
	for _, fault := range b.Faults {
		for _, j := range fault.Interventions {
			b.marks[j] |= Violated
		}
		for _, t := range fault.Technicians {
			b.violated[personDay{t, fault.Day}] = true
		}
	}
}

// Marks are an intervention's marks.
func (b *Board) Marks(intervention int) Mark { return b.marks[intervention] }

// PersonMarks are a technician's marks on a day.
func (b *Board) PersonMarks(technician, day int) Mark {
	var marks Mark
	if b.violated[personDay{technician, day}] {
		marks = Violated
	}
	for _, rule := range b.people[technician] {
		if rule.days.Contains(day) {
			marks |= rule.mark
		}
	}
	return marks
}

// Spare lists who does not work on a day: those who could, and those who are off.
func (b *Board) Spare(day int) (idle, off []int) {
	works := make([]bool, len(b.Instance.Technicians()))
	for _, team := range b.Plan.Teams(day) {
		for _, member := range team.Members {
			works[member] = true
		}
	}
	for t := range works {
		switch {
		case works[t]:
		case b.Instance.Available(t, day):
			idle = append(idle, t)
		default:
			off = append(off, t)
		}
	}
	return idle, off
}

// Days is the number of days worth showing: at least one.
func (b *Board) Days() int { return max(b.Plan.Days(), 1) }

// Load is a day's working time by priority, counted for each member of a team.
func (b *Board) Load(day int) (load [instance.Priorities]int) {
	for _, team := range b.Plan.Teams(day) {
		for _, visit := range team.Visits {
			work := &b.Instance.Interventions()[visit.Intervention]
			load[work.Priority-1] += work.Duration * len(team.Members)
		}
	}
	return load
}

// Today is the day that a Today edit names, or 1.
func (b *Board) Today() int {
	today := 1
	for _, e := range b.Edits {
		if e.Kind == edit.Today {
			today = max(today, e.Days.First)
		}
	}
	return today
}
