package workspace

import (
	"crypto/sha256"
	"encoding/binary"
	"encoding/hex"
	"strings"
	"time"

	"example.com/crewplan/instance"
)

// index is workspace.json. It is rewritten at each save, so it holds only what
// is small: plans are in files of their own, named after their content.
type index struct {
	header
	Edits []editRecord `json:"edits"`
	Plan  string       `json:"plan,omitzero"`
	Start string       `json:"start,omitzero"`
	Known string       `json:"known,omitzero"`
	Runs  []runRecord  `json:"runs"`
}

type runRecord struct {
	ID          int       `json:"id"`
	Name        string    `json:"name"`
	Method      string    `json:"method"`
	Seed        uint64    `json:"seed"`
	Threads     int       `json:"threads"`
	Time        int64     `json:"time_us"`
	Elapsed     int64     `json:"elapsed_us"`
	Started     time.Time `json:"started"`
	Bound       int       `json:"bound"`
	Optimal     bool      `json:"optimal"`
	Fingerprint string    `json:"fingerprint"`
	Plan        string    `json:"plan"`
}

func (x index) planNames() []string {
	names := []string{x.Plan, x.Start, x.Known}
	for _, run := range x.Runs {
		names = append(names, run.Plan)
	}
	return names
}

const digestBytes = 12

func digest(content []byte) string {
	sum := sha256.Sum256(content)
	return hex.EncodeToString(sum[:digestBytes])
}

func isPlanName(name string) bool {
	stem, isJSON := strings.CutSuffix(name, ".json")
	return isJSON && len(stem) == 2*digestBytes && strings.Trim(stem, "0123456789abcdef") == ""
}

// fingerprint changes with anything in the instance that can change a plan's
// validity or cost; names and details cannot.
func fingerprint(in *instance.Instance) string {
	var facts []byte
	note := func(numbers ...int) {
		facts = binary.AppendVarint(facts, int64(len(numbers)))
		for _, number := range numbers {
			facts = binary.AppendVarint(facts, int64(number))
		}
	}
	note(in.DayLength(), int(in.Budget()), clockShift(in, new(0)))
	if c := in.Calendar(); c != nil {
		for _, day := range append([]time.Time{c.Start}, c.Holidays...) {
			note(day.Year(), day.YearDay())
		}
		note(weekdays(c.WorkingDays))
	}
	for _, person := range in.Technicians() {
		facts = append(facts, person.ID...)
		note(person.Levels...)
		note(person.DaysOff...)
		note(weekdays(person.WeekdaysOff))
	}
	for _, work := range in.Interventions() {
		facts = append(facts, work.ID...)
		if work.InHouseOnly {
			work.Cost = -1
		}
		note(work.Duration, int(work.Priority), int(work.Cost))
		note(work.Predecessors...)
		for _, need := range work.Needs {
			note(need.Domain, need.Level, need.Count)
		}
	}
	return digest(facts)
}

func weekdays(days []time.Weekday) (set int) {
	for _, day := range days {
		set |= 1 << uint(day)
	}
	return set
}
