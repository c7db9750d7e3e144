package main

import (
	"cmp"
	"fmt"
	"strconv"

	"example.com/crewplan/instance"
	"example.com/crewplan/instance/edit"
	"example.com/crewplan/instance/plan"
)

// figuresJSON is what every command says of a plan.
type figuresJSON struct {
	Cost       int            `json:"cost"`
	Finishes   plan.Finishes  `json:"finishes"`
	Days       int            `json:"days"`
	Outsourced int            `json:"outsourced"`
	Spent      instance.Money `json:"spent"`
	Budget     instance.Money `json:"budget"`
}

func figuresOf(p *plan.Plan) figuresJSON {
	cost := p.Cost()
	return figuresJSON{cost.Total, cost.Finishes, p.Days(), cost.Outsourced, cost.Spent, p.Instance().Budget()}
}

// figureRows has a row for each figure: its name, then its value in each plan.
func figureRows(plans ...*plan.Plan) [][]string {
	rows := [][]string{{"Priority 1 done"}, {"Priority 2 done"}, {"Priority 3 done"}, {"All work done"}, {"Outsourced"}}
	for _, p := range plans {
		in, cost := p.Instance(), p.Cost()
		for i, finish := range cost.Finishes {
			rows[i] = append(rows[i], in.FinishLabel(finish))
		}
		outsourced := "nothing"
		if cost.Outsourced > 0 {
			outsourced = fmt.Sprintf("%d, for %s of %s", cost.Outsourced, cost.Spent, in.Budget())
		}
		rows[instance.Priorities] = append(rows[instance.Priorities], outsourced)
	}
	return rows
}

// printFigures shows one plan; moved is nil where there was no starting plan.
func (c *console) printFigures(p *plan.Plan, moved *int) {
	rows := figureRows(p)
	if moved != nil {
		rows = append(rows, []string{"Moved", counted(*moved, "intervention")})
	}
	c.section(cmp.Or(p.Instance().Name(), "Depot")+": "+describeSize(p.Instance()), table("ll", rows))
}

func describeSize(in *instance.Instance) string {
	return counted(len(in.Interventions()), "intervention") + ", " + counted(len(in.Technicians()), "technician")
}

// describeCost says how good a cost is known to be. It rounds up, so that "at most" is true.
func describeCost(cost, bound int) string {
	text := "Cost " + strconv.Itoa(cost)
	switch {
	case cost == bound:
		return text + ", proved optimal"
	case bound == 0:
		return text
	}
	tenths := (1000*int64(cost-bound) + int64(bound) - 1) / int64(bound)
	return fmt.Sprintf("%s, at most %d.%d%% from optimal", text, tenths/10, tenths%10)
}

func faultTexts(faults []plan.Fault) []string {
	lines := make([]string, len(faults))
	for i, fault := range faults {
		lines[i] = fault.Text
	}
	return lines
}

// breachJSON is an edit that a plan does not honour.
type breachJSON struct {
	editLine
	Why string `json:"why"`
}

func (g *inputs) breaches(breaches []edit.Breach) []breachJSON {
	list := make([]breachJSON, len(breaches))
	for i, breach := range breaches {
		list[i] = breachJSON{g.line(breach.Edit), breach.Fault.Text}
	}
	return list
}

func (g *inputs) breachLines(breaches []edit.Breach) []string {
	var lines []string
	for _, breach := range g.breaches(breaches) {
		lines = append(lines, fmt.Sprintf("%s (%s)", breach.in(g.editsFile), breach.Why))
	}
	return lines
}
