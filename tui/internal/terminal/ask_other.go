//go:build !unix

package terminal

// askBackground gives no answer where reading one could not be timed out.
func askBackground() string { return "" }
