package main

import (
	"runtime/debug"

	"github.com/spf13/cobra"
)

func rootCommand(c *console) *cobra.Command {
	root := &cobra.Command{
		Use:           "crewplan",
		Short:         "Plan a field-service depot's teams and work",
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	root.SetVersionTemplate("crewplan {{.Version}}\n")
	root.AddCommand(solveCommand(c), checkCommand(c), compareCommand(c), adviseCommand(c), exportCommand(c), boundCommand(c), modelCommand(c), convertCommand(c), generateCommand(c), benchCommand(c))
	for _, command := range root.Commands() {
		command.Flags().SortFlags = false
	}
	return root
}

// version is the one that the Go tool stamps on a build: a tag, or a commit.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" && info.Main.Version != "(devel)" {
		return info.Main.Version
	}
	return "development build"
}
