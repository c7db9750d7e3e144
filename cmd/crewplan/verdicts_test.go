package main

import (
	"bytes"
	"encoding/csv"
	"encoding/json"
	"os"
	"path/filepath"
	"strconv"
	"testing"
)

func TestCheckAgreesWithTheChallengesVerdicts(t *testing.T) {
	data := os.Getenv("CREWPLAN_ROADEF")
	if data == "" {
		t.Skip("set CREWPLAN_ROADEF to the folder of the challenge's data")
	}
	text, err := os.ReadFile(filepath.Join(data, "solutions", "verdicts.csv"))
	if err != nil {
		t.Fatal(err)
	}
	rows, err := csv.NewReader(bytes.NewReader(text)).ReadAll()
	if err != nil || len(rows) < 2 {
		t.Fatalf("%d rows, %v", len(rows), err)
	}
	for _, row := range rows[1:] {
		folder, name, valid, cost := row[0], row[1], row[2] == "yes", row[3]
		var stdout, stderr bytes.Buffer
		args := []string{"check", filepath.Join(data, "instances", name), filepath.Join(data, "solutions", folder), "--json"}
		exit, want := run(t.Context(), args, &stdout, &stderr), statusInvalid
		if valid {
			want = statusDone
		}
		var got checkJSON
		if err := json.Unmarshal(stdout.Bytes(), &got); err != nil {
			t.Fatal(err)
		}
		if exit != want || got.Valid != valid || strconv.Itoa(got.Cost) != cost || valid != (len(got.Faults) == 0) {
			t.Errorf("%s: status %d, %s%s; want valid %v at %s", folder, exit, &stdout, &stderr, valid, cost)
		}
	}
}
