package bound

import (
	"math/bits"

	"example.com/crewplan/solver/internal/model"
)

// group is a set of technicians.
type group []uint64

const wordBits = 64

func (g group) add(technician int)      { g[technician/wordBits] |= 1 << (technician % wordBits) }
func (g group) remove(technician int)   { g[technician/wordBits] &^= 1 << (technician % wordBits) }
func (g group) has(technician int) bool { return g[technician/wordBits]>>(technician%wordBits)&1 == 1 }

func (g group) shared(other group) int {
	count := 0
	for i, word := range g {
		count += bits.OnesCount64(word & other[i])
	}
	return count
}

type skill struct{ domain, level int }

// workforce tells who has each skill and who is in on each day.
type workforce struct {
	*model.Model
	everybody group
	skilled   map[skill]group
	days      map[int]group
	lookUps   allowance
}

const availabilityLookUps = 1_000_000

func newWorkforce(m *model.Model) *workforce {
	w := &workforce{Model: m, skilled: map[skill]group{}, days: map[int]group{}, lookUps: availabilityLookUps}
	w.everybody = w.those(func(int) bool { return true })
	return w
}

func (w *workforce) nobody() group {
	return make(group, len(w.Instance.Technicians())/wordBits+1)
}

func (w *workforce) those(belongs func(technician int) bool) group {
	members := w.nobody()
	for technician := range w.Instance.Technicians() {
		if belongs(technician) {
			members.add(technician)
		}
	}
	return members
}

func (w *workforce) with(s skill) group {
	members, known := w.skilled[s]
	if !known {
		people := w.Instance.Technicians()
		members = w.those(func(t int) bool { return people[t].Levels[s.domain] >= s.level })
		w.skilled[s] = members
	}
	return members
}

// present holds all who can work on the day; once the look-ups are spent, others too.
func (w *workforce) present(day int) group {
	members, known := w.days[day]
	if known {
		return members
	}
	if !w.lookUps.spend(len(w.Instance.Technicians())) {
		return w.everybody
	}
	driving := w.Cars(day) > 0
	members = w.those(func(t int) bool { return driving && w.Instance.Available(t, day) })
	w.days[day] = members
	return members
}

// allowed holds those whom the edits let work on an intervention.
func (w *workforce) allowed(terms *model.Terms) group {
	members := w.nobody()
	if terms.Crew == nil {
		copy(members, w.everybody)
	}
	for _, technician := range terms.Crew {
		members.add(technician)
	}
	for _, technician := range terms.Banned {
		members.remove(technician)
	}
	return members
}

// required lists those who must be in an intervention's team.
func required(terms *model.Terms) []int {
	if terms.Crew != nil {
		return terms.Crew
	}
	return terms.Pinned
}
