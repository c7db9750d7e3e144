// Package roadef reads and writes the files of the ROADEF 2007 challenge: an
// instance in three files, and a plan in two.
package roadef

import (
	"path/filepath"
	"slices"
	"strings"

	"example.com/crewplan/instance"
	"example.com/crewplan/instance/internal/input"
)

const (
	summaryFile       = "instance"
	techniciansFile   = "tech_list"
	interventionsFile = "interv_list"
	datesFile         = "interv_dates"
	teamsFile         = "tech_teams"

	dayLength = 120
)

// Files lists those of an instance's three files that a folder holds.
func Files(folder string) []string {
	return find(folder, summaryFile, techniciansFile, interventionsFile)
}

// PlanFiles lists those of a plan's two files that a folder holds.
func PlanFiles(folder string) []string { return find(folder, datesFile, teamsFile) }

func find(folder string, names ...string) []string {
	return input.Find(folder, func(name string) bool {
		return slices.Contains(names, strings.TrimSuffix(strings.ToLower(name), ".txt"))
	})
}

// target keeps the spelling of a file that is there, so that no twin appears beside it.
func target(folder, name string) string {
	return append(find(folder, name), filepath.Join(folder, name))[0]
}

// Numbered reports whether every id is a whole number, as the challenge's files need.
func Numbered(in *instance.Instance) bool {
	return !slices.ContainsFunc(technicianIDs(in), notDigits) && !slices.ContainsFunc(interventionIDs(in), notDigits)
}

func notDigits(word string) bool { return word == "" || strings.Trim(word, "0123456789") != "" }

func technicianIDs(in *instance.Instance) []string {
	ids := make([]string, len(in.Technicians()))
	for i, person := range in.Technicians() {
		ids[i] = person.ID
	}
	return ids
}

func interventionIDs(in *instance.Instance) []string {
	ids := make([]string, len(in.Interventions()))
	for i, work := range in.Interventions() {
		ids[i] = work.ID
	}
	return ids
}
