package workspace

// The failures that the tests tell apart.
const (
	ErrLocked      = errLocked
	ErrDamaged     = errDamaged
	ErrNewerFormat = errNewerFormat
	ErrDiskFull    = errDiskFull
)
