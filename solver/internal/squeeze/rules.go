package squeeze

import (
	"slices"

	"example.com/crewplan/instance/edit"
	"example.com/crewplan/solver/internal/model"
)

// rules are the edits about who works on what and with whom. Breaking one is
// friction, which the search drives to zero along with the shortfall in skills.
type rules struct {
	// ruled is false where there are none, and the search can skip all this.
	ruled bool
	// pairings lists, for each technician, those that name them.
	pairings [][]pairing
}

// hard is the wish number of a rule that is no wish.
const hard = -1

// seatRule wants a technician in, or out of, the team that does an intervention.
type seatRule struct {
	technician int
	wanted     bool
	wish       int
}

type pairing struct {
	model.Pairing
	wish int
}

func (p *problem) compileRules() {
	m := p.model
	p.pairings = make([][]pairing, p.nobody+1)
	for j := range p.work {
		work := &p.work[j]
		terms := m.Terms[work.source]
		for _, t := range slices.Compact(slices.Sorted(slices.Values(slices.Concat(terms.Pinned, terms.Crew)))) {
			work.seats = append(work.seats, seatRule{t, true, hard})
		}
		for _, t := range terms.Banned {
			work.seats = append(work.seats, seatRule{t, false, hard})
		}
		if work.mostPeople = p.nobody; terms.Crew != nil {
			work.mostPeople = len(terms.Crew)
		}
		p.ruled = p.ruled || len(work.seats) > 0
	}
	for _, rule := range m.Pairings {
		p.addPairing(pairing{rule, hard})
	}
	for number, wish := range m.Wishes {
		if wish.Kind == edit.Together || wish.Kind == edit.Apart {
			p.addPairing(pairing{wish.Pairing, number})
		} else if j := p.numbers[wish.Intervention]; j != leftOut {
			p.work[j].seats = append(p.work[j].seats, seatRule{wish.Technicians[0], wish.Kind == edit.Pin, number})
		}
	}
	p.ruled = p.ruled || len(m.Pairings)+len(m.Wishes) > 0 ||
		slices.ContainsFunc(m.Edits, func(e edit.Edit) bool { return e.Kind == edit.Cars })
}

func (p *problem) addPairing(rule pairing) {
	for _, t := range rule.Technicians {
		p.pairings[t] = append(p.pairings[t], rule)
	}
}

func (w *worker) binds(wish int) bool { return wish == hard || w.granted[wish] }

func (w *worker) bindsOn(rule *pairing, on int) bool {
	return w.binds(rule.wish) && rule.Days.Contains(on+1)
}

// mustKeep reports whether a rule or a granted wish keeps the intervention in-house.
func (w *worker) mustKeep(j int) bool {
	for _, rule := range w.work[j].seats {
		if rule.wanted && w.binds(rule.wish) {
			return true
		}
	}
	return w.work[j].keep
}

// frictionIn counts the edits that an intervention would break in a team.
func (w *worker) frictionIn(j, id int) int32 {
	work, t := &w.work[j], &w.teams[id]
	friction := t.friction + int32(max(0, len(t.members)-work.mostPeople))
	for _, rule := range work.seats {
		if (w.days[t.day].teamOf(rule.technician) == id) != rule.wanted && w.binds(rule.wish) {
			friction++
		}
	}
	return friction
}

// teamFriction counts the edits that a team breaks by working at all.
func (w *worker) teamFriction(id int) (friction int32) {
	t := &w.teams[id]
	if t.carless {
		friction++
	}
	for _, member := range t.members {
		for i := range w.pairings[member] {
			rule := &w.pairings[member][i]
			if !w.bindsOn(rule, t.day) {
				continue
			}
			present := 0
			for _, other := range rule.Technicians {
				if w.days[t.day].teamOf(other) == id {
					present++
				} else if w.drags(rule, member, other, t.day) {
					friction++
				}
			}
			if rule.Kind == edit.Crew {
				friction += int32(len(t.members) - present)
			} else if rule.Kind == edit.Apart && present == 2 && member == rule.Technicians[0] {
				friction++
			}
		}
	}
	return friction
}

