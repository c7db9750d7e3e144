package edit

import (
	"fmt"
	"slices"

	"example.com/crewplan/instance"
)

// Apply returns the instance as the edits leave it: with absences, the budget,
// arrivals, and changed, finished and cancelled work. Where two edits set the
// same figure, the later one holds. Plans under these edits belong to the result.
//
// The error is an instance.InputErrors, for edits that name what does not exist.
func Apply(base *instance.Instance, edits []Edit) (*instance.Instance, error) {
	if !slices.ContainsFunc(edits, Edit.changesInstance) {
		if faults := unknownNames(base, edits); len(faults) > 0 {
			return nil, faults
		}
		return base, nil
	}
	grown, err := WithArrivals(base, edits)
	if err != nil {
		return nil, err
	}
	if faults := unknownNames(grown, edits); len(faults) > 0 {
		return nil, faults
	}
	spec := grown.Spec()
	closed := make([]Kind, len(spec.Interventions))
	for _, e := range edits {
		j, _ := grown.InterventionIndex(e.Intervention)
		switch e.Kind {
		case Absent, Sick:
			t, _ := grown.TechnicianIndex(e.Technicians[0])
			for day := max(e.Days.First, 1); day <= instance.MaxDay && e.Days.Contains(day); day++ {
				spec.Technicians[t].DaysOff = append(spec.Technicians[t].DaysOff, day)
			}
		case Budget:
			spec.Budget = e.Amount
		case Duration:
			spec.Interventions[j].Duration, spec.Interventions[j].Origin = e.Number, e.origin()
		case Priority:
			spec.Interventions[j].Priority, spec.Interventions[j].Origin = instance.Priority(e.Number), e.origin()
		case Done, Cancel:
			closed[j] = e.Kind
		default:
		}
	}
	spec.Interventions = stillOpen(spec.Interventions, grown.Order(), closed)
	return instance.New(spec)
}

func (e Edit) origin() instance.Origin { return instance.Origin{Line: e.Line} }

func (e Edit) fault(value, problem string) instance.InputError {
	return instance.InputError{Origin: e.origin(), Column: string(e.Kind), Value: value, Problem: problem}
}

// WithArrivals returns base with the interventions that Add edits bring in, and
// nothing else changed: the instance to parse, format and describe edits against.
func WithArrivals(base *instance.Instance, edits []Edit) (*instance.Instance, error) {
	arrivals := slices.DeleteFunc(slices.Clone(edits), func(e Edit) bool { return e.Kind != Add || e.Arrival == nil })
	if len(arrivals) == 0 {
		return base, nil
	}
	spec := base.Spec()
	var faults instance.InputErrors
	for _, e := range arrivals {
		if _, taken := base.InterventionIndex(e.Intervention); taken {
			faults = append(faults, e.fault(e.Intervention, "an intervention already has this id"))
		}
		a := e.Arrival
		work := instance.Intervention{
			ID: e.Intervention, Name: a.Name, Duration: a.Duration, Priority: a.Priority,
			Cost: a.Cost, InHouseOnly: a.InHouseOnly, Origin: e.origin(),
		}
		for _, id := range a.After {
			before := slices.IndexFunc(spec.Interventions, func(j instance.Intervention) bool { return j.ID == id })
			if before < 0 {
				faults = append(faults, e.fault(id, "no intervention has this id"))
			}
			work.Predecessors = append(work.Predecessors, before)
		}
		for _, need := range a.Needs {
			domain := slices.Index(spec.Domains, need.Domain)
			if domain < 0 {
				faults = append(faults, e.fault(need.Domain, "no skill has this name"))
			}
			work.Needs = append(work.Needs, instance.Need{Domain: domain, Level: need.Level, Count: need.Count})
		}
		spec.Interventions = append(spec.Interventions, work)
	}
	if len(faults) > 0 {
		return nil, faults
	}
	return instance.New(spec)
}

// stillOpen removes closed work. What waited for a cancelled intervention now
// waits for that one's predecessors; what waited for a finished one is free.
func stillOpen(work []instance.Intervention, order []int, closed []Kind) []instance.Intervention {
	renumbered := make([]int, len(work))
	count := 0
	for j := range work {
		if renumbered[j] = count; closed[j] == "" {
			count++
		}
	}
	open := make([]instance.Intervention, count)
	for _, j := range order {
		var waitsFor []int
		for _, before := range work[j].Predecessors {
			if closed[before] == Cancel {
				waitsFor = append(waitsFor, work[before].Predecessors...)
			} else if closed[before] != Done {
				waitsFor = append(waitsFor, renumbered[before])
			}
		}
		slices.Sort(waitsFor)
		if work[j].Predecessors = slices.Compact(waitsFor); closed[j] == "" {
			open[renumbered[j]] = work[j]
		}
	}
	return open
}

func unknownNames(in *instance.Instance, edits []Edit) instance.InputErrors {
	var faults instance.InputErrors
	for _, e := range edits {
		if problem := e.malformed(); problem != "" {
			faults = append(faults, e.fault("", problem))
		}
		for _, id := range e.Technicians {
			if _, ok := in.TechnicianIndex(id); !ok {
				faults = append(faults, e.fault(id, "no technician has this id"))
			}
		}
		if _, ok := in.InterventionIndex(e.Intervention); !ok && e.Intervention != "" {
			faults = append(faults, e.fault(e.Intervention, "no intervention has this id"))
		}
	}
	return faults
}

// malformed guards against values built by hand; the parser never makes one.
func (e Edit) malformed() string {
	people, needsWork := 0, true
	switch e.Kind {
	case Pin, Ban:
		people = 1
	case Together, Apart, Tutor:
		people, needsWork = 2, false
	case Absent, Sick:
		people, needsWork = 1, false
	case Crew:
		people, needsWork = max(len(e.Technicians), 1), false
	case Lock:
		people = len(e.Technicians)
	case Cars, Budget, Freeze, Today:
		needsWork = false
	case Outsource, Keep, Add, Done, Cancel, Duration, Priority, Unfinished:
	default:
		return "not a kind of edit"
	}
	switch {
	case len(slices.Compact(slices.Sorted(slices.Values(e.Technicians)))) != people || len(e.Technicians) != people:
		return fmt.Sprintf("expected %d different technicians", people)
	case needsWork && e.Intervention == "":
		return "expected an intervention"
	case e.Kind == Add && e.Arrival == nil:
		return "expected the new intervention's duration and priority"
	case e.Prefer && !slices.Contains([]Kind{Pin, Ban, Together, Apart}, e.Kind):
		return "only pin, ban, together and apart can be preferred"
	case !e.Days.Every() && (e.Days.First < 1 || e.Days.Last < e.Days.First || e.Days.Last > instance.MaxDay):
		return fmt.Sprintf("expected days in order, from 1 to %d", instance.MaxDay)
	}
	return ""
}
