package squeeze

import (
	"math"

	"example.com/crewplan/instance/plan"
)

// descent is one worker's progress in lowering a stage's deadline. It can be put down and taken up again.
type descent struct {
	class   int
	reached standing
	step    int
	// patience is how many moves an attempt may go without progress.
	patience int64
	// failures counts the attempts that have failed since the step became the smallest,
	// and refusals those in a row whose deadlines could not even be imposed.
	failures, refusals int
	attempt
}

// attempt is a try at one set of deadlines.
type attempt struct {
	trial             *state
	underWay, isTrade bool
	// fewest is the least number of short interventions seen, and idle the moves since then.
	fewest    int
	age, idle int64
}

const (
	// leastPatience keeps small instances from giving up at once.
	leastPatience = 2000
	mostRefusals  = 100
	// movesAStint is how often a descent looks at its progress.
	movesAStint = 5000
)

func (p *problem) newDescent(from standing, class int) *descent {
	d := &descent{class: class, reached: standing{state: &state{}}, step: p.grain, patience: leastPatience}
	if d.trial = (&state{}); class != anyClass {
		d.step = p.longestStep(from.finishes[class])
	}
	if !from.anchored {
		d.patience += movesOfPatience * int64(len(from.active))
	}
	d.restartFrom(from)
	return d
}

func (d *descent) restartFrom(from standing) {
	d.reached.copyFrom(from.state)
	d.reached.finishes, d.underWay, d.failures, d.refusals = from.finishes, false, 0, 0
}

// exhausted reports whether no lower deadline can be imposed.
func (d *descent) exhausted() bool { return d.refusals > mostRefusals }

func (p *problem) longestStep(finish int) int { return p.rounded(max(p.dayLength/2, finish/32)) }

func (p *problem) rounded(step int) int { return max(step/p.grain, 1) * p.grain }

// descend lowers a deadline step by step: impose it, anneal the shortfall away, and go again.
func (w *worker) descend(d *descent) {
	for w.pace.more() && !d.exhausted() {
		if w.state = d.trial; !d.underWay && !w.beginAttempt(d) {
			continue
		}
		began := w.pace.moves
		solved := w.anneal(min(movesAStint, d.patience))
		d.idle, d.age = d.idle+w.pace.moves-began, d.age+w.pace.moves-began
		switch {
		case solved:
			w.succeed(d)
		case len(w.short.members) < d.fewest:
			d.fewest, d.idle = len(w.short.members), 0
		case d.idle >= d.patience:
			w.fail(d)
		}
	}
}

// beginAttempt sets up the next trial, and reports whether its deadlines could be imposed.
func (w *worker) beginAttempt(d *descent) bool {
	from, deadlines := d.reached.state, d.reached.deadlines
	isTrade := d.class == anyClass || d.failures > 0 && w.random.percent(stageTradeChance)
	switch {
	case from.anchored && w.random.percent(originChance):
		from, deadlines = w.origin, w.nearOrigin(deadlines)
	case isTrade:
		deadlines = w.proposeTrade(deadlines, d.class)
	default:
		deadlines[d.class] -= d.step
	}
	forgone := forgoneShare
	if d.failures > 0 {
		forgone += (1 - forgoneShare) * w.random.fraction()
	}
	w.copyFrom(from)
	w.leastPromise = w.promise - int(forgone*float64(inForce(d.reached.deadlines)-inForce(deadlines)))
	if !w.impose(deadlines) {
		if d.refusals++; d.step == w.grain {
			d.failures++
		}
		d.step = w.rounded(d.step / 2)
		return false
	}
	w.drawWeighting()
	d.attempt, d.refusals = attempt{trial: d.trial, underWay: true, isTrade: isTrade, fewest: len(w.short.members)}, 0
	return true
}

// drawWeighting picks how fast an attempt's weights grow, and how much it guards the earlier stages.
func (w *worker) drawWeighting() {
	w.growth = float32(weightGrowth * math.Pow(growthSpread, 2*w.random.fraction()-1))
	settled := float32(settledWeight)
	if w.random.percent(guardChance) {
		settled = guardedWeight
	}
	for i, j := range w.active {
		place := &w.placed[j]
		learnt := place.weight - place.base
		if place.base = w.work[j].weight; i < w.settled {
			place.base *= settled
		}
		place.weight = place.base + learnt
	}
}

func (w *worker) succeed(d *descent) {
	d.trial, d.underWay, d.failures = d.reached.state, false, 0
	if d.reached = w.conclude(); !d.isTrade && d.age < d.patience/quickSuccess {
		d.step = min(2*d.step, w.longestStep(d.reached.finishes[d.class]))
	}
}

func (w *worker) fail(d *descent) {
	switch {
	case d.isTrade:
		d.patience, d.underWay = int64(tradePatienceGrowth*float64(d.patience)), false
		d.failures++
	case d.step > w.grain:
		d.step, d.underWay = w.rounded(d.step/2), false
	default:
		d.patience, d.idle = int64(patienceGrowth*float64(d.patience)), 0
		d.underWay = !w.random.percent(retryChance)
		d.failures++
	}
}

// standing is a solved state with its finishing times.
type standing struct {
	*state
	finishes plan.Finishes
}

// conclude compacts a solved state, and lowers the deadlines that are in force to its finishing times.
func (w *worker) conclude() standing {
	finishes, deadlines := w.compact(), w.deadlines
	for class := range deadlines {
		if deadlines[class] != never {
			deadlines[class] = finishes[class]
		}
	}
	w.setDeadlines(deadlines)
	return standing{w.state, finishes}
}

// concludeAll is conclude for a complete state, with all four deadlines put in force.
func (w *worker) concludeAll() standing {
	w.deadlines = plan.Finishes{}
	return w.conclude()
}

// inForce is the cost of the deadlines that have been set.
func inForce(deadlines plan.Finishes) int {
	for class, deadline := range deadlines {
		if deadline == never {
			deadlines[class] = 0
		}
	}
	return deadlines.Total()
}

// score compares two states of one stage, lowest best.
func (s standing) score() int { return inForce(s.deadlines) - s.promise }
