package sheet

import (
	"fmt"
	"slices"
	"strings"

	"github.com/xuri/excelize/v2"

	"example.com/crewplan/instance"
	"example.com/crewplan/instance/internal/field"
	"example.com/crewplan/instance/internal/input"
)

// findHeader gives the row near the top in which most headings are known, and their number.
func (t *table) findHeader() (index, score int) {
	for i, r := range t.rows[:min(len(t.rows), mostRowsAboveHeader+1)] {
		found := len(t.subject.place(r.cells))
		if found > score || found == score && found > 0 && len(t.rows[index].cells) == 1 && len(r.cells) > 1 {
			index, score = i, found
		}
	}
	return index, score
}

// place gives each role its column.
func (s subject) place(headings []string) map[role]int {
	keys := make([]string, len(headings))
	for i, heading := range headings {
		keys[i], _ = headingKey(heading)
	}
	places := map[role]int{}
	for _, c := range s.columns() {
		for choice := range strings.SplitSeq(c.sure+"|"+c.possible, "|") {
			if at := slices.Index(keys, choice); at >= 0 {
				places[c.role] = at
				break
			}
		}
	}
	return places
}

// grid is a table whose header is understood.
type grid struct {
	*table
	header row
	body   []row
	places map[role]int
	// extras are the columns that have no role.
	extras []int
	faults *input.Faults
}

// newGrid is nil if the table cannot be read. Each of required lists roles of which one will do.
func newGrid(t *table, faults *input.Faults, required ...[]role) *grid {
	index, score := t.findHeader()
	if score == 0 {
		var headings []string
		for _, c := range t.subject.columns() {
			headings = append(headings, string(c.role))
		}
		faults.Add(t.origin(0), "", "", "found no header row; expected the columns "+strings.Join(headings, ", "))
		return nil
	}
	g := &grid{table: t, header: t.rows[index], places: t.subject.place(t.rows[index].cells), faults: faults}
	before := faults.Count()
	g.takeBody(t.rows[index+1:])
	g.checkExtras()
	for _, roles := range required {
		if !slices.ContainsFunc(roles, g.has) && faults.Count() == before {
			g.failHeader("", fmt.Sprintf("the column %q is missing", roles[0]))
		}
	}
	if faults.Count() > before {
		return nil
	}
	return g
}

func (g *grid) has(r role) bool { return g.at(r) >= 0 }

// at is -1 for a role that has no column.
func (g *grid) at(r role) int {
	if place, found := g.places[r]; found {
		return place
	}
	return -1
}

func (g *grid) heading(column int) string {
	if heading := instance.PlainText(strings.TrimSuffix(g.header.cell(column), "*")); heading != "" {
		return heading
	}
	letters, _ := excelize.ColumnNumberToName(column + 1)
	return "column " + letters
}

func (g *grid) failHeader(value, problem string) {
	g.faults.Add(g.origin(g.header.line), "", value, problem)
}

// check records the fault of a cell, if there is one.
func (g *grid) check(r row, column int, err error) {
	if err != nil {
		g.faults.Add(g.origin(r.line), g.heading(column), r.cell(column), err.Error())
	}
}

func (g *grid) takeBody(rows []row) {
	width := len(g.header.cells)
	for _, r := range rows {
		if !slices.Equal(r.cells, g.header.cells) {
			g.body, width = append(g.body, r), max(width, len(r.cells))
		}
	}
	if len(g.body) > g.subject.mostRows() {
		g.faults.Merge(g.tooManyRows(0))
	}
	taken := make([]bool, width)
	for _, place := range g.places {
		taken[place] = true
	}
	for column := range width {
		if !taken[column] {
			g.extras = append(g.extras, column)
		}
	}
}

// checkExtras refuses to pass over a column that was surely meant to count.
func (g *grid) checkExtras() {
	const shortestWithSlips = 5
	for _, extra := range g.extras {
		key, _ := headingKey(g.header.cell(extra))
		for _, c := range g.subject.columns() {
			slip := func(sure string) bool {
				return len(sure) >= shortestWithSlips && len(key) > 0 && key[0] == sure[0] && field.Slips(key, sure) == 1
			}
			if field.Among(key, c.sure) {
				g.failHeader(g.heading(extra), fmt.Sprintf("means the same as the column %q; remove or rename one", g.heading(g.at(c.role))))
			} else if !g.has(c.role) && slices.ContainsFunc(strings.Split(c.sure, "|"), slip) {
				g.failHeader(g.heading(extra), fmt.Sprintf("unknown column; did you mean %q?", c.role))
			}
		}
	}
}

// wellFormed reports a CSV row whose cells have slipped to the right.
func (g *grid) wellFormed(r row) bool {
	if g.isNumber != nil || len(r.cells) <= g.header.width {
		return true
	}
	g.faults.Add(g.origin(r.line), "", r.cell(len(r.cells)-1), fmt.Sprintf(
		"%d cells, but the header has %d; put quotes around a cell that holds the separator", len(r.cells), g.header.width))
	return false
}

// id falls back on the name where there is no column of ids.
func (g *grid) id(r row) string {
	if g.has(idColumn) {
		return instance.PlainText(r.cell(g.at(idColumn)))
	}
	return instance.PlainText(r.cell(g.at(nameColumn)))
}

// name is empty where it serves as the id.
func (g *grid) name(r row) string {
	if !g.has(idColumn) {
		return ""
	}
	return instance.PlainText(r.cell(g.at(nameColumn)))
}

// detailReader gives the function that collects a row's filled cells among the columns.
func (g *grid) detailReader(columns []int) func(row) []instance.Detail {
	labels, uses := make([]string, len(columns)), map[string]int{}
	for i, column := range columns {
		labels[i] = g.heading(column)
		for base := labels[i]; uses[labels[i]] > 0; labels[i] = fmt.Sprintf("%s %d", base, uses[base]) {
			uses[base]++
		}
		uses[labels[i]] = 1
	}
	return func(r row) []instance.Detail {
		var details []instance.Detail
		for i, column := range columns {
			if value := instance.PlainText(r.cell(column)); value != "" {
				details = append(details, instance.Detail{Label: labels[i], Value: value})
			}
		}
		return details
	}
}
