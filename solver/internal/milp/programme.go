package milp

import (
	"bufio"
	"fmt"
	"io"
	"slices"
	"strconv"
)

// variable is an index into a programme's columns.
type variable int

// zero stands for every variable that was left out because it could only be 0.
const zero variable = 0

type column struct {
	name  string
	most  int
	whole bool
	price float64
}

type term struct {
	factor int64
	variable
}

// sum is a linear expression. Its methods return a new one.
type sum []term

func (s sum) plus(factor int, variables ...variable) sum {
	s = slices.Grow(slices.Clip(s), len(variables))
	for _, v := range variables {
		s = append(s, term{int64(factor), v})
	}
	return s
}

func (s sum) minus(other sum) sum {
	s = slices.Clip(s)
	for _, t := range other {
		s = append(s, term{-t.factor, t.variable})
	}
	return s
}

func times(factor int, variables ...variable) sum { return sum{}.plus(factor, variables...) }
func total(variables ...variable) sum             { return times(1, variables...) }

type relation string

const (
	atMost  relation = "<="
	atLeast relation = ">="
	exactly relation = "="
)

type row struct {
	rule string
	sum
	relation
	limit int64
}

// programme is a minimisation over variables that run from 0 to an upper limit.
type programme struct {
	columns []column
	rows    []row
	// size counts the coefficients.
	size int
}

func newProgramme() programme { return programme{columns: []column{zero: {name: "zero"}}} }

// add makes a variable, named by a word and some numbers.
func (p *programme) add(most int, whole bool, word string, numbers ...int) variable {
	for _, number := range numbers {
		word += "_" + strconv.Itoa(number)
	}
	p.columns = append(p.columns, column{name: word, most: most, whole: whole})
	return variable(len(p.columns) - 1)
}

func (p *programme) choice(word string, numbers ...int) variable {
	return p.add(1, true, word, numbers...)
}

// require adds a row, in which the file format allows each variable only once.
func (p *programme) require(rule string, s sum, r relation, limit int64) {
	s = slices.Clone(s)
	slices.SortFunc(s, func(a, b term) int { return int(a.variable - b.variable) })
	merged := s[:0]
	for _, t := range s {
		if last := len(merged) - 1; last >= 0 && merged[last].variable == t.variable {
			merged[last].factor += t.factor
		} else {
			merged = append(merged, t)
		}
	}
	merged = slices.DeleteFunc(merged, func(t term) bool { return t.factor == 0 || t.variable == zero })
	if len(merged) == 0 {
		if limit == 0 || r == atMost && limit > 0 || r == atLeast && limit < 0 {
			return
		}
		merged = total(zero)
	}
	p.rows = append(p.rows, row{rule, merged, r, limit})
	p.size += len(merged)
}

const termsOnALine = 8

// write gives the programme in the common LP format.
func (p *programme) write(to io.Writer, comments []string) error {
	w := bufio.NewWriter(to)
	for _, comment := range comments {
		fmt.Fprintf(w, "\\ %s\n", comment)
	}
	fmt.Fprint(w, "Minimize\n cost: 0 zero\n")
	for _, c := range p.columns {
		if c.price != 0 {
			fmt.Fprintf(w, "  + %s %s\n", strconv.FormatFloat(c.price, 'f', -1, 64), c.name)
		}
	}
	fmt.Fprint(w, "Subject To\n")
	for i, r := range p.rows {
		fmt.Fprintf(w, " %s_%d:", r.rule, i+1)
		p.writeSum(w, r.sum)
		fmt.Fprintf(w, " %s %d\n", r.relation, r.limit)
	}
	fmt.Fprint(w, "Bounds\n")
	for _, c := range p.columns {
		fmt.Fprintf(w, " 0 <= %s <= %d\n", c.name, c.most)
	}
	fmt.Fprint(w, "Generals\n")
	for _, c := range p.columns {
		if c.whole {
			fmt.Fprintf(w, " %s\n", c.name)
		}
	}
	fmt.Fprint(w, "End\n")
	return w.Flush()
}

func (p *programme) writeSum(w *bufio.Writer, s sum) {
	for i, t := range s {
		if i > 0 && i%termsOnALine == 0 {
			fmt.Fprint(w, "\n ")
		}
		if t.factor < 0 {
			fmt.Fprint(w, " - ")
		} else {
			fmt.Fprint(w, " + ")
		}
		if size := max(t.factor, -t.factor); size != 1 {
			fmt.Fprint(w, strconv.FormatInt(size, 10)+" ")
		}
		fmt.Fprint(w, p.columns[t.variable].name)
	}
}