// drags reports whether the rule lets one technician work only beside the other.
func (w *worker) drags(rule *pairing, one, other, on int) bool {
	switch {
	case one == other, rule.Kind == edit.Apart:
		return false
	case rule.Kind == edit.Together:
		return w.days[on].seats[other] != away
	}
	return rule.Kind == edit.Crew || other == rule.Technicians[0]
}

// missing lists the people whom an edit wants in the team and who are not in it.
func (w *worker) missing(id int) []int {
	t := &w.teams[id]
	d, people := &w.days[t.day], w.people[:0]
	for _, j := range t.work {
		for _, rule := range w.work[j].seats {
			if rule.wanted && w.binds(rule.wish) && d.teamOf(rule.technician) != id {
				people = append(people, rule.technician)
			}
		}
	}
	for _, member := range t.members {
		for i := range w.pairings[member] {
			rule := &w.pairings[member][i]
			for _, other := range rule.Technicians {
				if d.teamOf(other) != id && w.bindsOn(rule, t.day) && w.drags(rule, member, other, t.day) {
					people = append(people, other)
				}
			}
		}
	}
	w.people = people
	return people
}

// isWanted reports whether an edit may be what keeps a member in the team.
func (w *worker) isWanted(technician int, t *team) bool {
	for _, j := range t.work {
		for _, rule := range w.work[j].seats {
			if rule.technician == technician && rule.wanted && w.binds(rule.wish) {
				return true
			}
		}
	}
	for i := range w.pairings[technician] {
		rule := &w.pairings[technician][i]
		for _, other := range rule.Technicians {
			if w.bindsOn(rule, t.day) && w.drags(rule, other, technician, t.day) && slices.Contains(t.members, other) {
				return true
			}
		}
	}
	return false
}

// isWelcome reports whether an idle technician, with any idle partners, could
// join the team without plainly breaking an edit.
func (w *worker) isWelcome(technician, id int) bool {
	t := &w.teams[id]
	for _, j := range t.work {
		for _, rule := range w.work[j].seats {
			if rule.technician == technician && !rule.wanted && w.binds(rule.wish) {
				return false
			}
		}
	}
	for i := range w.pairings[technician] {
		rule := &w.pairings[technician][i]
		if !w.bindsOn(rule, t.day) {
			continue
		}
		for _, other := range rule.Technicians {
			where := w.days[t.day].teamOf(other)
			if rule.Kind == edit.Apart && where == id || rule.Kind == edit.Crew && len(t.members) > 0 ||
				where != id && where != pool && w.drags(rule, technician, other, t.day) {
				return false
			}
		}
		if rule.Kind == edit.Crew && !w.couldDo(rule.Technicians, t) {
			return false
		}
	}
	return true
}

func (w *worker) couldDo(people []int, t *team) bool {
	clear(w.trial)
	for _, person := range people {
		w.trial.add(w.skills[person])
	}
	for _, j := range t.work {
		if shortfall(w.work[j].need, w.trial) > 0 {
			return false
		}
	}
	return true
}

// enlistParty moves a technician along with those who may only work beside them, or they beside.
func (w *worker) enlistParty(on, technician, to int) {
	from := w.days[on].teamOf(technician)
	w.enlist(on, technician, to)
	for i := range w.pairings[technician] {
		rule := &w.pairings[technician][i]
		for _, other := range rule.Technicians {
			where := w.days[on].teamOf(other)
			if where == to || where == away || !w.bindsOn(rule, on) {
				continue
			}
			if to != pool && w.drags(rule, technician, other, on) || from != pool && where == from && w.drags(rule, other, technician, on) {
				w.enlistParty(on, other, to)
			}
		}
	}
}
