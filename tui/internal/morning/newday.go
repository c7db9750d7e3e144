package morning

import (
	"fmt"
	"strconv"
	"strings"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/crewplan/instance"
	"example.com/crewplan/instance/edit"
	"example.com/crewplan/tui/internal/cells"
	"example.com/crewplan/tui/internal/dialog"
	"example.com/crewplan/tui/internal/theme"
	"example.com/crewplan/tui/internal/ui"
)

func askDay(app *ui.App) {
	b := app.Board()
	picker := dialog.Picker{Title: "Which day is it today?", Cursor: min(b.Today(), instance.MaxDay-1)}
	for day := 1; day <= min(max(b.Days(), b.Today())+daysAhead, instance.MaxDay); day++ {
		item := dialog.Item{Label: b.Instance.DayLabel(day), Alias: strconv.Itoa(day), Choose: func() { review(app, day) }}
		switch {
		case day < b.Today():
			item.Note, item.Doubtful = "goes back, and opens the past again", true
		case day == b.Today():
			item.Note = "today, so far"
		case day == b.Today()+1:
			item.Note = "the next working day"
		}
		picker.Items = append(picker.Items, item)
	}
	dialog.Pick(app, picker)
}

// checklist asks which of the work on the days just gone was not finished.
type checklist struct {
	today      int
	work       []int
	unfinished map[int]bool

	cursor, top, page, head int
}

func review(app *ui.App, today int) {
	b, list := app.Board(), &checklist{today: today, unfinished: map[int]bool{}}
	// Naming the same day again reopens yesterday's list, for what was reported late.
	for day := max(min(b.Today(), today-1), 1); day < today; day++ {
		for _, team := range b.Plan.Teams(day) {
			for _, visit := range team.Visits {
				list.work = append(list.work, visit.Intervention)
			}
		}
	}
	if len(list.work) == 0 {
		list.confirm(app)
		return
	}
	app.Open(list)
}

func (c *checklist) confirm(app *ui.App) {
	app.Close(c)
	n := news{day: c.today, edits: []edit.Edit{{Kind: edit.Today, Days: edit.Day(c.today)}}}
	in := app.Board().Instance
	for _, j := range c.work {
		if c.unfinished[j] {
			n.edits = append(n.edits, edit.Edit{Kind: edit.Unfinished, Intervention: in.Interventions()[j].ID, Days: edit.Day(c.today - 1)})
		}
	}
	if n.label = "Today is " + in.DayLabel(c.today); len(c.unfinished) > 0 {
		n.label += ", with " + cells.Count(len(c.unfinished), "job") + " unfinished"
	}
	app.Refuse(n.tell(app))
	app.SelectDay(c.today)
}

func (c *checklist) toggle() {
	if j := c.work[c.cursor]; c.unfinished[j] {
		delete(c.unfinished, j)
	} else {
		c.unfinished[j] = true
	}
}

// Key implements ui.Dialog.
func (c *checklist) Key(app *ui.App, key tea.KeyMsg) {
	if key.Type == tea.KeyEnter {
		c.confirm(app)
	} else if key.String() == " " || key.String() == "x" {
		c.toggle()
	} else if motion, ok := dialog.Motion(key); ok {
		c.cursor = motion.Row(c.cursor, c.page, len(c.work))
	}
}

// Click implements ui.Clicker.
func (c *checklist) Click(_ *ui.App, _, y int) {
	if row := y - c.head; row >= 0 && row < c.page {
		c.cursor = c.top + row
		c.toggle()
	}
}

// Draw implements ui.Dialog.
func (c *checklist) Draw(app *ui.App, width, height int) ui.Box {
	const widest = 110
	t := app.Theme
	box := ui.Box{Title: "Today is " + app.Board().Instance.DayLabel(c.today) + ": what was left unfinished?", Width: min(width, widest)}
	box.Hints = []ui.Hint{{Key: "↑↓", Does: "move"}, {Key: "space", Does: "finished or not"}, {Key: "enter", Does: "start the day"}}
	tally := fmt.Sprintf("%d finished, to be frozen", len(c.work)-len(c.unfinished))
	head := cells.NewLine(box.Width).Add(t.Muted, tally+" · ").Add(t.Warn, fmt.Sprintf("%d unfinished, to be planned again", len(c.unfinished)))
	box.Lines = []string{head.String(), t.Rule(box.Width)}
	c.head = len(box.Lines)
	c.page = max(min(height-c.head, len(c.work)), 1)
	c.top = cells.Scroll(c.top, c.cursor, c.page, len(c.work))
	for row := c.top; row < c.top+c.page; row++ {
		box.Lines = append(box.Lines, c.line(app, row, box.Width-1)+t.ScrollBar(row-c.top, c.top, c.page, len(c.work)))
	}
	return box
}

func (c *checklist) line(app *ui.App, row, width int) string {
	const standingWidth = 13
	t, b, j := app.Theme, app.Board(), c.work[row]
	line := dialog.Row(t, width, row == c.cursor)
	if c.unfinished[j] {
		line.Left(t.Warn.On(t.Strong), theme.Unmet+" unfinished", standingWidth)
	} else {
		line.Left(t.Good, theme.Holds+" finished", standingWidth)
	}
	slot, _ := b.Plan.Slot(j)
	crew := make([]string, len(slot.Crew))
	for i, member := range slot.Crew {
		crew[i] = b.ShortName(member)
	}
	when := b.Instance.TimeLabel(slot.Start)
	if first, _ := b.Plan.Slot(c.work[0]); first.Day < c.today-1 {
		when = cells.Fit(b.Instance.DayLabel(slot.Day), len("Wed 30 Sep"))
	}
	line.Left(t.Text, b.Instance.InterventionLabel(j), line.Room()*3/5).Space(1).Left(t.Muted, when, max(cells.Width(when), 5)+1)
	return line.Add(t.Muted, strings.Join(crew, ", ")).Fill().String()
}
