package tui

import (
	"testing"

	tea "github.com/charmbracelet/bubbletea"
)

// BenchmarkRunsOnB8 compares two plans by different methods, so nearly everything differs.
func BenchmarkRunsOnB8(b *testing.B) {
	s := open(b, setup{instance: openB8(b), width: 200, height: 60}).settle().keys("5", "+", "right").do("enter")
	b.Run("Open", func(b *testing.B) {
		for b.Loop() {
			s.do("enter", "esc")
		}
	})
	for _, page := range []struct{ name, enter, there, back string }{
		{"List", "g", "j", "k"}, {"Summary", "enter", "j", "k"}, {"Differences", "v", ".", "."}, {"ByTechnician", "vv", "j", "k"},
	} {
		s.do(page.enter)
		b.Run(page.name, func(b *testing.B) {
			keys := [2]tea.KeyMsg{keyNamed(page.there), keyNamed(page.back)}
			for i := 0; b.Loop(); i++ {
				s.send(keys[i%2])
			}
		})
	}
}
