package proof

import (
	"fmt"
	"math"
	"slices"

	"example.com/crewplan/instance"
	"example.com/crewplan/instance/edit"
)

// team is what is known of the people who do some jobs together on one day.
type team struct {
	work      []int
	must, may set
	load      int
	// scarce is a need that left no choice of people, for the explanation.
	scarce *instance.Need
}

func (t *trial) teamFor(work int, r *roster) *team {
	j := &t.jobs[work]
	crew := &team{work: []int{work}, must: t.people(j.pinned...), may: slices.Clone(r.able), load: j.duration}
	if j.crew != nil {
		crew.must.addAll(j.crew)
		crew.may.keepOnly(j.crew)
	}
	for _, person := range j.banned {
		crew.may.remove(person)
	}
	return crew
}

// open counts the choices that are left. It falls with every deduction.
func (c *team) open() int { return c.may.count() - c.must.count() }

// obey draws every conclusion from the rules about who works with whom.
func (c *team) obey(rules []*demand) {
	for before := math.MaxInt; len(rules) > 0 && c.open() < before; {
		before = c.open()
		for _, rule := range rules {
			switch people := rule.people; rule.Kind {
			case edit.Apart:
				c.excludes(people[0], people[1])
				c.excludes(people[1], people[0])
			case edit.Together:
				c.brings(people[0], people[1])
				c.brings(people[1], people[0])
			case edit.Tutor:
				c.brings(people[1], people[0])
			default:
				c.allOrNone(people)
			}
		}
	}
}

func (c *team) excludes(person, other int) {
	if c.must.has(person) {
		c.may.remove(other)
	}
}

func (c *team) brings(person, other int) {
	if c.must.has(person) {
		c.must.add(other)
	} else if !c.may.has(other) {
		c.may.remove(person)
	}
}

func (c *team) allOrNone(people []int) {
	crew := newSet(len(c.may)*64, people...)
	if c.must.shared(crew) > 0 {
		c.must.addAll(crew)
		c.may.keepOnly(crew)
	} else if c.must.count() > 0 || !crew.within(c.may) {
		c.may.removeAll(crew)
	}
}

// staff narrows the team down as far as it can, and says why it cannot exist, or gives "".
func (t *trial) staff(c *team, r *roster) string {
	if r.cars == 0 {
		return fmt.Sprintf("%s needs a car%s", t.jobNames(c.work), t.on(r.day))
	}
	for before := math.MaxInt; c.open() < before; {
		c.obey(r.rules)
		before = c.open()
		if !c.must.within(c.may) {
			return t.torn(c, r)
		}
		if finding := t.meetNeeds(c, r); finding != "" {
			return finding
		}
	}
	return ""
}

func (t *trial) meetNeeds(c *team, r *roster) string {
	for _, work := range c.work {
		for i, need := range t.jobs[work].needs {
			skilled := t.skilled(skill{need.Domain, need.Level})
			have := c.may.shared(skilled)
			if have < need.Count {
				return t.shortOf(c, work, need, r)
			}
			if have == need.Count && c.must.shared(skilled) < have {
				needed := slices.Clone(c.may)
				needed.keepOnly(skilled)
				c.must.addAll(needed)
				c.scarce = &t.jobs[work].needs[i]
			}
		}
	}
	switch c.may.count() {
	case 0:
		return fmt.Sprintf("nobody is left to do %s%s", t.jobNames(c.work), t.on(r.day))
	case 1:
		c.must.addAll(c.may)
	}
	return ""
}

func (t *trial) torn(c *team, r *roster) string {
	subject := "the team for " + t.jobNames(c.work)
	if person, away := c.must.outside(r.present); away {
		when := "not available" + t.on(r.day)
		if r.day == anyDay {
			when = "never available"
		}
		return fmt.Sprintf("%s must include %s, who is %s%s", subject, t.in.TechnicianLabel(person), when, t.scarcity(c))
	}
	person, _ := c.must.outside(c.may)
	return fmt.Sprintf("%s would have to both include and leave out %s%s%s", subject, t.in.TechnicianLabel(person), t.on(r.day), t.scarcity(c))
}

func (t *trial) scarcity(c *team) string {
	if c.scarce == nil {
		return ""
	}
	return fmt.Sprintf(" (the need for %s leaves no choice of people)", t.in.NeedLabel(*c.scarce))
}

func (t *trial) shortOf(c *team, work int, need instance.Need, r *roster) string {
	skilled := t.skilled(skill{need.Domain, need.Level})
	among, have := "of those who can join its team"+t.on(r.day), c.may.shared(skilled)
	switch {
	case skilled.count() < need.Count:
		among, have = "in the whole workforce", skilled.count()
	case c.open() == 0 && c.scarce == nil && c.may.count() > 0:
		among = "in its crew (" + t.names(slices.Collect(c.may.members())) + ")"
	case r.day != anyDay && r.present.shared(skilled) < need.Count:
		among, have = "of those at work"+t.on(r.day), r.present.shared(skilled)
	}
	who := fmt.Sprintf("only %d have", have)
	if have < 2 {
		who = [...]string{"nobody has", "only one has"}[have]
	}
	return fmt.Sprintf("%s needs %s, and %s %s that", t.name(work), t.in.NeedLabel(need), among, who)
}
