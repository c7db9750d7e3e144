package tui

import (
	"example.com/crewplan/tui/internal/actions"
	"example.com/crewplan/tui/internal/dayview"
	"example.com/crewplan/tui/internal/editsview"
	"example.com/crewplan/tui/internal/planview"
	"example.com/crewplan/tui/internal/runsview"
	"example.com/crewplan/tui/internal/ui"
	"example.com/crewplan/tui/internal/workview"
)

// views is in the order of the tabs, which ui.DayView and its fellows name.
func views() []ui.View {
	return []ui.View{
		dayview.New(),
		planview.New(),
		workview.New(),
		editsview.New(),
		runsview.New(),
	}
}

// groups is the action table, in the order of the footer and the help.
func groups(views []ui.View) []ui.Group {
	return []ui.Group{
		actions.Solving(),
		actions.Locks(),
		actions.Staffing(),
		actions.Resources(),
		actions.Search(),
		actions.General(),
		actions.Navigation(views),
	}
}

func watchers() []ui.Watcher {
	return []ui.Watcher{
		actions.Conflicts(),
	}
}
