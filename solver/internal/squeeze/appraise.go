package squeeze

import (
	"cmp"
	"math"
	"slices"

	"example.com/crewplan/instance"
	"example.com/crewplan/instance/plan"
)

// An order is the sequence in which the priorities are planned and squeezed. T comes last.
type order struct {
	classes []int
	// entries gives the level at which each intervention comes in: with its own
	// priority or a successor's, or at once if it is locked to certain days.
	entries []int
	// foresight scales what outsourcing is expected to save in later stages.
	foresight float64
}

func (p *problem) newOrder(classes []int) *order {
	o := &order{classes: classes, foresight: 1, entries: make([]int, len(p.work))}
	for j := range slices.Backward(p.work) {
		work := &p.work[j]
		level := slices.Index(classes, work.class)
		if level < 0 {
			level = len(classes) - 1
		}
		for _, after := range work.successors {
			level = min(level, o.entries[after])
		}
		if work.latest == never {
			o.entries[j] = level
		}
	}
	return o
}

// heads is the skill that everybody has. Its demand is an intervention's whole crew.
const heads = 0

// loads gives, for each level and skill, how long the skill's holders would take
// over the in-house work that has come in by then, were they never idle.
func (p *problem) loads(o *order, s *state) [][]float64 {
	loads := make([][]float64, len(o.classes))
	for level := range loads {
		loads[level] = make([]float64, len(p.holders))
	}
	for j := range p.work {
		if work := &p.work[j]; s.placed[j].team != outsourced {
			for _, d := range work.demands {
				loads[o.entries[j]][d.skill] += float64(d.people * work.duration)
			}
		}
	}
	for level := range loads {
		for skill, holders := range p.holders {
			if loads[level][skill] /= float64(max(holders, 1)); level > 0 {
				loads[level][skill] += loads[level-1][skill]
			}
		}
	}
	return loads
}

// tariffs gives, for each level and skill, what one person for one unit of time
// adds to the cost of that level's deadline and all later ones. The most loaded
// skills set a deadline, so they carry nearly all of its cost.
func (w *worker) tariffs(o *order) [][]float64 {
	tariffs := append(w.loads(o, w.state), make([]float64, len(w.holders)))
	for level, class := range slices.Backward(o.classes) {
		shares := tariffs[level]
		heaviest, total := max(slices.Max(shares), 1e-9), 1e-9
		for skill := range shares {
			shares[skill] = math.Pow(shares[skill]/heaviest, scarcityPower)
			total += shares[skill]
		}
		for skill, holders := range w.holders {
			shares[skill] *= slack * float64(plan.Weights()[class]) / total / float64(max(holders, 1))
			shares[skill] += tariffs[level+1][skill]
		}
	}
	return tariffs
}

func (work *intervention) priced(tariff []float64) (cost float64) {
	for _, d := range work.demands {
		cost += tariff[d.skill] * float64(d.people*work.duration)
	}
	return cost
}

// appraise works out what outsourcing each intervention is worth from a level on.
func (w *worker) appraise(o *order, level int) {
	tariffs := w.tariffs(o)
	weights := 0
	for _, class := range o.classes[level:] {
		weights += plan.Weights()[class]
	}
	personDay := slack * float64(weights*w.dayLength) / float64(max(w.nobody, 1))
	w.promise = 0
	for j := range w.work {
		place := &w.placed[j]
		later := w.work[j].priced(tariffs[max(level+1, o.entries[j])])
		now := w.work[j].priced(tariffs[max(level, o.entries[j])]) - later
		place.worth, place.promise = float32(personDayEnergy*(now+later*o.foresight)/personDay), int32(later*o.foresight)
		if place.team == outsourced {
			w.promise += int(place.promise)
		}
	}
	w.pace.moves += int64(len(w.work))
}

// spendBudget outsources the best value for money among the unplaced work. It
// goes in instalments, because each one changes which skill is the scarcest.
func (w *worker) spendBudget(o *order, level int) {
	const instalments = 8
	for left := instalments; ; left-- {
		w.appraise(o, level)
		bargains := w.bargains()
		if left == 0 || len(bargains) == 0 || w.pace.cancelled() {
			return
		}
		enough := w.spent + (w.budget-w.spent)/instance.Money(left)
		for _, b := range bargains {
			if w.placed[b.intervention].team == outsourced {
				continue
			}
			if _, ok := w.convoy(b.intervention, w.budget-w.spent); ok {
				w.sendConvoy()
				w.settle(anyPrice)
			}
			if w.spent > enough {
				break
			}
		}
	}
}

type bargain struct {
	intervention int
	value        float64
}

// bargains lists what the budget can still pay for, best value first.
func (w *worker) bargains() (bargains []bargain) {
	// Very long chains would make this quadratic: past this effort only their ends count.
	const mostEffort = 1_000_000
	effort := 0
	for j := range slices.Backward(w.work) {
		if w.placed[j].team != parked {
			continue
		}
		limit := w.budget - w.spent
		if effort > mostEffort {
			limit = min(limit, w.work[j].cost)
		}
		if cost, ok := w.convoy(j, limit); ok {
			bargains = append(bargains, bargain{j, float64(w.convoyWorth()) / float64(cost+1) * (1 + bargainNoise*w.random.fraction())})
		}
		effort += len(w.going)
	}
	slices.SortStableFunc(bargains, func(a, b bargain) int { return cmp.Compare(b.value, a.value) })
	return bargains
}
