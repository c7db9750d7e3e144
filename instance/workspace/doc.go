// Package workspace is the way to the user's files: it opens and writes an
// instance in any format, reads edits, reads and writes plan folders, and keeps
// the explorer's edits, plans and runs in a Store.
package workspace
