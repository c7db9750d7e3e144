package edit

import (
	"fmt"
	"slices"

	"example.com/crewplan/instance"
	"example.com/crewplan/instance/plan"
)

// Breach is an edit that a plan does not honour, and how it fails to.
type Breach struct {
	// Index is the edit's place in the list that was checked.
	Index int
	Edit  Edit
	Fault plan.Fault
}

// Verdict is the checker's whole judgement of a plan under edits.
type Verdict struct {
	// Faults are the broken rules of the instance.
	Faults []plan.Fault
	// Broken are the hard edits that do not hold, and Unmet the wishes.
	Broken, Unmet []Breach
}

// Valid reports whether the plan breaks no rule and no hard edit.
func (v Verdict) Valid() bool { return len(v.Faults) == 0 && len(v.Broken) == 0 }

// Check judges a plan that belongs to the instance that Apply gave for these
// edits. Start is the plan that Freeze and Today refer to, or nil. An edit
// about work that is done or cancelled has nothing left to hold, and passes.
func Check(p *plan.Plan, edits []Edit, start *plan.Plan) Verdict {
	verdict := Verdict{Faults: plan.Check(p)}
	judge := judge{plan: p, in: p.Instance(), edits: edits, start: start}
	for i, e := range edits {
		fault := judge.breach(e)
		switch {
		case fault == nil:
		case e.Prefer:
			verdict.Unmet = append(verdict.Unmet, Breach{i, e, *fault})
		default:
			verdict.Broken = append(verdict.Broken, Breach{i, e, *fault})
		}
	}
	return verdict
}

type judge struct {
	plan, start *plan.Plan
	in          *instance.Instance
	edits       []Edit
}

func (j judge) breach(e Edit) *plan.Fault {
	people := make([]int, len(e.Technicians))
	for i, id := range e.Technicians {
		var known bool
		if people[i], known = j.in.TechnicianIndex(id); !known {
			return &plan.Fault{Text: fmt.Sprintf("no technician has the id %q", id)}
		}
	}
	switch e.Kind {
	case Pin, Ban, Outsource, Keep, Lock, Unfinished:
		work, open := j.in.InterventionIndex(e.Intervention)
		if !open {
			return nil
		}
		slot, _ := j.plan.Slot(work)
		if text := j.ofIntervention(e, work, people); text != "" {
			return &plan.Fault{Text: text, Day: slot.Day, Interventions: []int{work}, Technicians: people}
		}
	case Together, Apart, Tutor, Crew, Absent, Sick:
		for _, team := range j.plan.AllTeams() {
			if !e.Days.Contains(team.Day) {
				continue
			}
			if text := j.ofTeam(e.Kind, team, people); text != "" {
				return &plan.Fault{Text: text + " on " + j.in.DayLabel(team.Day), Day: team.Day, Technicians: people}
			}
		}
	case Cars:
		return j.cars(e)
	case Freeze, Today:
		return j.past(e.FrozenThrough())
	case Budget, Add, Done, Cancel, Duration, Priority:
	}
	return nil
}

func (j judge) ofIntervention(e Edit, work int, people []int) string {
	slot, inHouse := j.plan.Slot(work)
	name := j.in.InterventionLabel(work)
	switch {
	case e.Kind == Outsource && !j.plan.IsOutsourced(work):
		return name + " is not outsourced"
	case e.Kind == Ban && slices.Contains(slot.Crew, people[0]):
		return j.in.TechnicianLabel(people[0]) + " is in the team that does " + name
	case e.Kind == Unfinished && inHouse && slot.Day <= e.Days.Last:
		return name + " is still on " + j.in.DayLabel(slot.Day)
	case e.Kind == Outsource, e.Kind == Ban, e.Kind == Unfinished:
		return ""
	case !inHouse:
		return name + " is not done in-house"
	case e.Kind == Pin && !slices.Contains(slot.Crew, people[0]):
		return j.in.TechnicianLabel(people[0]) + " is not in the team that does " + name
	case e.Kind != Lock:
		return ""
	case !e.Days.Contains(slot.Day):
		return name + " is on " + j.in.DayLabel(slot.Day)
	case e.At != nil && *e.At != slot.Start:
		return name + " starts at " + j.in.TimeLabel(slot.Start)
	case len(people) > 0 && !slices.Equal(slot.Crew, slices.Sorted(slices.Values(people))):
		return name + " is done by another crew"
	}
	return ""
}

func (j judge) ofTeam(kind Kind, team plan.Team, people []int) string {
	present, missing, count := -1, -1, 0
	for _, person := range people {
		if slices.Contains(team.Members, person) {
			present = person
			count++
		} else {
			missing = person
		}
	}
	name := j.in.TechnicianLabel
	switch {
	case count == 0:
		return ""
	case kind == Absent, kind == Sick:
		return name(present) + " works"
	case kind == Apart && missing < 0:
		return name(people[0]) + " and " + name(people[1]) + " share a team"
	case kind == Together && missing >= 0 && j.in.Available(present, team.Day) && j.in.Available(missing, team.Day),
		kind == Tutor && missing == people[0],
		kind == Crew && missing >= 0:
		return name(present) + " works without " + name(missing)
	case kind == Crew && len(team.Members) > count:
		return name(present) + " works with people outside the crew"
	}
	return ""
}

func (j judge) cars(e Edit) *plan.Fault {
	for day := 1; day <= j.plan.Days(); day++ {
		if teams := len(j.plan.Teams(day)); teams > e.Number && e.Days.Contains(day) {
			return &plan.Fault{Text: fmt.Sprintf("the number of teams at work on %s is %d", j.in.DayLabel(day), teams), Day: day}
		}
	}
	return nil
}

func (j judge) past(through int) *plan.Fault {
	start := plan.New(j.in, nil, nil)
	if j.start != nil {
		start = j.start.Rebase(j.in)
	}
	frozen := make([]bool, len(j.in.Interventions()))
	for _, work := range Past(start, j.edits, through) {
		frozen[work] = true
	}
	var differ []int
	for work := range frozen {
		was, _ := start.Slot(work)
		now, inHouse := j.plan.Slot(work)
		stayed := now.Day == was.Day && now.Start == was.Start && slices.Equal(now.Crew, was.Crew)
		if frozen[work] && !stayed || !frozen[work] && inHouse && now.Day <= through {
			differ = append(differ, work)
		}
	}
	if len(differ) == 0 {
		return nil
	}
	text := fmt.Sprintf("%s changes the days up to %s", j.in.InterventionLabel(differ[0]), j.in.DayLabel(through))
	return &plan.Fault{Text: text, Interventions: differ}
}
