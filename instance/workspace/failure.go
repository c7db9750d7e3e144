package workspace

import (
	"errors"
	"fmt"
	"runtime"
	"syscall"
)

// Failure is a cause that callers can tell apart with errors.Is. The error that
// wraps it names the file and says what to do.
type Failure string

// Why a workspace or a plan could not be opened or saved. In each case what was
// on disk is still there.
const (
	ErrLocked      Failure = "in use by another crewplan"
	ErrDamaged     Failure = "damaged"
	ErrNewerFormat Failure = "written by a newer crewplan"
	ErrDiskFull    Failure = "the disk is full"
)

func (f Failure) Error() string { return string(f) }

func diskFull(err error) bool {
	const windowsHandleDiskFull, windowsDiskFull = syscall.Errno(39), syscall.Errno(112)
	if runtime.GOOS == "windows" {
		return errors.Is(err, windowsHandleDiskFull) || errors.Is(err, windowsDiskFull)
	}
	return errors.Is(err, syscall.ENOSPC) || errors.Is(err, syscall.EDQUOT)
}

// saveFailure marks a write that failed for want of room.
func saveFailure(dir string, err error) error {
	if diskFull(err) {
		return fmt.Errorf("cannot save in %s: %w; what was saved before is intact", dir, ErrDiskFull)
	}
	return err
}
