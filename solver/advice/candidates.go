package advice

import (
	"cmp"
	"maps"
	"slices"

	"example.com/crewplan/instance"
	"example.com/crewplan/instance/plan"
)

// How many variants of each kind are searched. Few, so that each search is long enough to mean something.
const (
	trainingsTried   = 4
	traineesPerSkill = 2
	absencesTried    = 3
)

// screen ranks variants by load alone, without any search.
type screen struct {
	plan   *plan.Plan
	in     *instance.Instance
	strain map[skill]float64
	// reliance is, for each technician, the strain on their skills while they are at work.
	reliance, presence []float64
}

func newScreen(p *plan.Plan) *screen {
	s := &screen{plan: p, in: p.Instance(), strain: strains(p)}
	end := p.Cost().Finishes[instance.Priorities-1]
	for person, technician := range s.in.Technicians() {
		presence, relied := float64(timeAtWork(s.in, person, end))/float64(max(end, 1)), 0.0
		for domain, top := range technician.Levels {
			for level := 1; level <= top; level++ {
				relied += s.strain[skill{domain, level}]
			}
		}
		s.presence, s.reliance = append(s.presence, presence), append(s.reliance, presence*relied)
	}
	return s
}

func (s *screen) trainings() []Training {
	skills := slices.SortedFunc(maps.Keys(s.strain), func(a, b skill) int {
		return cmp.Or(cmp.Compare(s.strain[b], s.strain[a]), a.domain-b.domain, a.level-b.level)
	})
	var chosen []Training
	for _, taught := range skills {
		trainees, wanted := s.trainees(taught), 1
		if len(chosen) == 0 {
			wanted = traineesPerSkill
		}
		for _, person := range trainees[:min(len(trainees), wanted)] {
			chosen = append(chosen, Training{Technician: person, Domain: taught.domain, Level: taught.level})
		}
		if len(chosen) >= trainingsTried {
			break
		}
	}
	return chosen
}

// trainees are one level short. The best are there, bring the other skills that
// the same work needs, and are not relied on elsewhere.
func (s *screen) trainees(taught skill) []int {
	beside, total := map[skill]int{}, 1
	for j, work := range s.in.Interventions() {
		calls := func(need instance.Need) bool { return need.Domain == taught.domain && need.Level >= taught.level }
		if s.plan.Finish(j) > 0 && slices.ContainsFunc(work.Needs, calls) {
			for _, need := range work.Needs {
				beside[skill{need.Domain, need.Level}] += work.Duration
				total += work.Duration
			}
		}
	}
	var trainees []int
	merit, mostRelied := make([]float64, len(s.reliance)), slices.Max(s.reliance)+1
	for person, technician := range s.in.Technicians() {
		if technician.Levels[taught.domain] != taught.level-1 || s.presence[person] == 0 {
			continue
		}
		brings := 0
		for other, time := range beside {
			if technician.Levels[other.domain] >= other.level {
				brings += time
			}
		}
		trainees = append(trainees, person)
		merit[person] = s.presence[person]*(1+float64(brings)/float64(total)) - s.reliance[person]/mostRelied
	}
	slices.SortStableFunc(trainees, func(a, b int) int { return cmp.Compare(merit[b], merit[a]) })
	return trainees
}

// absentees are the people most relied on among those who work from the day on.
func (s *screen) absentees(firstDay int) []int {
	var people []int
	for _, team := range s.plan.AllTeams() {
		if team.Day >= firstDay {
			people = append(people, team.Members...)
		}
	}
	slices.Sort(people)
	people = slices.Compact(people)
	slices.SortStableFunc(people, func(a, b int) int { return cmp.Compare(s.reliance[b], s.reliance[a]) })
	return people[:min(len(people), absencesTried)]
}

// budgets are a small rise and a large one, each enough to buy something.
func (s *screen) budgets() []instance.Money {
	var prices []instance.Money
	for j, work := range s.in.Interventions() {
		if s.plan.Finish(j) > 0 && !work.InHouseOnly && work.Cost > 0 {
			prices = append(prices, work.Cost)
		}
	}
	if len(prices) == 0 {
		return nil
	}
	slices.Sort(prices)
	const step = 4
	budget := s.in.Budget()
	small := max(budget/step/instance.Unit*instance.Unit, prices[len(prices)/2])
	return []instance.Money{budget + small, budget + step*small}
}
