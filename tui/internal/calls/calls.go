// Package calls shows whom to tell of a new plan, and what changes for each.
package calls

import (
	"strings"

	"example.com/crewplan/instance/report"
	"example.com/crewplan/tui/internal/cells"
	"example.com/crewplan/tui/internal/dialog"
	"example.com/crewplan/tui/internal/export"
	"example.com/crewplan/tui/internal/theme"
	"example.com/crewplan/tui/internal/ui"
)

const widest = 120

// Action is the key that opens the call list.
func Action() ui.Action {
	return ui.Action{Keys: []string{"C"}, Help: "Call list: whose work has changed", Disabled: ui.NeedsValidPlan, Run: show}
}

func show(app *ui.App) {
	t, calls := app.Theme, app.State.Calls()
	if len(calls) == 0 {
		app.Say("Nobody to call: this is the plan that the crews know")
		return
	}
	before, after := report.Subject{Plan: app.State.Known()}, app.State.Subject()
	head := t.Muted.Render("Changes to the plan that the crews know, the soonest first.")
	var lines []string
	var laidFor int
	page := &dialog.Text{Title: cells.Count(len(calls), "call") + " to make", Width: widest, Body: func(width int) []string {
		if width != laidFor {
			lines, laidFor = append(append(cells.Wrap(head, width), ""), Lines(t, calls, app.Board().Today(), width)...), width
		}
		return lines
	}}
	page.Keys = []dialog.Option{
		{Key: "e", Label: "export", Choose: func() {
			export.Ask(app, export.File{
				What: "the call list", Stem: "calls", Endings: []string{".txt", ".html", ".xlsx", ".csv"},
				Write: func(path string) error { return report.WriteCalls(path, before, after) },
			})
		}},
		{Key: "t", Label: "all told", Choose: func() { confirm(app, page) }},
	}
	app.Open(page)
}

func confirm(app *ui.App, page ui.Dialog) {
	app.Open(&dialog.Menu{
		Title: "Has everybody been told?", Text: "This empties the list. The next one will start from the plan on screen.",
		Options: []dialog.Option{
			{Key: "y", Label: "Yes, the crews know this plan", Choose: func() {
				app.State.Tell(app.Board().Plan)
				app.Close(page)
				app.Cheer("The crews know this plan")
			}},
			{Key: "n", Label: "Not yet", Choose: func() {}},
		},
	})
}

// Lines lays out calls, and flags those that cannot wait for another day.
func Lines(t *theme.Theme, calls []report.Call, today, width int) (lines []string) {
	for i, call := range calls {
		if i > 0 {
			lines = append(lines, "")
		}
		lines = append(lines, heading(t, call, today, width))
		for _, change := range call.Changes {
			style, bullet := t.Text, t.Muted.Render(" • ")
			if change.Day > today {
				style = t.Muted
			}
			for _, line := range cells.Wrap(style.Render(change.Text), width-3) {
				lines, bullet = append(lines, bullet+line), "   "
			}
		}
	}
	return lines
}

func heading(t *theme.Theme, call report.Call, today, width int) string {
	name, flag := call.Name, ""
	if name == call.Technician {
		name = "Technician " + name
	}
	if call.Changes[0].Day == today {
		flag = t.Warn.Render("today")
	}
	var details []string
	for _, detail := range call.Details {
		if detail.Value != "" {
			details = append(details, detail.Label+" "+detail.Value)
		}
	}
	line := cells.NewLine(width).Add(t.Strong, name).Space(2)
	return line.Add(t.Accent, cells.Cut(strings.Join(details, " · "), line.Room()-cells.Width(flag)-1)).End(flag).String()
}
