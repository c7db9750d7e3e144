package roadef

import (
	"encoding/csv"
	"os"
	"path/filepath"
	"strconv"
	"testing"

	"example.com/crewplan/instance/plan"
)

func realData(t *testing.T, parts ...string) string {
	t.Helper()
	folder := os.Getenv("CREWPLAN_ROADEF")
	if folder == "" {
		t.Skip("set CREWPLAN_ROADEF to the challenge's data to run this test")
	}
	return filepath.Join(append([]string{folder}, parts...)...)
}

func TestSamplePlansGetTheirKnownVerdicts(t *testing.T) {
	verdicts, err := os.Open(realData(t, "solutions", "verdicts.csv"))
	if err != nil {
		t.Fatal(err)
	}
	defer verdicts.Close()
	rows, err := csv.NewReader(verdicts).ReadAll()
	if err != nil || len(rows) < 2 {
		t.Fatalf("%d rows, %v", len(rows), err)
	}
	for _, row := range rows[1:] {
		in, err := Read(realData(t, "instances", row[1]))
		if err != nil {
			t.Fatal(err)
		}
		p, faults, err := ReadPlan(in, realData(t, "solutions", row[0]))
		if err != nil {
			t.Fatal(err)
		}
		faults = append(faults, plan.Check(p)...)
		if (len(faults) == 0) != (row[2] == "yes") || strconv.Itoa(p.Cost().Total) != row[3] {
			t.Errorf("%s: cost %d, faults %v; want %v", row[0], p.Cost().Total, faults, row[2:])
		}
	}
}
