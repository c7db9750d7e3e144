package squeeze

import (
	"cmp"
	"fmt"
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

// optimise races the orders in rounds of growing length, and trades deadlines in between.
func (s *squad) optimise(until int64) {
	entrants := s.contenders()
	contenders := slices.Clone(entrants)
	s.round(contenders[:1], 0, until)
	fruitless := false
	first := int64(firstRound * len(s.work))
	longest := max(first, min((until-s.spent())/int64(fewestLongRounds), int64(longestRound*len(s.work))))
	for effort := first; s.before(until) && !s.proved(); effort = min(int64(roundGrowth*float64(effort)), longest) {
		left := until - s.spent()
		trading := tradeShare
		if fruitless {
			trading = stuckTradeShare
		}
		length := effort * int64(len(contenders)+1) / 2
		if float64(left) < float64(length)*1.7 {
			if length = left; effort > first {
				contenders = survivors(contenders, lastRoundMargin)
			}
			trading = max(trading, lastTradeShare)
		}
		end, was := s.spent()+length, s.best
		s.round(contenders, int64(float64(length)*(1-trading)), until)
		fruitless = s.best == was
		s.trade(end)
		contenders = survivors(contenders, raceMargin/math.Sqrt(float64(effort)/float64(len(s.work))))
		if fruitless && s.workers[0].random.percent(newcomerChance) {
			contenders = append(contenders[:min(len(contenders), 2)], s.newcomer(contenders[0], entrants))
		}
	}
}

// newcomer is a fresh start on one of the orders, the likelier ones more often, with another view of outsourcing.
func (s *squad) newcomer(leader *contender, entrants []*contender) *contender {
	r := &s.workers[0].random
	o := *entrants[min(r.below(len(entrants)), r.below(len(entrants)))].last().order
	if r.percent(50) {
		o = *leader.last().order
	}
	o.foresight = []float64{0, 0, 0.5, 1, 1.5}[r.below(5)]
	return s.newContender(&o, newState(s.problem))
}

func survivors(contenders []*contender, margin float64) []*contender {
	slices.SortStableFunc(contenders, func(a, b *contender) int { return cmp.Compare(a.record, b.record) })
	lead := float64(contenders[0].record)
	return slices.DeleteFunc(contenders, func(c *contender) bool { return float64(c.record) > lead*(1+margin) })
}

// round takes the contenders through all their stages, level by level.
func (s *squad) round(contenders []*contender, effort, limit int64) {
	end := s.spent() + effort
	for level := range contenders[0].stages {
		var stages []*stage
		stake, remaining := 0.0, 0.0
		for _, c := range contenders {
			if st := c.stages[level]; st.parent == nil || st.parent.built() {
				stages = append(stages, st)
			}
			stake += c.stages[level].stake()
			for _, st := range c.stages[level:] {
				remaining += st.stake()
			}
		}
		s.build(stages, limit)
		stages = slices.DeleteFunc(stages, func(st *stage) bool { return !st.built() })
		s.squeeze(stages, s.spent()+int64(stake/remaining*float64(end-s.spent())))
		for _, st := range stages {
			st.review(&s.workers[0].random)
		}
	}
	for _, c := range contenders {
		if last := c.last(); last.built() {
			s.consider(&last.best)
			c.record = min(c.record, last.best.finishes.Total())
			if kVerbose > 0 {
				fmt.Println(s.spent()*1000/s.share(1), last.order.classes, last.best.finishes, last.best.score())
			}
		}
	}
}
