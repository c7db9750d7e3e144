package main

import (
	"fmt"
	"os"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/charmbracelet/x/ansi"
	"golang.org/x/term"
)

const (
	redrawEvery = 100 * time.Millisecond
	barWidth    = 20
	usualWidth  = 80
)

// progress is a line on the terminal that redraws itself. Where standard error
// is not a terminal it draws nothing.
type progress struct {
	label   atomic.Pointer[string]
	done    chan struct{}
	drawing sync.WaitGroup
}

// startProgress draws a bar that fills over limit, or only a clock if limit is 0.
func (c *console) startProgress(label string, limit time.Duration) *progress {
	p := &progress{done: make(chan struct{})}
	p.say(label)
	if file, ok := c.stderr.(*os.File); ok && term.IsTerminal(int(file.Fd())) && os.Getenv("TERM") != "dumb" {
		p.drawing.Go(func() { p.draw(file, limit) })
	}
	return p
}

func (p *progress) say(label string) { p.label.Store(&label) }

// stop erases the line.
func (p *progress) stop() {
	close(p.done)
	p.drawing.Wait()
}

// draw overwrites with spaces, which needs no escape sequence that a console might lack.
func (p *progress) draw(terminal *os.File, limit time.Duration) {
	ticker := time.NewTicker(redrawEvery)
	defer ticker.Stop()
	for started, drawn := time.Now(), 0; ; {
		select {
		case <-p.done:
			// Two more cells cover the ^C that the terminal echoes.
			fmt.Fprintf(terminal, "\r%s\r", strings.Repeat(" ", drawn+2))
			return
		case <-ticker.C:
		}
		width, _, err := term.GetSize(int(terminal.Fd()))
		if err != nil || width == 0 {
			width = usualWidth
		}
		line := ansi.Truncate(progressLine(time.Since(started), limit, *p.label.Load()), width-3, "")
		length := ansi.StringWidth(line)
		fmt.Fprintf(terminal, "\r%s%s", line, strings.Repeat(" ", max(min(drawn, width-3)-length, 0)))
		drawn = length
	}
}

func progressLine(elapsed, limit time.Duration, label string) string {
	line := fmt.Sprintf("%5.1f s  %s", elapsed.Seconds(), label)
	if limit == 0 {
		return line
	}
	filled := min(int(barWidth*elapsed/limit), barWidth)
	return strings.Repeat("━", filled) + strings.Repeat("─", barWidth-filled) + " " + line
}
