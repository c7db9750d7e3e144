package workspace

import (
	"fmt"
	"runtime"
	"time"

	"golang.org/x/sync/errgroup"

	"example.com/crewplan/instance"
	"example.com/crewplan/instance/plan"
)

// load leaves the Store as it was unless all goes well.
func (s *Store) load(base *instance.Instance) (State, error) {
	m := memory{base: base, fingerprint: fingerprint(base), plans: map[*plan.Plan]string{}, runs: map[runKey]runRecord{}}
	var err error
	if m.saved, err = s.readIndex(); err != nil {
		return State{}, err
	}
	edits, err := revive(base, m.saved.Edits)
	if err != nil {
		return State{}, err
	}
	state := State{Edits: edits.entries}
	m.shelved = edits.shelved
	known, err := withClosedWork(base, edits.applied, state.Active())
	if err != nil {
		return State{}, err
	}
	if state.Plan, err = s.loadPlan(&m, m.saved.Plan, "current plan", edits.applied); err != nil {
		return State{}, err
	}
	if state.Start, err = s.loadPlan(&m, m.saved.Start, "starting plan", known); err != nil {
		return State{}, err
	}
	if state.Known, err = s.loadPlan(&m, m.saved.Known, "plan that the crews know", known); err != nil {
		return State{}, err
	}
	if state.Runs, err = s.loadRuns(&m); err != nil {
		return State{}, err
	}
	s.memory = m
	return state, nil
}

func (s *Store) readIndex() (index, error) {
	var x index
	if !exists(s.indexPath()) {
		return x, nil
	}
	if err := readDocument(s.indexPath(), workspaceHeader(), &x); err != nil {
		return x, err
	}
	if x.Edits == nil {
		return x, damaged(s.indexPath(), `expected a list of "edits"`)
	}
	for i, name := range x.planNames() {
		const optional = 3 // the current, the starting and the crews' plan
		if !isPlanName(name) && (name != "" || i >= optional) {
			return x, damaged(s.indexPath(), fmt.Sprintf("%.60q is not the name of a saved plan", name))
		}
	}
	return x, nil
}

func (s *Store) gone(m *memory, name, what string) bool {
	if exists(s.planPath(name)) {
		return false
	}
	m.missing = append(m.missing, instance.PlainText(fmt.Sprintf("The %s was not restored: %s is missing", what, s.planPath(name))))
	return true
}

func (s *Store) loadPlan(m *memory, name, what string, in *instance.Instance) (*plan.Plan, error) {
	if name == "" || s.gone(m, name, what) {
		return nil, nil
	}
	file, err := readPlanFile(s.planPath(name))
	if err != nil {
		return nil, err
	}
	p, _ := file.plan(in)
	m.plans[p] = name
	return p, nil
}

func (s *Store) loadRuns(m *memory) ([]Run, error) {
	var records []runRecord
	for _, record := range m.saved.Runs {
		if !s.gone(m, record.Plan, fmt.Sprintf("run %q", record.Name)) {
			records = append(records, record)
		}
	}
	runs := make([]Run, len(records))
	var readers errgroup.Group
	readers.SetLimit(runtime.GOMAXPROCS(0))
	for i, record := range records {
		readers.Go(func() (err error) {
			runs[i], err = s.loadRun(m, record)
			return err
		})
	}
	if err := readers.Wait(); err != nil {
		return nil, err
	}
	for i, run := range runs {
		m.runs[run.key()] = records[i]
	}
	return runs, nil
}

func (s *Store) loadRun(m *memory, r runRecord) (Run, error) {
	file, err := readPlanFile(s.planPath(r.Plan))
	if err != nil {
		return Run{}, err
	}
	edits, err := revive(m.base, file.Edits)
	if err != nil {
		return Run{}, err
	}
	run := Run{
		ID: r.ID, Name: instance.PlainText(r.Name), Method: instance.PlainText(r.Method), Seed: r.Seed, Threads: r.Threads,
		Time: microseconds(r.Time), Elapsed: microseconds(r.Elapsed), Started: r.Started,
		Edits: switchedOn(edits.entries), Shelved: edits.shelved, Outdated: r.Fingerprint != m.fingerprint || len(edits.shelved) > 0,
	}
	if !run.Outdated {
		run.Bound, run.Optimal = r.Bound, r.Optimal
	}
	run.Plan, _ = file.plan(edits.applied)
	if file.Start != nil {
		known, err := withClosedWork(m.base, edits.applied, run.Edits)
		if err != nil {
			return Run{}, err
		}
		run.Start, _ = file.Start.plan(known)
	}
	for _, point := range file.Curve {
		run.Curve = append(run.Curve, Point{microseconds(point[0]), int(point[1])})
	}
	return run, nil
}

func microseconds(count int64) time.Duration { return time.Duration(count) * time.Microsecond }
