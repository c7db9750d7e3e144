package squeeze

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"example.com/crewplan/instance"
	"example.com/crewplan/instance/edit"
	"example.com/crewplan/instance/plan"
	"example.com/crewplan/instance/synth"
	"example.com/crewplan/solver/internal/model"
	"example.com/crewplan/solver/internal/sample"
)

func workerFor(tb testing.TB, in *instance.Instance, edits []edit.Edit, start *plan.Plan) *worker {
	tb.Helper()
	m, err := model.Compile(in, edits, start)
	if err != nil {
		tb.Fatal(err)
	}
	w := newWorker(newProblem(m), 1, pace{ctx: tb.Context(), until: math.MaxInt64})
	w.state = newState(w.problem)
	return w
}

// underPressure imposes an earlier end on a greedy plan, so that teams are short.
func underPressure(w *worker, fifths int) {
	deadlines := noDeadlines()
	deadlines[overall] = w.compact()[overall] * fifths / 5
	if before := w.clone(); !w.impose(deadlines) {
		w.state = before
	}
}

// energyAfresh works the energy out from the lists alone, with none of the cached figures.
func energyAfresh(w *worker) (energy float64) {
	for j, place := range w.placed {
		if place.team != outsourced {
			energy += float64(place.worth)
		}
		if w.anchored && !w.isHome(j) {
			energy += float64(place.pull)
		}
	}
	for _, d := range w.days {
		for _, id := range d.teams {
			t := &w.teams[id]
			energy += float64(t.payroll())
			for _, j := range t.work {
				friction := w.frictionIn(j, id) - t.friction + w.teamFriction(id)
				energy += float64(w.placed[j].weight) * float64(shortfallByHand(w, j, t.members)+int(friction))
			}
		}
	}
	return energy
}

func shortfallByHand(w *worker, j int, members []int) (missing int) {
	for skill := range w.holders {
		people := 0
		for i := skill / 64; i < len(w.work[j].need); i += w.width {
			people += int(w.work[j].need[i] >> (skill % 64) & 1)
		}
		for _, member := range members {
			people -= int(w.skills[member][skill/64] >> (skill % 64) & 1)
		}
		missing += max(people, 0)
	}
	return missing
}

func checkMoves(t *testing.T, w *worker) (accepted int) {
	t.Helper()
	carsLimited := slices.ContainsFunc(w.model.Edits, func(e edit.Edit) bool { return e.Kind == edit.Cars })
	for move := range 1500 {
		before := energyAfresh(w)
		w.price = anyPrice
		w.move()
		price := 0.0
		if w.price <= w.allowance {
			price = float64(w.price)
			accepted++
		}
		// A car that is handed on is a gain that comes after the price.
		if rise := energyAfresh(w) - before; rise > price+1e-3 || rise < price-1e-3 && !carsLimited {
			t.Fatalf("move %d was priced at %g, but the energy rose by %g", move, price, rise)
		}
		if move%50 == 0 {
			w.reweigh()
			checkAgainstChecker(t, w)
		}
	}
	return accepted
}

// checkAgainstChecker holds the engine's view of a state against the checker's:
// it is valid just where no team is short, and no hard constraint ever gives.
func checkAgainstChecker(t *testing.T, w *worker) {
	t.Helper()
	p := w.plan(w.state)
	verdict := w.model.Check(p)
	if verdict.Valid() != (len(w.short.members) == 0) {
		t.Fatalf("%d short, but the checker says %+v", len(w.short.members), verdict)
	}
	for _, fault := range verdict.Faults {
		if len(fault.Interventions) != 1 || !w.short.has(w.numbers[fault.Interventions[0]]) {
			t.Fatalf("a hard constraint gave way: %s", fault.Text)
		}
	}
	for class, finish := range p.Cost().Finishes {
		if finish > w.deadlines[class] {
			t.Fatalf("finishing times %v are past the deadlines %v", p.Cost().Finishes, w.deadlines)
		}
	}
	if w.anchored {
		if moved := len(plan.Diff(w.model.Start, p)); moved != len(w.strays.members)+w.forcedMoves() {
			t.Fatalf("%d strays, but %d moved", len(w.strays.members), moved)
		}
	}
}

func TestEveryMoveIsPricedAsARecomputationSays(t *testing.T) {
	accepted := 0
	for seed := range uint64(60) {
		r := rand.New(rand.NewPCG(seed, 1))
		in, err := sample.Instance(r)
		if err != nil {
			t.Fatal(err)
		}
		plain := workerFor(t, in, nil, nil)
		if plain.activateAll(); len(plain.work) == 0 {
			continue
		}
		start := plain.plan(plain.state)
		edits := sample.Holding(r, start, 8)
		edited, anchored := workerFor(t, in, edits, nil), workerFor(t, in, edits, start)
		if len(edited.work) == 0 {
			continue
		}
		edited.activateAll()
		anchored.load()
		anchored.crowdIn()
		for _, w := range []*worker{plain, edited, anchored} {
			underPressure(w, 3+r.IntN(3))
			accepted += checkMoves(t, w)
		}
	}
	if accepted < 10_000 {
		t.Errorf("only %d moves were accepted, too few to show anything", accepted)
	}
}

func TestEstimatesMatchThePricesOfSimpleMoves(t *testing.T) {
	w := pressedWorker(t)
	for range 2000 {
		j := w.random.among(w.active)
		if w.placed[j].team < 0 {
			continue
		}
		id := w.placed[j].team
		team := &w.teams[id]
		other := w.random.among(w.days[team.day].teams)
		want := w.placed[j].weight * float32(shortfallByHand(w, j, w.teams[other].members)-shortfallByHand(w, j, team.members))
		if got := w.riseIn(j, other); got != want {
			t.Fatalf("riseIn is %g, want %g", got, want)
		}
		if other == id || len(team.members) == 0 || len(w.teams[other].members) == 0 {
			continue
		}
		leaves, joins := w.random.among(team.members), w.random.among(w.teams[other].members)
		estimate := w.crewRise(team, leaves, joins) + w.crewRise(&w.teams[other], joins, leaves)
		w.enlist(team.day, joins, id)
		w.enlist(team.day, leaves, other)
		if w.settle(1); math.Abs(float64(w.price-estimate)) > 1e-3 {
			t.Fatalf("a swap estimated at %g was priced at %g", estimate, w.price)
		}
	}
}

func pressedWorker(tb testing.TB) *worker {
	tb.Helper()
	in, err := synth.Generate(synth.Shape{Interventions: 300, Seed: 1})
	if err != nil {
		tb.Fatal(err)
	}
	w := workerFor(tb, in, nil, nil)
	w.activateAll()
	underPressure(w, 2)
	if len(w.short.members) == 0 {
		tb.Fatal("no team is short")
	}
	return w
}

func TestMovesAllocateNothing(t *testing.T) {
	w := pressedWorker(t)
	w.anneal(300_000)
	if allocations := testing.AllocsPerRun(50, func() { w.anneal(2000) }); allocations != 0 {
		t.Errorf("%g allocations in 2,000 moves", allocations)
	}
}

func BenchmarkMove(b *testing.B) {
	w := pressedWorker(b)
	w.anneal(300_000)
	b.ReportAllocs()
	for b.Loop() {
		w.move()
	}
}
