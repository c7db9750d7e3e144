package milp

import (
	"os/exec"
	"runtime"
	"syscall"
)

// outputOfChild runs a command that dies with this process, even if that is killed.
func outputOfChild(command *exec.Cmd) ([]byte, error) {
	// The signal is sent when the thread that started the child ends, so hold on to it.
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	command.SysProcAttr = &syscall.SysProcAttr{Pdeathsig: syscall.SIGKILL}
	return command.CombinedOutput()
}
