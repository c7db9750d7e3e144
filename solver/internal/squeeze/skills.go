package squeeze

import (
	"cmp"
	"math/bits"
	"slices"

	"example.com/crewplan/instance"
)

// A skill is a domain at a level or higher. A skillSet has one bit a skill, and
// fits in one word on most instances.
type skillSet []uint64

// A tally counts people for every skill at once, in unary: it is a stack of
// skill sets, the first holding the skills counted at least once, the second
// those counted at least twice, and so on.
type tally []uint64

// shortfall counts the (person, skill) pairs that need asks for and supply lacks.
func shortfall(need, supply tally) int {
	supply = supply[:len(need)]
	missing := 0
	for i, word := range need {
		missing += bits.OnesCount64(word &^ supply[i])
	}
	return missing
}

// add counts one more person.
func (t tally) add(person skillSet) {
	for word, carry := range person {
		for i := word; i < len(t) && carry != 0; i += len(person) {
			t[i], carry = t[i]|carry, t[i]&carry
		}
	}
}

// margins is shortfall, and also fills in the skills that one more person would
// help with (lacking) and those that one person fewer would hurt (tight). With
// these two, a change of crew is priced without going through a tally.
// Supply must be at least one skill set taller than need.
func margins(need, supply tally, lacking, tight skillSet) int {
	missing, width := 0, len(lacking)
	for word := range lacking {
		var anyLacking, anyTight uint64
		for i := word; i < len(need); i += width {
			gap := need[i] &^ supply[i]
			missing += bits.OnesCount64(gap)
			anyLacking |= gap
			anyTight |= need[i] &^ supply[i+width]
		}
		lacking[word], tight[word] = anyLacking, anyTight
	}
	return missing
}

// common counts the skills in both sets.
func common(a, b skillSet) int {
	b = b[:len(a)]
	count := 0
	for i, word := range a {
		count += bits.OnesCount64(word & b[i])
	}
	return count
}

// skillTable numbers the skills that some intervention needs. Two that exactly
// the same people have share a number.
type skillTable struct {
	numbers map[domainLevel]int
	// holders lists who has each skill. Everybody has skill 0, which stands for
	// the one person that an intervention without needs still takes.
	holders [][]int
}

type domainLevel struct{ domain, level int }

func newSkillTable(in *instance.Instance) skillTable {
	table := skillTable{numbers: map[domainLevel]int{}}
	byHolders := map[string]int{}
	number := func(skill domainLevel) int {
		var holders []int
		signature := make([]byte, len(in.Technicians()))
		for t, person := range in.Technicians() {
			if skill.level == 0 || person.Levels[skill.domain] >= skill.level {
				holders, signature[t] = append(holders, t), 1
			}
		}
		if _, known := byHolders[string(signature)]; !known {
			byHolders[string(signature)] = len(table.holders)
			table.holders = append(table.holders, holders)
		}
		return byHolders[string(signature)]
	}
	number(domainLevel{})
	for _, work := range in.Interventions() {
		for _, need := range spelt(work.Needs) {
			skill := domainLevel{need.Domain, need.Level}
			if _, known := table.numbers[skill]; !known {
				table.numbers[skill] = number(skill)
			}
		}
	}
	return table
}

// spelt adds the needs that others imply: two people of level 3 are also two of
// level 1. A skill's load must count them, and they reward a near miss.
func spelt(needs []instance.Need) []instance.Need {
	var all []instance.Need
	for _, need := range needs {
		for ; need.Level > 0; need.Level-- {
			all = append(all, need)
		}
	}
	return all
}

func (s skillTable) width() int { return (len(s.holders) + 63) / 64 }

// people gives each technician's skills, and then an empty set for nobody.
func (s skillTable) people(technicians int) []skillSet {
	width := s.width()
	words := make([]uint64, (technicians+1)*width)
	sets := make([]skillSet, technicians+1)
	for t := range sets {
		sets[t] = words[t*width : (t+1)*width]
	}
	for skill, holders := range s.holders {
		for _, t := range holders {
			sets[t][skill/64] |= 1 << (skill % 64)
		}
	}
	return sets
}

// demand is so many people with one skill.
type demand struct{ skill, people int }

func (s skillTable) demands(needs []instance.Need) []demand {
	if len(needs) == 0 {
		return []demand{{0, 1}}
	}
	needs = spelt(needs)
	demands := make([]demand, 0, len(needs)+1) // room for the head count
	for _, need := range needs {
		skill := s.numbers[domainLevel{need.Domain, need.Level}]
		// One more than exist is as impossible as a thousand more, and a shorter tally.
		demands = append(demands, demand{skill, min(need.Count, len(s.holders[skill])+1)})
	}
	slices.SortFunc(demands, func(a, b demand) int { return cmp.Or(a.skill-b.skill, b.people-a.people) })
	return slices.CompactFunc(demands, func(a, b demand) bool { return a.skill == b.skill })
}

func (s skillTable) tally(demands []demand) tally {
	height, width := 0, s.width()
	for _, d := range demands {
		height = max(height, d.people)
	}
	need := make(tally, height*width)
	for _, d := range demands {
		for row := range d.people {
			need[row*width+d.skill/64] |= 1 << (d.skill % 64)
		}
	}
	return need
}
