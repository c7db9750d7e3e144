package sheet

import (
	"fmt"
	"slices"
	"strings"

	"example.com/crewplan/instance"
	"example.com/crewplan/instance/internal/field"
)

// checkForLostNeeds catches needs under a heading that we do not know: without them, anybody would be sent.
func (r *reader) checkForLostNeeds(skills *field.Names) {
	const sample = 50
	g := r.work
	if g.has(needsColumn) {
		return
	}
	for _, column := range g.extras {
		holdsNeeds := slices.ContainsFunc(g.body[:min(len(g.body), sample)], func(line row) bool {
			if !strings.ContainsAny(line.cell(column), "0123456789") {
				return false
			}
			needs, _ := field.Needs(line.cell(column), skills)
			return len(needs) > 0
		})
		if holdsNeeds {
			g.failHeader(g.heading(column), fmt.Sprintf("this column seems to hold needs; name it %q", needsColumn))
		}
	}
}

// checkForLostPredecessors catches a column that names other interventions: without it, work would be done out of order.
func (r *reader) checkForLostPredecessors(ids *field.Names) {
	g := r.work
	if g.has(afterColumn) {
		return
	}
	for _, column := range g.extras {
		filled, naming := g.tally(column, func(index int, cell string) bool {
			return !slices.ContainsFunc(field.List(cell, ids.Knows), func(name string) bool {
				name = instance.PlainText(name)
				return !ids.Knows(name) || ids.Means(name, index)
			})
		})
		// Something has to come first, so a column with no gap holds something else, such as a zone's number.
		if filled < len(g.body) && 2*naming > filled {
			g.failLost(column, "predecessors", afterColumn)
		}
	}
}

// checkForLostCosts catches a column of amounts where a budget has nothing to buy.
func (r *reader) checkForLostCosts() {
	g := r.work
	if g.has(costColumn) || r.spec.Budget == 0 {
		return
	}
	for _, column := range g.extras {
		filled, amounts := g.tally(column, func(_ int, cell string) bool {
			_, err := field.Money(cell, r.mark)
			isPhoneNumber := len(cell) > 1 && cell[0] == '0' && field.Digits(cell[:2])
			return err == nil && !isPhoneNumber
		})
		if filled > 0 && amounts == filled {
			g.failLost(column, "the prices that the budget is for", costColumn)
		}
	}
}

// tally counts a column's filled cells, and those of them that fit.
func (g *grid) tally(column int, fits func(index int, cell string) bool) (filled, fitting int) {
	for index, line := range g.body {
		if cell := line.cell(column); !field.None(cell) {
			if filled++; fits(index, cell) {
				fitting++
			}
		}
	}
	return filled, fitting
}

func (g *grid) failLost(column int, content string, meant role) {
	g.failHeader(g.heading(column), fmt.Sprintf(
		"this column seems to hold %s; name it %q, or if it does not, add an empty column of that name", content, meant))
}
