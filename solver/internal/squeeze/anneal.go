package squeeze

// solved reports whether the state is a valid plan for its active interventions.
func (w *worker) solved() bool {
	return len(w.short.members) == 0 && len(w.strays.members) <= w.mostStrays
}

// anneal makes up to so many moves, and reports whether they solved the state.
func (w *worker) anneal(moves int64) bool {
	period := int64(weighingPeriod)
	if w.anchored {
		period = anchoredWeighingPeriod
	}
	for ; moves > 0 && !w.solved() && w.pace.more(); moves -= period {
		for end := w.pace.moves + period; w.pace.moves < end && !w.solved(); w.pace.moves++ {
			w.move()
		}
		w.reweigh()
	}
	return w.solved()
}

// Where each kind of move's share of a draw ends.
const (
	relocateEnd  = relocateShare
	hireEnd      = relocateEnd + hireShare
	branchEnd    = hireEnd + branchShare
	regroupEnd   = branchEnd + regroupShare
	retimeEnd    = regroupEnd + retimeShare
	outsourceEnd = retimeEnd + outsourceShare
	allShares    = outsourceEnd + peopleShare
)

// move tries one random change.
func (w *worker) move() {
	draw := w.random.next()
	w.allowance = temperature * w.thresholds[draw%thresholdCount]
	focus, kind := int(draw>>16&0xffff)*100>>16, int(draw>>32&0xffff)*allShares>>16

	var j int
	switch {
	case focus < shortFocus && len(w.short.members) > 0:
		j = w.random.among(w.short.members)
	case w.anchored && focus < shortFocus+strayFocus && len(w.strays.members) > 0:
		if j = w.random.among(w.strays.members); focus >= shortFocus+strayFocus-goHomeFocus {
			w.goHome(j)
			return
		}
	case focus >= 100-freshFocus && w.settled < len(w.active):
		j = w.random.among(w.active[w.settled:])
	default:
		j = w.random.among(w.active)
	}

	switch {
	case w.placed[j].team < 0:
		if kind < hireShare {
			w.reclaim(j)
		}
	case kind < regroupEnd:
		w.moveWork(j, kind)
	case kind < retimeEnd:
		w.retime(j)
	case kind < outsourceEnd:
		// The work of later stages competes for the budget too.
		if later := w.random.below(len(w.work)); w.placed[later].team == parked && w.random.percent(laterWorkChance) {
			j = later
		}
		w.sendOut(j)
	case w.placed[j].gap > 0 && w.random.percent(recruitChance):
		w.recruit(j, w.allowance)
	default:
		w.rotate(j, w.allowance)
	}
}

func (w *worker) moveWork(j, kind int) {
	switch on, ok := w.drawDay(j); {
	case !ok:
	case kind < relocateEnd:
		w.relocate(j, on, w.allowance)
	case kind < hireEnd:
		w.relocateAndHire(j, on, w.allowance)
	case kind < branchEnd:
		w.branchOut(j, on)
	default:
		w.regroup(j, on)
	}
}

// reweigh makes what stays unsolved weigh more, so that in time it pushes
// something else aside. That, not the temperature, is how the search escapes.
func (w *worker) reweigh() {
	for _, j := range w.short.members {
		w.placed[j].weight += w.growth
	}
	if len(w.strays.members) > w.mostStrays {
		for _, j := range w.strays.members {
			w.placed[j].pull += pullGrowth
		}
	}
	if w.random.below(periodsADecay) != 0 {
		return
	}
	for _, j := range w.active {
		place := &w.placed[j]
		place.weight = place.base + (place.weight-place.base)*weightDecay
		if w.anchored {
			place.pull = basePull + (place.pull-basePull)*pullDecay
		}
	}
}
