package workspace_test

import (
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"example.com/crewplan/instance"
	"example.com/crewplan/instance/edit"
	"example.com/crewplan/instance/plan"
)

func sure[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func succeed(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func january(day int) time.Time { return time.Date(2027, time.January, day, 0, 0, 0, 0, time.UTC) }

// yard is the instance of the stored samples. Its ids are numbers, so plans also get the challenge's files.
func yard(changes ...func(*instance.Spec)) *instance.Instance {
	spec := instance.Spec{
		Name: "Yard", Domains: []string{"Fibre"}, DayLength: 480, Clock: &instance.Clock{DayStart: 480}, Budget: 50 * instance.Unit,
		Calendar: &instance.Calendar{Start: january(4), WorkingDays: []time.Weekday{1, 2, 3, 4, 5}},
		Technicians: []instance.Technician{
			{ID: "1", Name: "Amel", Levels: []int{2}}, {ID: "2", Name: "Bruno", Levels: []int{1}},
		},
		Interventions: []instance.Intervention{
			{ID: "11", Duration: 60, Priority: 1, Cost: 20 * instance.Unit},
			{ID: "12", Duration: 240, Priority: 2, Cost: 90 * instance.Unit, Predecessors: []int{0}},
			{ID: "13", Duration: 120, Priority: 3, Cost: 70 * instance.Unit},
			{ID: "14", Duration: 480, Priority: 4, Cost: 40 * instance.Unit},
		},
	}
	for _, change := range changes {
		change(&spec)
	}
	return sure(instance.New(spec))
}

// The plan that most tests start from, as outline writes it.
const yardOutline = "11 d1@0 1; 12 d1@60 1; 13 d3@120 2; 14 out"

// planOf reads an outline.
func planOf(in *instance.Instance, outline string) *plan.Plan {
	var teams []plan.Team
	var outsourced []int
	for part := range strings.SplitSeq(outline, "; ") {
		var id, who string
		var day, start int
		_, _ = fmt.Sscanf(part, "%s d%d@%d %s", &id, &day, &start, &who)
		j, _ := in.InterventionIndex(id)
		member, _ := in.TechnicianIndex(who)
		switch last := len(teams) - 1; {
		case day == 0:
			outsourced = append(outsourced, j)
		case last >= 0 && teams[last].Day == day && teams[last].Members[0] == member:
			teams[last].Visits = append(teams[last].Visits, plan.Visit{Intervention: j, Start: start})
		default:
			teams = append(teams, plan.Team{Day: day, Members: []int{member}, Visits: []plan.Visit{{Intervention: j, Start: start}}})
		}
	}
	return plan.New(in, teams, outsourced)
}

func outline(p *plan.Plan) string {
	if p == nil {
		return "no plan"
	}
	var parts []string
	for j, work := range p.Instance().Interventions() {
		slot, inHouse := p.Slot(j)
		part := work.ID + " unplanned"
		if inHouse {
			part = fmt.Sprintf("%s d%d@%d", work.ID, slot.Day, slot.Start)
		} else if p.IsOutsourced(j) {
			part = work.ID + " out"
		}
		for _, member := range slot.Crew {
			part += " " + p.Instance().Technicians()[member].ID
		}
		parts = append(parts, part)
	}
	return strings.Join(parts, "; ")
}

func editsOf(in *instance.Instance, lines ...string) []edit.Edit {
	return sure(edit.Parse(in, strings.Join(lines, "\n")))
}

func linesOf(in *instance.Instance, edits []edit.Edit) string {
	var lines []string
	for _, e := range edits {
		lines = append(lines, edit.Format(in, e))
	}
	return strings.Join(lines, "; ")
}

func wantText(t *testing.T, what, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("%s:\n got %s\nwant %s", what, got, want)
	}
}

func wantMention(t *testing.T, got, want string) {
	t.Helper()
	if !strings.Contains(got, want) {
		t.Errorf("%q does not mention %q", got, want)
	}
}

// contents lists every file under a folder with its bytes, to show that nothing changed.
func contents(dir string) string {
	var files []string
	_ = filepath.WalkDir(dir, func(path string, entry fs.DirEntry, _ error) error {
		if entry.Type().IsRegular() {
			files = append(files, path+"\n"+string(sure(os.ReadFile(path))))
		}
		return nil
	})
	slices.Sort(files)
	return strings.Join(files, "\n")
}

func rewrite(t *testing.T, path, old, replacement string) {
	t.Helper()
	text := string(sure(os.ReadFile(path)))
	wantMention(t, text, old)
	succeed(t, os.WriteFile(path, []byte(strings.Replace(text, old, replacement, 1)), 0o666))
}
