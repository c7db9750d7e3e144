// Package early stops Bubble Tea's init from asking the terminal for its
// background colour, which stalls every command for five seconds where the
// terminal stays silent.
//
// Go initialises ready packages in the order of their import paths, and ours
// sorts before Bubble Tea's. That holds only while this package imports nothing
// but Lip Gloss.
package early

import "github.com/charmbracelet/lipgloss"

func init() { lipgloss.SetHasDarkBackground(true) }
