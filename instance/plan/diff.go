package plan

import "slices"

// Change tells in which ways an intervention moved between two plans.
type Change struct {
	// Intervention is an index into the later plan's instance.
	Intervention int
	// Day, Time and Crew are set only where both plans do it in-house.
	Day, Time, Crew bool
	// Sourcing is set where it is in-house in one plan only, or was unplanned.
	Sourcing bool
}

// Diff lists the interventions that moved: those whose day, starting time, crew
// or outsourcing differs. The plans may belong to two versions of an instance.
func Diff(before, after *Plan) []Change {
	before = before.Rebase(after.in)
	var changes []Change
	for j := range after.slots {
		was, wasIn := before.Slot(j)
		now, nowIn := after.Slot(j)
		change := Change{Intervention: j, Sourcing: wasIn != nowIn || before.outsourced[j] != after.outsourced[j]}
		if wasIn && nowIn {
			change.Day, change.Time, change.Crew = was.Day != now.Day, was.Start != now.Start, !slices.Equal(was.Crew, now.Crew)
		}
		if change != (Change{Intervention: j}) {
			changes = append(changes, change)
		}
	}
	return changes
}
