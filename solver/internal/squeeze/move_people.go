package squeeze

import "math/bits"

// recruit brings somebody whom a short intervention lacks into its team, from
// the pool or another team, perhaps in exchange for a member.
func (w *worker) recruit(j int, allowance float32) {
	id := w.placed[j].team
	t := &w.teams[id]
	d := &w.days[t.day]
	if w.placed[j].friction > 0 && w.random.percent(70) {
		w.appease(id)
		return
	}
	lacking, _ := w.marginsOf(j)
	at := w.random.below(w.nobody)
	for range min(w.nobody, recruitsScanned) {
		if at++; at == w.nobody {
			at = 0
		}
		if from := d.teamOf(at); common(lacking, w.skills[at]) > 0 && from != away && from != id {
			w.bringIn(at, id, allowance)
			return
		}
	}
}

// bringIn picks the cheapest way to move one technician into a team: outright
// or for a member, their old team making do with that member or an idle one.
func (w *worker) bringIn(joins, id int, allowance float32) {
	t := &w.teams[id]
	from := w.days[t.day].teamOf(joins)
	allowance += w.leeway(t)
	var donor *team
	stand, standRise := w.nobody, float32(wage)
	if from != pool {
		donor = &w.teams[from]
		allowance += w.leeway(donor)
		stand, standRise = w.standIn(joins, from)
	}
	leaves, swapped, least := w.nobody, false, w.crewRise(t, w.nobody, joins)+standRise
	for _, member := range t.members {
		rise := w.crewRise(t, member, joins)
		if toPool := rise + standRise - wage; toPool < least {
			leaves, swapped, least = member, false, toPool
		}
		if donor != nil && rise < least {
			if rise += w.crewRise(donor, joins, member); rise < least {
				leaves, swapped, least = member, true, rise
			}
		}
	}
	if least > allowance {
		return
	}
	w.enlistParty(t.day, joins, id)
	if swapped {
		w.enlistParty(t.day, leaves, from)
	} else {
		if leaves != w.nobody {
			w.enlistParty(t.day, leaves, pool)
		}
		if stand != w.nobody {
			w.enlistParty(t.day, stand, from)
		}
	}
	w.settle(w.allowance)
}

// standIn finds the idle technician, or nobody, who best makes up for a member
// leaving, and the rise in energy with them.
func (w *worker) standIn(leaves, id int) (stand int, rise float32) {
	t := &w.teams[id]
	rise = w.crewRise(t, leaves, w.nobody)
	if rise == 0 || len(w.days[t.day].idle) == 0 {
		return w.nobody, rise
	}
	w.reliedOn(t, leaves)
	stand, _ = w.bestIdle(t.day, w.vital, idleScanned, id)
	if with := w.crewRise(t, leaves, stand) + w.wageOf(stand); with < rise {
		return stand, with
	}
	return w.nobody, rise
}

// reliedOn leaves in w.vital the skills for which a team depends on a member.
func (w *worker) reliedOn(t *team, member int) {
	for word := range w.vital {
		var tight uint64
		for _, j := range t.work {
			tight |= w.tight[j*w.width+word]
		}
		w.vital[word] = tight & w.skills[member][word]
	}
}

// rotate lets a member of an intervention's team go if they can be spared, and
// otherwise swaps them with somebody who can stand in.
func (w *worker) rotate(j int, allowance float32) {
	id := w.placed[j].team
	t := &w.teams[id]
	if len(t.members) == 0 {
		return
	}
	d, leaves := &w.days[t.day], w.random.among(t.members)
	w.reliedOn(t, leaves)
	allowance += w.leeway(t)
	if common(w.vital, w.vital) == 0 && w.random.percent(releaseChance) {
		w.enlistParty(t.day, leaves, pool)
		w.settle(w.allowance)
		return
	}
	tolerated := int(allowance + 0.1)
	joins := w.random.below(w.nobody)
	for range min(w.nobody, standInsScanned) {
		if joins++; joins == w.nobody {
			joins = 0
		}
		lost := 0
		for word, vital := range w.vital {
			lost += bits.OnesCount64(vital &^ w.skills[joins][word])
		}
		if lost > tolerated {
			continue
		}
		from := d.teamOf(joins)
		if from == away || from == id {
			continue
		}
		rise := float32(0)
		if from != pool {
			rise = w.crewRise(&w.teams[from], joins, leaves) - w.leeway(&w.teams[from])
		}
		if rise <= allowance && rise+w.crewRise(t, leaves, joins) <= allowance {
			w.enlistParty(t.day, joins, id)
			w.enlistParty(t.day, leaves, from)
			w.settle(w.allowance)
			return
		}
	}
}

// appease brings in somebody whom an edit wants in the team or lets a member
// go, and refills the teams from the pool.
func (w *worker) appease(id int) {
	t := &w.teams[id]
	if people := w.missing(id); len(people) > 0 && w.random.percent(75) {
		joins := w.random.among(people)
		from := w.days[t.day].teamOf(joins)
		if from == away {
			return
		}
		w.enlistParty(t.day, joins, id)
		if w.trim(id); from != pool {
			if len(t.members) > 1 && w.random.percent(50) {
				w.enlistParty(t.day, w.random.among(t.members), from)
			}
			w.staff(from, idleScanned)
		}
	} else if len(t.members) > 0 {
		w.enlistParty(t.day, w.random.among(t.members), pool)
		if w.random.percent(50) {
			w.staff(id, idleScanned)
		}
	}
	w.settle(w.allowance)
}
