package plan

import (
	"fmt"

	"example.com/crewplan/instance"
)

// Fault is one broken rule in plain words, with what a screen should mark.
type Fault struct {
	Text string
	// Day is 0 where the fault belongs to no one day.
	Day           int
	Interventions []int
	Technicians   []int
}

// Check lists every rule of the instance that the plan breaks; none means valid.
// It shares no logic with any search method, so it can catch their mistakes.
func Check(p *Plan) []Fault {
	c := checker{Plan: p, visits: make([]int, len(p.slots))}
	seatedOn := make([]int, len(p.in.Technicians()))
	for _, team := range p.teams {
		c.roster(team, seatedOn)
		c.timeline(team)
		c.skills(team)
	}
	for intervention := range p.slots {
		c.coverage(intervention)
		c.precedence(intervention)
	}
	if p.Days() > instance.MaxDay {
		c.fail(p.Days(), fmt.Sprintf("the work runs to day %d, and a plan must end by day %d", p.Days(), instance.MaxDay))
	}
	if p.cost.Spent > p.in.Budget() {
		c.faults = append(c.faults, Fault{
			Text:          fmt.Sprintf("outsourcing costs %s, over the budget of %s", p.cost.Spent, p.in.Budget()),
			Interventions: p.Outsourced(),
		})
	}
	return c.faults
}

type checker struct {
	*Plan
	visits []int
	faults []Fault
}

func (c *checker) fail(day int, text string, interventions ...int) {
	c.faults = append(c.faults, Fault{Text: text, Day: day, Interventions: interventions})
}

func (c *checker) named(intervention int) string {
	return "intervention " + c.in.InterventionLabel(intervention)
}

func (c *checker) roster(team Team, seatedOn []int) {
	for _, member := range team.Members {
		var problem string
		switch {
		case seatedOn[member] == team.Day:
			problem = "is in more than one team"
		case !c.in.Available(member, team.Day):
			problem = "works on a day off"
		}
		seatedOn[member] = team.Day
		if problem == "" {
			continue
		}
		fault := Fault{Day: team.Day, Technicians: []int{member}}
		fault.Text = fmt.Sprintf("%s: technician %s %s", c.in.DayLabel(team.Day), c.in.TechnicianLabel(member), problem)
		for _, visit := range team.Visits {
			fault.Interventions = append(fault.Interventions, visit.Intervention)
		}
		c.faults = append(c.faults, fault)
	}
}

func (c *checker) timeline(team Team) {
	busyWith, busyUntil := -1, 0
	for _, visit := range team.Visits {
		j := visit.Intervention
		c.visits[j]++
		end := visit.Start + c.in.Interventions()[j].Duration
		if visit.Start < 0 || end > c.in.DayLength() || end < visit.Start {
			c.fail(team.Day, fmt.Sprintf("%s does not fit inside %s", c.named(j), c.in.DayLabel(team.Day)), j)
		}
		if busyWith >= 0 && visit.Start < busyUntil {
			c.fail(team.Day, fmt.Sprintf("%s: interventions %s and %s overlap in one team",
				c.in.DayLabel(team.Day), c.in.InterventionLabel(busyWith), c.in.InterventionLabel(j)), busyWith, j)
		}
		if busyWith < 0 || end > busyUntil {
			busyWith, busyUntil = j, end
		}
	}
}

func (c *checker) skills(team Team) {
	for _, visit := range team.Visits {
		j := visit.Intervention
		if len(team.Members) == 0 {
			c.fail(team.Day, fmt.Sprintf("%s has no working team on %s", c.named(j), c.in.DayLabel(team.Day)), j)
			continue
		}
		for _, need := range c.in.Interventions()[j].Needs {
			if have := c.in.Qualified(team.Members, need); have < need.Count {
				c.fail(team.Day, c.shortOf(j, need, have), j)
			}
		}
	}
}

func (c *checker) shortOf(intervention int, need instance.Need, have int) string {
	return fmt.Sprintf("%s: its team lacks %s at level %d (needs %d, has %d)",
		c.named(intervention), c.in.Domains()[need.Domain], need.Level, need.Count, have)
}

func (c *checker) coverage(j int) {
	day := c.slots[j].Day
	switch {
	case c.visits[j] > 1:
		c.fail(day, c.named(j)+" is planned more than once", j)
	case c.visits[j] == 1 && c.outsourced[j]:
		c.fail(day, c.named(j)+" is both planned and outsourced", j)
	case c.visits[j] == 0 && !c.outsourced[j]:
		c.fail(0, c.named(j)+" is not planned yet", j)
	case c.outsourced[j] && c.in.Interventions()[j].InHouseOnly:
		c.fail(0, c.named(j)+" has no outsourcing price, so it cannot be outsourced", j)
	}
}

func (c *checker) precedence(j int) {
	slot, inHouse := c.Slot(j)
	if !inHouse {
		return
	}
	begins := (slot.Day-1)*c.in.DayLength() + slot.Start
	for _, before := range c.in.Interventions()[j].Predecessors {
		if c.outsourced[before] {
			c.fail(slot.Day, fmt.Sprintf("%s is planned but its predecessor %s is outsourced", c.named(j), c.in.InterventionLabel(before)), j, before)
		} else if finish := c.Finish(before); finish > 0 && finish > begins {
			c.fail(slot.Day, fmt.Sprintf("%s starts before its predecessor %s ends", c.named(j), c.in.InterventionLabel(before)), j, before)
		}
	}
}
