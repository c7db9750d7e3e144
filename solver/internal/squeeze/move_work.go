package squeeze

// relocate offers an intervention to a few teams of one day, and moves it to
// the first that is good enough, swapping work back until both days fit.
func (w *worker) relocate(j, on int, allowance float32) {
	if len(w.days[on].teams) == 0 {
		return
	}
	from, teams := w.placed[j].team, w.days[on].teams
	reach := allowance
	if source := &w.teams[from]; len(source.work) == 1 {
		reach += source.payroll()
	}
	at := w.random.below(len(teams))
	for range min(len(teams), teamsScanned) {
		to := teams[at]
		if at++; at == len(teams) {
			at = 0
		}
		if to == from {
			continue
		}
		if rise := w.riseIn(j, to); rise <= reach {
			w.exchange(j, to, w.nobody, allowance-rise)
			return
		}
	}
}

// relocateAndHire moves an intervention to a team that takes on one idle technician for it.
func (w *worker) relocateAndHire(j, on int, allowance float32) {
	if len(w.days[on].teams) == 0 || len(w.days[on].idle) == 0 {
		return
	}
	place, to := &w.placed[j], w.random.among(w.days[on].teams)
	if to == place.team {
		return
	}
	gap := margins(w.work[j].need, w.teams[to].supply, w.wanted, w.vital)
	hire, help := w.nobody, 0
	if gap > 0 {
		hire, help = w.bestIdle(on, w.wanted, idleScanned, to)
	}
	allowance -= place.weight*float32(int32(gap-help)-place.gap) + w.wageOf(hire)
	if source := &w.teams[place.team]; allowance >= 0 || len(source.work) == 1 && allowance+source.payroll() >= 0 {
		w.exchange(j, to, hire, allowance)
	}
}

// exchange moves an intervention that has been priced already, with whatever
// else must go each way for both teams' days to fit.
func (w *worker) exchange(j, to, hire int, allowance float32) {
	from := w.placed[j].team
	source, target := &w.teams[from], &w.teams[to]
	sourceRoom := w.room(source.day) - source.load + w.work[j].duration
	targetRoom := w.room(target.day) - target.load - w.work[j].duration
	going, coming := w.going[:0], w.coming[:0]
	going = append(going, j)

	swap := targetRoom < 0 || w.random.percent(swapChance)
	at := w.random.below(len(target.work))
	for left := len(target.work); swap && left > 0; left-- {
		k := target.work[at]
		if at++; at == len(target.work) {
			at = 0
		}
		if rise := w.riseIn(k, from); rise <= allowance && (source.day == target.day || w.suitsDay(k, source.day)) {
			coming, allowance = append(coming, k), allowance-rise
			sourceRoom, targetRoom = sourceRoom-w.work[k].duration, targetRoom+w.work[k].duration
			swap = targetRoom < 0
		}
	}
	if targetRoom < 0 {
		return
	}
	for i := 0; sourceRoom < 0 && i < len(source.work); i++ {
		k := source.work[i]
		if k == j || w.work[k].duration > targetRoom {
			continue
		}
		if rise := w.riseIn(k, to); rise <= allowance && (source.day == target.day || w.suitsDay(k, target.day)) {
			going, allowance = append(going, k), allowance-rise
			sourceRoom, targetRoom = sourceRoom+w.work[k].duration, targetRoom-w.work[k].duration
		}
	}
	w.going, w.coming = going, coming
	if sourceRoom < 0 {
		return
	}
	w.cross(from, to)
	if hire != w.nobody {
		w.enlist(target.day, hire, to)
	}
	w.settle(w.allowance)
}

// cross sends w.going one way and w.coming the other. Two of the same length
// just take each other's times, which spares timing both teams.
func (w *worker) cross(from, to int) {
	if len(w.going) == 1 && len(w.coming) == 1 {
		j, k := w.going[0], w.coming[0]
		jStart, kStart := w.placed[j].start, w.placed[k].start
		if w.work[j].duration == w.work[k].duration && !w.anchored && w.suitsStart(j, kStart) && w.suitsStart(k, jStart) {
			w.sendAt(j, to, kStart)
			w.sendAt(k, from, jStart)
			return
		}
	}
	for _, j := range w.going {
		w.send(j, to)
	}
	for _, k := range w.coming {
		w.send(k, from)
	}
}

// retime shuffles the times in an intervention's team, to make room for its chain.
func (w *worker) retime(j int) {
	if len(w.work[j].predecessors)+len(w.work[j].successors) > 0 || w.anchored {
		w.touch(w.placed[j].team, needsTiming)
		w.settle(w.allowance)
	}
}

// branchOut gives an intervention, or all its team's work, to a new team from the pool.
func (w *worker) branchOut(j, on int) {
	from := w.placed[j].team
	d, source := &w.days[on], &w.teams[from]
	whole := len(source.work) == 1 || w.random.percent(wholeTeamChance)
	free := len(d.idle)
	if on == source.day {
		free += len(source.members) - 1
	}
	if free < w.work[j].crew || len(d.teams) >= d.cars {
		return
	}
	w.going, w.coming = append(w.going[:0], j), w.coming[:0]
	if whole {
		if w.going = append(w.going[:0], source.work...); !w.allSuit(w.going, on) || source.load > w.room(on) {
			return
		}
	}
	w.restaffed(from, w.open(on))
}

// regroup swaps work between two teams whatever their skills, and staffs both anew.
func (w *worker) regroup(j, on int) {
	if len(w.days[on].teams) == 0 {
		return
	}
	from, to := w.placed[j].team, w.random.among(w.days[on].teams)
	if from == to {
		return
	}
	source, target := &w.teams[from], &w.teams[to]
	w.going, w.coming = append(w.going[:0], j), w.coming[:0]
	sent := w.work[j].duration
	if w.random.percent(wholeTeamChance) {
		w.going, sent = append(w.going[:0], source.work...), source.load
	}
	if len(w.days[on].idle)+len(target.members) < w.work[j].crew && source.day != on {
		return
	}
	for at := w.random.below(len(target.work)); target.load+sent > w.room(on) && len(w.coming) < len(target.work); at++ {
		k := target.work[at%len(target.work)]
		w.coming, sent = append(w.coming, k), sent-w.work[k].duration
	}
	if source.load-sent <= w.room(source.day) && (source.day == on || w.allSuit(w.going[1:], on) && w.allSuit(w.coming, source.day)) {
		w.restaffed(from, to)
	}
}

func (w *worker) allSuit(work []int, on int) bool {
	for _, j := range work {
		if !w.suitsDay(j, on) {
			return false
		}
	}
	return true
}

// restaffed crosses work between two teams, and fits their crews to it.
func (w *worker) restaffed(from, to int) {
	var relief float32
	for _, k := range w.coming {
		relief += w.placed[k].weight * float32(w.placed[k].gap)
	}
	for _, k := range w.teams[from].work {
		relief += w.placed[k].weight * float32(w.placed[k].gap)
	}
	relief += w.teams[from].payroll() + w.strayPull(&w.teams[from])
	w.cross(from, to)
	if w.teams[from].day == w.teams[to].day {
		w.trim(from)
	}
	if w.staff(to, idleScanned); w.teamRise(to)-relief > w.allowance {
		w.abandon()
		return
	}
	if w.staff(from, idleScanned); w.outlay+w.teamRise(to)+w.teamRise(from) > w.allowance {
		w.abandon()
		return
	}
	w.settle(w.allowance)
}
