package tui

import (
	"context"
	"encoding/json"
	"flag"
	"fmt"
	"os"
	"testing"
)

// optionsVariable makes the test binary act as the explorer, for journeys through a terminal.
const optionsVariable = "CREWPLAN_TEST_EXPLORER"

func TestMain(m *testing.M) {
	if text := os.Getenv(optionsVariable); text != "" {
		os.Exit(actAsExplorer(text))
	}
	flag.Bool("update", false, "rewrite the golden frames and docs/keys.md")
	m.Run()
}

func actAsExplorer(text string) int {
	var options Options
	err := json.Unmarshal([]byte(text), &options)
	if err == nil {
		err = Run(context.Background(), options)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, err)
		return 2
	}
	return 0
}
