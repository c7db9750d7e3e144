package sample

import (
	"math/rand/v2"

	"example.com/crewplan/instance"
	"example.com/crewplan/instance/edit"
	"example.com/crewplan/instance/plan"
)

// Holding draws hard edits that hold in a valid plan, each kind equally often as
// far as the plan allows. The plan thus proves that they can all be met.
func Holding(r *rand.Rand, p *plan.Plan, count int) []edit.Edit {
	kinds := []edit.Kind{
		edit.Pin, edit.Ban, edit.Together, edit.Apart, edit.Tutor, edit.Crew,
		edit.Outsource, edit.Keep, edit.Lock, edit.Lock, edit.Absent, edit.Cars,
	}
	var edits []edit.Edit
	for tries := 0; len(edits) < count && tries < 4*count && p.Days() > 0; tries++ {
		kind := kinds[r.IntN(len(kinds))]
		for range 50 {
			if e := Near(r, p, kind); holds(p, e) {
				e.Line = len(edits) + 1
				edits = append(edits, e)
				break
			}
		}
	}
	return edits
}

func holds(p *plan.Plan, e edit.Edit) bool {
	edits := []edit.Edit{e}
	in, err := edit.Apply(p.Instance(), edits)
	return err == nil && edit.Check(p.Rebase(in), edits, nil).Valid()
}

// Near draws an edit about one of a plan's teams. It may or may not hold, and
// may name one person twice, which edit.Apply refuses.
func Near(r *rand.Rand, p *plan.Plan, kind edit.Kind) edit.Edit {
	in := p.Instance()
	team := p.AllTeams()[r.IntN(len(p.AllTeams()))]
	visit := team.Visits[r.IntN(len(team.Visits))]
	member := func() string { return in.Technicians()[team.Members[r.IntN(len(team.Members))]].ID }
	anybody := func() string { return in.Technicians()[r.IntN(len(in.Technicians()))].ID }
	days := []edit.Days{{}, edit.Day(team.Day), {First: team.Day, Last: team.Day + r.IntN(3)}}[r.IntN(3)]
	work := in.Interventions()[visit.Intervention].ID
	switch kind {
	case edit.Pin:
		return edit.Edit{Kind: kind, Technicians: []string{member()}, Intervention: work}
	case edit.Ban:
		return edit.Edit{Kind: kind, Technicians: []string{anybody()}, Intervention: work}
	case edit.Together, edit.Tutor:
		return edit.Edit{Kind: kind, Technicians: []string{member(), member()}, Days: days}
	case edit.Apart:
		return edit.Edit{Kind: kind, Technicians: []string{member(), anybody()}, Days: days}
	case edit.Crew:
		return edit.Edit{Kind: kind, Technicians: ids(in, team.Members), Days: edit.Day(team.Day)}
	case edit.Outsource:
		if sent := p.Outsourced(); len(sent) > 0 {
			work = in.Interventions()[sent[r.IntN(len(sent))]].ID
		}
	case edit.Lock:
		lock := edit.Edit{Kind: kind, Intervention: work, Days: days}
		if r.IntN(2) == 0 {
			lock.At = &visit.Start
		}
		if r.IntN(2) == 0 {
			lock.Technicians = ids(in, team.Members)
		}
		return lock
	case edit.Absent:
		return edit.Edit{Kind: kind, Technicians: []string{anybody()}, Days: edit.Day(team.Day)}
	case edit.Cars:
		return edit.Edit{Kind: kind, Number: len(p.Teams(team.Day)), Days: days}
	default:
	}
	return edit.Edit{Kind: kind, Intervention: work}
}

func ids(in *instance.Instance, technicians []int) []string {
	var list []string
	for _, t := range technicians {
		list = append(list, in.Technicians()[t].ID)
	}
	return list
}
