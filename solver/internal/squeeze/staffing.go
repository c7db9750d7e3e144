package squeeze

// wholePool is the reach of a search through every idle technician.
const wholePool = 1 << 20

// bestIdle finds, among so many of a day's idle, who has most of the lacking
// skills and is welcome in the team.
func (w *worker) bestIdle(on int, lacking skillSet, reach, forTeam int) (best, help int) {
	idle := w.days[on].idle
	best = w.nobody
	at := w.random.below(len(idle))
	for range min(len(idle), reach) {
		candidate := int(idle[at])
		if at++; at == len(idle) {
			at = 0
		}
		if offers := common(lacking, w.skills[candidate]); offers > help && (!w.ruled || w.isWelcome(candidate, forTeam)) {
			best, help = candidate, offers
		}
	}
	return best, help
}

// poolNeeds is what all of a team's work needs.
func (w *worker) poolNeeds(t *team) tally {
	if len(t.work) == 1 {
		return w.work[t.work[0]].need
	}
	clear(w.joint)
	for _, j := range t.work {
		for i, word := range w.work[j].need {
			w.joint[i] |= word
		}
	}
	return w.joint
}

// staff hires from the pool until the team can do its work or nobody helps,
// then lets go whoever it can spare. It gives the shortfall that remains.
func (w *worker) staff(id, reach int) int {
	t := &w.teams[id]
	need := w.poolNeeds(t)
	for {
		if w.ruled {
			w.hireWanted(id)
		}
		gap := margins(need, t.supply, w.wanted, w.vital)
		hire := w.nobody
		if gap > 0 {
			hire, _ = w.bestIdle(t.day, w.wanted, reach, id)
		}
		if hire == w.nobody {
			w.spare(id, need)
			return gap
		}
		w.enlist(t.day, hire, id)
	}
}

func (w *worker) hireWanted(id int) {
	on := w.teams[id].day
	for hired := true; hired; {
		hired = false
		for _, technician := range w.missing(id) {
			if w.days[on].teamOf(technician) == pool {
				w.enlist(on, technician, id)
				hired = true
			}
		}
	}
}

// trim lets go the members that a team's work does not need.
func (w *worker) trim(id int) {
	t := &w.teams[id]
	need := w.poolNeeds(t)
	margins(need, t.supply, w.wanted, w.vital)
	w.spare(id, need)
}

// spare is trim where w.vital is up to date.
func (w *worker) spare(id int, need tally) {
	t := &w.teams[id]
	for {
		spared := w.nobody
		for _, member := range t.members {
			if common(w.vital, w.skills[member]) == 0 && (!w.ruled || !w.isWanted(member, t)) {
				spared = member
				break
			}
		}
		if spared == w.nobody || w.anchored && w.isHomeToAny(t) {
			return
		}
		w.enlist(t.day, spared, pool)
		margins(need, t.supply, w.wanted, w.vital)
	}
}
