package dialog

import (
	"slices"

	tea "github.com/charmbracelet/bubbletea"

	"example.com/crewplan/tui/internal/cells"
	"example.com/crewplan/tui/internal/ui"
)

// Option is one line of a menu, chosen by its key or with the cursor. Key may be empty.
type Option struct {
	Key, Label, Note string
	Choose           func()
}

// Menu is a few options, each one key away, under some optional text.
type Menu struct {
	Title string
	// Text may be styled, and is wrapped.
	Text     string
	Options  []Option
	Alarming bool
	// Cursor is the option to start on.
	Cursor int

	top int
	// owners maps each line last drawn to its option, or to ui.None.
	owners []int
}

// Key implements ui.Dialog.
func (m *Menu) Key(app *ui.App, key tea.KeyMsg) {
	if i := slices.IndexFunc(m.Options, func(o Option) bool { return o.Key == key.String() }); i >= 0 {
		m.choose(app, i)
	} else if motion, ok := pageMotion(key); ok {
		m.Cursor = motion.Row(m.Cursor, len(m.Options), len(m.Options))
	} else if key.Type == tea.KeyEnter {
		m.choose(app, m.Cursor)
	}
}

func (m *Menu) choose(app *ui.App, option int) {
	app.Close(m)
	if option < len(m.Options) {
		m.Options[option].Choose()
	}
}

// Click implements ui.Clicker.
func (m *Menu) Click(app *ui.App, _, y int) {
	if y < len(m.owners) && m.owners[y] != ui.None {
		m.choose(app, m.owners[y])
	}
}

// Draw implements ui.Dialog.
func (m *Menu) Draw(app *ui.App, width, height int) ui.Box {
	const lead = 6
	t, labels, notes := app.Theme, 0, 0
	for _, option := range m.Options {
		labels, notes = max(labels, cells.Width(option.Label)), max(notes, cells.Width(option.Note))
	}
	box := ui.Box{Title: m.Title, Alarming: m.Alarming, Width: min(width, max(comfortable, lead+labels+2+notes))}
	box.Hints = []ui.Hint{{Key: "↑↓", Does: "move"}, {Key: "enter", Does: "choose"}}
	labels = min(labels, max(box.Width-lead-2-notes, box.Width*2/3))
	if notes == 0 {
		labels = box.Width - lead
	}
	if m.Text != "" {
		text := cells.Wrap(m.Text, box.Width)
		if room := max(height-min(len(m.Options), height/2)-1, 1); len(text) > room {
			text = append(text[:room-1], t.Muted.Render("…"))
		}
		box.Lines = slices.Concat(text, []string{""})
	}
	m.owners = slices.Repeat([]int{ui.None}, len(box.Lines))
	page := max(height-len(box.Lines), 1)
	m.top = cells.Scroll(m.top, m.Cursor, page, len(m.Options))
	for i := m.top; i < min(m.top+page, len(m.Options)); i++ {
		option := m.Options[i]
		line := Row(t, box.Width, i == m.Cursor).Left(t.Key, option.Key, lead-2).Left(t.Text, option.Label, labels)
		box.Lines, m.owners = append(box.Lines, line.Space(2).Add(t.Muted, option.Note).Fill().String()), append(m.owners, i)
	}
	return box
}
