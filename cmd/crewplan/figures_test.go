package main

import (
	"bytes"
	"errors"
	"slices"
	"strings"
	"testing"
	"time"
)

func TestTheDistanceFromOptimalIsNeverUnderstated(t *testing.T) {
	for bound, want := range map[int]string{
		0:     "Cost 11000",
		10000: "Cost 11000, at most 10.0% from optimal",
		9999:  "Cost 11000, at most 10.1% from optimal",
		10999: "Cost 11000, at most 0.1% from optimal",
		11000: "Cost 11000, proved optimal",
	} {
		if got := describeCost(11000, bound); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestTableLinesUpWideCharacters(t *testing.T) {
	got := table("lrl", [][]string{{"王伟", "7", "a"}, {"Léa", "120", ""}})
	if want := []string{"王伟     7   a", "Léa    120"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestProgressLine(t *testing.T) {
	for limit, want := range map[time.Duration]string{
		0:               "  2.0 s  Cost 5",
		time.Second:     "━━━━━━━━━━━━━━━━━━━━   2.0 s  Cost 5",
		8 * time.Second: "━━━━━───────────────   2.0 s  Cost 5",
	} {
		if got := progressLine(2*time.Second, limit, "Cost 5"); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestReadingCountsTowardTheTimeLimit(t *testing.T) {
	c := console{started: time.Now().Add(-4 * time.Minute)}
	if left := c.timeLeft(10 * time.Minute); left > 5*time.Minute || left < time.Minute {
		t.Errorf("%v are left of 10 minutes, after reading for 4", left)
	}
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, errors.New("no space left") }

func TestAResultThatCannotBePrintedIsAnError(t *testing.T) {
	var stderr bytes.Buffer
	exit := run(t.Context(), []string{"bound", "testdata/files/tiny"}, fullDisk{}, &stderr)
	if exit != statusBadInput || !strings.Contains(stderr.String(), "no space left") {
		t.Errorf("status %d, %s", exit, &stderr)
	}
}
