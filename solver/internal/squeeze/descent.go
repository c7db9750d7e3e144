package squeeze

import "example.com/crewplan/instance/plan"

// descent is one worker's progress in lowering a stage's deadline. It can be put down and taken up again.
type descent struct {
	class   int
	reached standing
	// trial is the attempt at a lower deadline, where one is under way.
	trial    *state
	underWay bool
	trading  bool
	step     int
	// An attempt is given up when it has gone patience moves (idle) without
	// getting below the fewest short interventions that it has seen.
	patience, idle, age int64
	fewest              int
	// failures counts the attempts in a row that have failed at the smallest step.
	failures int
	refusals int
	// exhausted is set where no lower deadline can be imposed.
	exhausted bool
}

func (p *problem) newDescent(from standing, class int) *descent {
	d := &descent{class: class, trial: &state{}, reached: standing{state: &state{}}}
	d.step, d.patience = p.grain, 2000+int64(movesOfPatience*len(from.active))
	if class != anyClass {
		d.step = p.longestStep(from.finishes[class])
	}
	if from.anchored {
		d.patience = int64(anchoredPatience)
	}
	d.restartFrom(from)
	return d
}

func (d *descent) restartFrom(from standing) {
	d.reached.copyFrom(from.state)
	d.reached.finishes, d.underWay, d.exhausted, d.failures = from.finishes, false, false, 0
}

func (p *problem) longestStep(finish int) int { return p.rounded(max(p.dayLength/2, finish/32)) }

func (p *problem) rounded(step int) int { return max(step/p.grain, 1) * p.grain }

// descend lowers a deadline step by step: impose it, anneal the shortfall away, and go again.
func (w *worker) descend(d *descent) {
	const stint = 5000
	for w.state = d.trial; w.pace.more() && !d.exhausted; w.state = d.trial {
		if !d.underWay && !w.attempt(d) {
			continue
		}
		began := w.pace.moves
		solved := w.anneal(min(stint, d.patience))
		d.idle, d.age = d.idle+w.pace.moves-began, d.age+w.pace.moves-began
		switch {
		case solved:
			d.trial, d.underWay, d.failures = d.reached.state, false, 0
			if d.reached = w.conclude(); !d.trading && d.age < d.patience/int64(quickSuccess) {
				d.step = min(2*d.step, w.longestStep(d.reached.finishes[d.class]))
			}
		case len(w.short.members) < d.fewest:
			d.fewest, d.idle = len(w.short.members), 0
		case d.idle < d.patience:
		case d.trading:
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
}

// attempt sets up the next trial, and reports whether its deadlines could be imposed.
func (w *worker) attempt(d *descent) bool {
	const mostRefusals = 100
	w.copyFrom(d.reached.state)
	deadlines := w.lowered(d)
	if w.anchored && w.random.percent(originChance) {
		w.copyFrom(w.origin)
		deadlines = w.nearOrigin(d.reached.finishes)
	}
	forgo := forgoneShare
	if d.failures > 0 {
		forgo += (1 - forgoneShare) * w.random.fraction()
	}
	w.leastPromise = w.promise - int(forgo*float64(inForce(d.reached.deadlines)-inForce(deadlines)))
	if !w.impose(deadlines) {
		if d.refusals++; d.step == w.grain {
			d.failures++
		}
		d.exhausted, d.step = d.refusals > mostRefusals, w.rounded(d.step/2)
		return false
	}
	settled := float32(settledWeight)
	if w.random.percent(guardChance) {
		settled = float32(guardedWeight)
	}
	w.resetWeights(settled)
	d.refusals = 0
	d.underWay, d.fewest, d.idle, d.age = true, len(w.short.members), 0, 0
	return true
}

// lowered gives the deadlines to try: a plain step down, or when that is stuck, at times a trade.
func (w *worker) lowered(d *descent) plan.Finishes {
	deadlines := d.reached.deadlines
	if d.trading = d.class == anyClass || d.failures > 0 && w.random.percent(stageTradeChance); d.trading {
		return w.proposeTrade(deadlines, d.class)
	}
	deadlines[d.class] -= d.step
	return deadlines
}

func (w *worker) resetWeights(settled float32) {
	for i, j := range w.active {
		place := &w.placed[j]
		learnt := place.weight - place.base
		if place.base = w.work[j].weight; i < w.settled {
			place.base *= settled
		}
		place.weight = place.base + learnt
	}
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
