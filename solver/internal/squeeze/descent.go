package squeeze

import "example.com/crewplan/instance/plan"

// descent is one worker's progress in lowering a deadline. It can be put down and taken up again.
type descent struct {
	reached standing
	// trial is the attempt at a lower deadline, where one is under way.
	trial    *state
	underWay bool
	step     int
	patience int64
	// exhausted is set where no lower deadline can be imposed.
	exhausted bool
}

func (p *problem) startDescent(d *descent, from standing, class int) {
	if d.trial == nil {
		d.trial, d.reached.state = &state{}, &state{}
	}
	d.reached.copyFrom(from.state)
	d.reached.finishes, d.underWay, d.exhausted = from.finishes, false, false
	if d.step == 0 {
		d.step = p.rounded(max(p.dayLength/2, from.finishes[class]/32))
		d.patience = 2000 + int64(kPatience*len(from.active))
	}
}

func (p *problem) rounded(step int) int { return max(step/p.grain, 1) * p.grain }

// descend lowers one deadline step by step: impose it, anneal the shortfall away, and go again.
func (w *worker) descend(d *descent, class int) {
	for w.pace.more() && !d.exhausted {
		w.state = d.trial
		if !d.underWay {
			w.copyFrom(d.reached.state)
			if d.underWay = w.impose(w.lowered(d, class)); !d.underWay {
				d.exhausted, d.step = d.step == w.grain, w.rounded(d.step/2)
				continue
			}
		}
		began := w.pace.moves
		switch {
		case w.anneal(d.patience):
			d.trial, d.underWay = d.reached.state, false
			d.reached = w.conclude()
			if w.pace.moves-began < d.patience/8 {
				d.step = min(2*d.step, w.rounded(max(w.dayLength/2, d.reached.finishes[class]/32)))
			}
		case !w.pace.more():
		case d.step > w.grain:
			d.step, d.underWay = w.rounded(d.step/2), false
		default:
			d.patience += d.patience / 2
			d.underWay = !w.random.percent(kRestart)
		}
	}
}

func (w *worker) lowered(d *descent, class int) plan.Finishes {
	deadlines := d.reached.deadlines
	deadlines[class] = d.reached.finishes[class] - d.step
	return deadlines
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

// score is the cost of the deadlines that are in force.
func (s standing) score() int {
	finishes := s.finishes
	for class, deadline := range s.deadlines {
		if deadline == never {
			finishes[class] = 0
		}
	}
	return finishes.Total()
}
