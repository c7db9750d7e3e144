// Package actions holds the groups of keys that work in every view, one file a group.
package actions
