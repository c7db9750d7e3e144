package model

import (
	"slices"

	"example.com/crewplan/instance"
	"example.com/crewplan/instance/edit"
	"example.com/crewplan/instance/plan"
)

// Compile builds the model of an instance under edits. Start may be nil.
func Compile(base *instance.Instance, edits []edit.Edit, start *plan.Plan) (*Model, error) {
	in, err := edit.Apply(base, edits)
	if err != nil {
		return nil, err
	}
	m := &Model{Instance: in, Edits: edits, Terms: make([]Terms, len(in.Interventions()))}
	if start != nil {
		m.Start = start.Rebase(in)
	}
	for j, work := range in.Interventions() {
		m.Terms[j] = Terms{Keep: work.InHouseOnly, FirstDay: 1, LastDay: instance.MaxDay, At: AnyTime}
	}
	for _, e := range edits {
		m.add(e)
	}
	m.freeze()
	m.inherit()
	m.Grain = in.DayLength()
	for j, work := range in.Interventions() {
		m.Grain = gcd(gcd(m.Grain, work.Duration), max(m.Terms[j].At, 0))
	}
	return m, nil
}

func (m *Model) add(e edit.Edit) {
	people := make([]int, len(e.Technicians))
	for i, id := range e.Technicians {
		people[i], _ = m.Instance.TechnicianIndex(id)
	}
	j, open := m.Instance.InterventionIndex(e.Intervention)
	if e.Intervention != "" && !open {
		return // done or cancelled
	}
	pairing := Pairing{e.Kind, people, e.Days}
	if e.Prefer {
		m.Wishes = append(m.Wishes, Wish{pairing, j})
		return
	}
	switch e.Kind {
	case edit.Pin:
		m.Terms[j].Keep, m.Terms[j].Pinned = true, withMember(m.Terms[j].Pinned, people[0])
	case edit.Ban:
		m.Terms[j].Banned = withMember(m.Terms[j].Banned, people[0])
	case edit.Outsource:
		m.Terms[j].Outsource = true
	case edit.Keep:
		m.Terms[j].Keep = true
	case edit.Lock:
		m.lock(j, e.Days, e.At, people)
	case edit.Unfinished:
		m.Terms[j].FirstDay = max(m.Terms[j].FirstDay, e.Days.Last+1)
	case edit.Together, edit.Apart, edit.Tutor, edit.Crew:
		m.Pairings = append(m.Pairings, pairing)
	case edit.Cars:
		m.cars = append(m.cars, e)
	case edit.Freeze, edit.Today:
		m.FrozenThrough = max(m.FrozenThrough, e.FrozenThrough())
	default: // edit.Apply has carried it out.
	}
}

func (m *Model) lock(j int, days edit.Days, at *int, crew []int) {
	terms := &m.Terms[j]
	terms.Keep = true
	if !days.Every() {
		terms.FirstDay, terms.LastDay = max(terms.FirstDay, days.First), min(terms.LastDay, days.Last)
	}
	if at != nil {
		m.Contradictory = m.Contradictory || *at < 0 || terms.At != AnyTime && terms.At != *at
		terms.At = *at
	}
	if len(crew) > 0 {
		crew = slices.Sorted(slices.Values(crew))
		m.Contradictory = m.Contradictory || terms.Crew != nil && !slices.Equal(terms.Crew, crew)
		terms.Crew = crew
	}
}

func (m *Model) freeze() {
	for _, j := range edit.Past(m.Start, m.Edits, m.FrozenThrough) {
		slot, _ := m.Start.Slot(j)
		m.lock(j, edit.Day(slot.Day), &slot.Start, slot.Crew)
		m.Terms[j].Frozen = true
		m.Contradictory = m.Contradictory || len(slot.Crew) == 0
	}
	for j := range m.Terms {
		if terms := &m.Terms[j]; !terms.Frozen {
			terms.FirstDay = max(terms.FirstDay, m.FrozenThrough+1)
		}
	}
}

func (m *Model) inherit() {
	order, work := m.Instance.Order(), m.Instance.Interventions()
	for _, j := range order {
		for _, before := range work[j].Predecessors {
			m.Terms[j].Outsource = m.Terms[j].Outsource || m.Terms[before].Outsource
		}
	}
	for _, j := range slices.Backward(order) {
		for _, before := range work[j].Predecessors {
			m.Terms[before].Keep = m.Terms[before].Keep || m.Terms[j].Keep
		}
	}
}

func withMember(people []int, person int) []int {
	if slices.Contains(people, person) {
		return people
	}
	return append(people, person)
}

func gcd(a, b int) int {
	for b > 0 {
		a, b = b, a%b
	}
	return a
}
