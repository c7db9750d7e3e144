package workspace

import (
	"fmt"
	"slices"

	"example.com/crewplan/instance"
	"example.com/crewplan/instance/edit"
	"example.com/crewplan/instance/plan"
)

// planFile is plan.json. Its figures are for people and other programs: they are worked out afresh on reading.
type planFile struct {
	header
	Instance string         `json:"instance"`
	Cost     int            `json:"cost"`
	Finishes plan.Finishes  `json:"finishes"`
	Spent    instance.Money `json:"spent"`
	Edits    []editRecord   `json:"edits"`
	schedule
	Start *schedule `json:"start,omitzero"`
	// Curve is only in a workspace's copy of a run's plan: microseconds, then cost.
	Curve [][2]int64 `json:"curve,omitempty"`
}

type schedule struct {
	DayStarts  *int         `json:"day_starts,omitzero"`
	Teams      []teamRecord `json:"teams"`
	Outsourced []string     `json:"outsourced"`
}

type teamRecord struct {
	Day         int           `json:"day"`
	Date        date          `json:"date,omitzero"`
	Technicians []string      `json:"technicians"`
	Visits      []visitRecord `json:"interventions"`
}

type visitRecord struct {
	ID    string `json:"id"`
	Start int    `json:"start"`
}

const (
	// largestTime lets the checker name a time outside the day, and keeps costs from overflowing.
	largestTime    = 1_000_000
	mostFileFaults = 1000
)

func recordPlan(p *plan.Plan, edits []edit.Edit, start *plan.Plan) planFile {
	cost := p.Cost()
	file := planFile{
		header: planHeader(), Instance: p.Instance().Name(), Cost: cost.Total, Finishes: cost.Finishes, Spent: cost.Spent,
		Edits: recordEdits(p.Instance(), edits), schedule: recordSchedule(p),
	}
	if start != nil && slices.ContainsFunc(edits, func(e edit.Edit) bool { return e.FrozenThrough() > 0 }) {
		file.Start = new(recordSchedule(start))
	}
	return file
}

func recordSchedule(p *plan.Plan) schedule {
	in := p.Instance()
	s := schedule{DayStarts: dayStarts(in), Teams: make([]teamRecord, len(p.AllTeams())), Outsourced: []string{}}
	for i, team := range p.AllTeams() {
		r := teamRecord{team.Day, dateOf(in, team.Day), make([]string, len(team.Members)), make([]visitRecord, len(team.Visits))}
		for k, member := range team.Members {
			r.Technicians[k] = in.Technicians()[member].ID
		}
		for k, visit := range team.Visits {
			r.Visits[k] = visitRecord{in.Interventions()[visit.Intervention].ID, visit.Start}
		}
		s.Teams[i] = r
	}
	for _, j := range p.Outsourced() {
		s.Outsourced = append(s.Outsourced, in.Interventions()[j].ID)
	}
	return s
}

func readPlanFile(path string) (planFile, error) {
	var file planFile
	if err := readDocument(path, planHeader(), &file); err != nil {
		return file, err
	}
	problem := file.nonsense()
	if problem == "" && file.Start != nil {
		problem = file.Start.nonsense()
	}
	if problem != "" {
		return file, damaged(path, problem)
	}
	return file, nil
}

// nonsense names what no plan could hold, valid or not.
func (s schedule) nonsense() string {
	if s.Teams == nil {
		return `expected a list of "teams"`
	}
	if s.DayStarts != nil && (*s.DayStarts < 0 || *s.DayStarts > largestTime) {
		return `expected "day_starts" in minutes after midnight`
	}
	for i, team := range s.Teams {
		if team.Day < 1 || team.Day > instance.MaxDay {
			return fmt.Sprintf("team %d is on day %d: expected 1 to %d", i+1, team.Day, instance.MaxDay)
		}
		for _, visit := range team.Visits {
			if visit.Start < -largestTime || visit.Start > largestTime {
				return fmt.Sprintf("intervention %.40s starts at %d: expected a time of day", visit.ID, visit.Start)
			}
		}
	}
	return ""
}

// placer carries a schedule into an instance by id and date, noting what has no place there.
type placer struct {
	in     *instance.Instance
	faults []plan.Fault
}

func (s schedule) plan(in *instance.Instance) (*plan.Plan, []plan.Fault) {
	p := placer{in: in}
	var teams []plan.Team
	for _, r := range s.Teams {
		if team, placed := p.team(r, clockShift(in, s.DayStarts)); placed {
			teams = append(teams, team)
		}
	}
	var outsourced []int
	for _, id := range s.Outsourced {
		if j, known := p.intervention(id, 0); known {
			outsourced = append(outsourced, j)
		}
	}
	return plan.New(in, teams, outsourced), p.faults
}

func (p *placer) fail(day int, text string) {
	if len(p.faults) < mostFileFaults {
		p.faults = append(p.faults, plan.Fault{Day: day, Text: instance.PlainText(text)})
	}
}

func (p *placer) intervention(id string, day int) (int, bool) {
	j, known := p.in.InterventionIndex(id)
	if !known {
		p.fail(day, fmt.Sprintf("the plan has intervention %.40s, which is neither in the instance nor added by an edit", id))
	}
	return j, known
}

func (p *placer) team(r teamRecord, shift int) (team plan.Team, placed bool) {
	if team.Day = r.Day; datesHold(p.in, r.Date) {
		if team.Day, placed = p.in.Calendar().Day(r.Date.day); !placed {
			p.fail(0, fmt.Sprintf("the plan has a team on %s, which is not a working day of the instance", r.Date))
			return team, false
		}
	}
	for _, id := range r.Technicians {
		if t, known := p.in.TechnicianIndex(id); known {
			team.Members = append(team.Members, t)
		} else {
			p.fail(team.Day, fmt.Sprintf("%s: no technician has the id %.40s", p.in.DayLabel(team.Day), id))
		}
	}
	for _, visit := range r.Visits {
		if j, known := p.intervention(visit.ID, team.Day); known {
			team.Visits = append(team.Visits, plan.Visit{Intervention: j, Start: visit.Start + shift})
		}
	}
	return team, true
}
