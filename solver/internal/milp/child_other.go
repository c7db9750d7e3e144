//go:build !linux

package milp

import "os/exec"

func outputOfChild(command *exec.Cmd) ([]byte, error) { return command.CombinedOutput() }
