package squeeze

import (
	"math"
	"slices"

	"example.com/crewplan/instance/plan"
)

// A contender is one order of the priorities, with a stage for each.
type contender struct {
	stages []*stage
	// estimate is a rough cost from loads alone, and record the lowest reached.
	estimate, record int
}

func (c *contender) last() *stage { return c.stages[len(c.stages)-1] }

// contenders lists the orders that could win, the likeliest first.
func (s *squad) contenders() []*contender {
	var classes []int
	for class := range overall {
		if slices.ContainsFunc(s.work, func(work intervention) bool { return work.class == class }) {
			classes = append(classes, class)
		}
	}
	var all []*contender
	blank := newState(s.problem)
	for _, first := range permutations(classes) {
		all = append(all, s.newContender(s.newOrder(append(first, overall)), blank))
	}
	slices.SortStableFunc(all, func(a, b *contender) int { return a.estimate - b.estimate })
	lead := float64(all[0].estimate)
	return slices.DeleteFunc(all, func(c *contender) bool { return float64(c.estimate) > lead*(1+entryMargin) })
}

func permutations(classes []int) [][]int {
	if len(classes) == 0 {
		return [][]int{nil}
	}
	var all [][]int
	for i, class := range classes {
		for _, rest := range permutations(slices.Delete(slices.Clone(classes), i, i+1)) {
			all = append(all, append([]int{class}, rest...))
		}
	}
	return all
}

func (p *problem) newContender(o *order, blank *state) *contender {
	c := &contender{record: math.MaxInt}
	var parent *stage
	for level, loads := range p.loads(o, blank) {
		st := &stage{order: o, level: level, class: o.classes[level], parent: parent, aim: p.model.FrozenThrough*p.dayLength + int(slack*slices.Max(loads))}
		for j := range p.work {
			if work := &p.work[j]; work.class == st.class && (work.keep || work.cost > p.budget) {
				st.aim = max(st.aim, work.earliest+work.duration)
			}
		}
		c.stages, parent = append(c.stages, st), st
		c.estimate += st.aim * plan.Weights()[st.class]
	}
	return c
}

// newcomer is a fresh start on the leader's order or another likely one, with another view of outsourcing.
func (s *squad) newcomer(leader *contender, entrants []*order) *contender {
	r := &s.workers[0].random
	o := *entrants[min(r.below(len(entrants)), r.below(len(entrants)))]
	if r.percent(50) {
		o = *leader.last().order
	}
	// Where chains rather than loads set the deadlines, it is best to look no further than the stage.
	foresights := [...]float64{0, 0, 0.5, 1, 1.5}
	o.foresight = foresights[r.below(len(foresights))]
	return s.newContender(&o, newState(s.problem))
}
