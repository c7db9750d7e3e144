// Crewplan plans a field-service depot's work: who teams up with whom each day,
// what each team does and when, and what is outsourced. With no command it opens
// the explorer. This package only turns flags into calls, and results into text.
package main

import (
	"context"
	"io"
	"os"
	"os/signal"
	"slices"
	"syscall"
	"time"
)

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// The first Ctrl-C asks for the best plan so far; a second one ends the program.
	context.AfterFunc(ctx, stop)
	os.Exit(int(run(ctx, os.Args[1:], os.Stdout, os.Stderr)))
}

func run(ctx context.Context, args []string, stdout, stderr io.Writer) status {
	out := &console{stdout: stdout, stderr: stderr, started: time.Now()}
	root := rootCommand(out)
	root.SetArgs(args)
	root.SetOut(stdout)
	root.SetErr(stderr)
	addCompletion(root)
	command, err := root.ExecuteContextC(ctx)
	if err != nil && !out.running {
		// Parsing may have failed before it reached --json.
		out.json = out.json || slices.Contains(args, "--json")
		err = usageError{err}
	}
	if err == nil {
		err = out.lost
	}
	return out.finish(command, err)
}
