//go:build !unix

// Package cputime times work so that a busy machine disturbs it little.
package cputime

import "time"

// Seconds falls back on the clock, which counts too little where runs overlap.
func Seconds() float64 { return float64(time.Now().UnixNano()) / 1e9 }
